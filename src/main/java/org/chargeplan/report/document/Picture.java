package org.chargeplan.report.document;

import java.awt.Graphics2D;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A chart or a map, which can be drawn at any resolution. It holds its own title.
 *
 * @param caption what it shows, in words; may be empty
 * @param width with the height, in the painter's units: pixels on an ordinary screen
 * @param mapData for a map that pans and zooms in a web page, what its script draws, as JSON
 */
public record Picture(
    String title,
    String caption,
    int width,
    int height,
    Consumer<Graphics2D> painter,
    Optional<Supplier<String>> mapData)
    implements Block {
  public Picture(
      String title, String caption, int width, int height, Consumer<Graphics2D> painter) {
    this(title, caption, width, height, painter, Optional.empty());
  }
}
