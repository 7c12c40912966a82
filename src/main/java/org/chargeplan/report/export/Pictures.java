package org.chargeplan.report.export;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.chargeplan.report.document.Picture;
import org.chargeplan.report.document.Typeface;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Pictures as PNG and SVG. Neither needs a display. */
public final class Pictures {
  private static final String FONTS = "'" + Typeface.FAMILY + "', Helvetica, Arial, sans-serif";

  private Pictures() {}

  /** With so many pixels for each unit of the picture's size. */
  public static byte[] png(Picture picture, double scale) {
    var image =
        new BufferedImage(
            (int) Math.ceil(picture.width() * scale),
            (int) Math.ceil(picture.height() * scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setBackground(Color.WHITE);
    g.clearRect(0, 0, image.getWidth(), image.getHeight());
    g.scale(scale, scale);
    paint(picture, g);
    g.dispose();
    return png(image);
  }

  public static byte[] png(RenderedImage image) {
    var bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return bytes.toByteArray();
  }

  /** Its text stays text, to be searched and edited. */
  static byte[] svg(Picture picture) {
    try {
      var context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setPrecision(3);
      // For map tiles. Batik's own encoder is in a library that nothing else needs.
      context.setImageHandler(
          new ImageHandlerBase64Encoder() {
            @Override
            public void encodeImage(RenderedImage image, OutputStream out) {
              try {
                out.write(png(image));
              } catch (IOException failure) {
                throw new UncheckedIOException(failure);
              }
            }
          });
      var g = new SVGGraphics2D(context, false);
      g.setSVGCanvasSize(new Dimension(picture.width(), picture.height()));
      paint(picture, g);
      Element root = g.getRoot();
      root.setAttribute("viewBox", "0 0 " + picture.width() + " " + picture.height());
      NodeList texts = root.getElementsByTagName("text");
      for (int at = 0; at < texts.getLength(); at++) {
        var text = (Element) texts.item(at);
        text.setAttribute("font-family", FONTS);
        text.setTextContent(SafeText.printable(text.getTextContent()));
      }
      var xml = new StringWriter();
      Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
      writer.transform(new DOMSource(root), new StreamResult(xml));
      return xml.toString().getBytes(StandardCharsets.UTF_8);
    } catch (ParserConfigurationException | TransformerException failure) {
      throw new IllegalStateException(failure);
    }
  }

  static void paint(Picture picture, Graphics2D g) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    picture.painter().accept(g);
  }
}
