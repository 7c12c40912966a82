package org.chargeplan.platform.osm;

import com.ctc.wstx.api.InvalidCharHandler;
import com.ctc.wstx.api.WstxOutputProperties;
import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes elements as OpenStreetMap's XML, in the order given. */
public final class OsmXmlWriter {
  private final XMLStreamWriter xml;

  @FunctionalInterface
  private interface Content {
    void write() throws XMLStreamException;
  }

  private OsmXmlWriter(XMLStreamWriter xml) {
    this.xml = xml;
  }

  public static void write(OutputStream out, Consumer<OsmXmlWriter> elements) throws IOException {
    var factory = new WstxOutputFactory();
    // PBF may hold characters that XML may not.
    factory.setProperty(
        WstxOutputProperties.P_OUTPUT_INVALID_CHAR_HANDLER,
        new InvalidCharHandler.ReplacingHandler(' '));
    try {
      XMLStreamWriter xml = factory.createXMLStreamWriter(out, "UTF-8");
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeStartElement("osm");
      xml.writeAttribute("version", "0.6");
      elements.accept(new OsmXmlWriter(xml));
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException | UncheckedIOException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
  }

  public void node(OsmNode node) {
    element(
        "node",
        node.id(),
        node.tags(),
        () -> {
          xml.writeAttribute("lat", Double.toString(node.lat()));
          xml.writeAttribute("lon", Double.toString(node.lon()));
        });
  }

  public void way(OsmWay way) {
    element(
        "way",
        way.id(),
        way.tags(),
        () -> {
          for (long id : way.nodeIds().toArray()) {
            xml.writeEmptyElement("nd");
            xml.writeAttribute("ref", Long.toString(id));
          }
        });
  }

  public void relation(OsmRelation relation) {
    element(
        "relation",
        relation.id(),
        relation.tags(),
        () -> {
          for (OsmRelation.Member member : relation.members()) {
            xml.writeEmptyElement("member");
            xml.writeAttribute("type", member.type().name().toLowerCase(Locale.ROOT));
            xml.writeAttribute("ref", Long.toString(member.id()));
            xml.writeAttribute("role", legal(member.role()));
          }
        });
  }

  private void element(String name, long id, Map<String, String> tags, Content content) {
    try {
      xml.writeCharacters("\n");
      xml.writeStartElement(name);
      xml.writeAttribute("id", Long.toString(id));
      content.write();
      for (var tag : tags.entrySet()) {
        xml.writeEmptyElement("tag");
        xml.writeAttribute("k", legal(tag.getKey()));
        xml.writeAttribute("v", legal(tag.getValue()));
      }
      xml.writeEndElement();
    } catch (XMLStreamException failure) {
      throw new UncheckedIOException(failure.getMessage(), new IOException(failure));
    }
  }

  private static String legal(String text) {
    return text.replace('\uFFFE', ' ').replace('\uFFFF', ' ');
  }
}
