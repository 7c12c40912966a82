package org.chargeplan.desktop.export;

import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.image.Image;
import org.chargeplan.report.document.Document;
import org.chargeplan.report.document.Picture;
import org.chargeplan.report.export.Pictures;

/** A document whose pictures are ready for the screen. */
public record DrawnDocument(Document document, Map<Picture, Image> images) {
  /** Sharp on a screen of high density. */
  private static final double PICTURE_SCALE = 2.4;

  /** Draws the pictures, which is slow. */
  public static DrawnDocument of(Document document) {
    var images = new HashMap<Picture, Image>();
    document
        .pictures()
        .forEach(
            picture ->
                images.put(
                    picture,
                    new Image(new ByteArrayInputStream(Pictures.png(picture, PICTURE_SCALE)))));
    return new DrawnDocument(document, images);
  }
}
