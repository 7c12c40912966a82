package org.chargeplan.platform.osm;

import com.carrotsearch.hppc.LongArrayList;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.EnumUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.SafeXml;

/** The XML format, as extract services, Overpass and the JOSM editor write it. */
final class OsmXml {
  private final Path file;
  private final XMLStreamReader xml;

  private OsmXml(Path file, XMLStreamReader xml) {
    this.file = file;
    this.xml = xml;
  }

  static void read(Path file, InputStream in, OsmListeners listeners) throws IOException {
    boolean begun = false;
    try {
      var reader = new OsmXml(file, SafeXml.factory().createXMLStreamReader(in));
      begun = reader.nextChild() && reader.xml.getLocalName().equalsIgnoreCase("osm");
      if (begun) {
        reader.readElements(listeners);
      }
    } catch (XMLStreamException failure) {
      if (failure.getCause() instanceof IOException cause
          && !(cause instanceof CharConversionException)) {
        throw cause;
      }
      if (begun) {
        int row = failure.getLocation() == null ? 1 : failure.getLocation().getLineNumber();
        throw InputException.at(
                file, row, "the XML is damaged or cut short", "Save or download it again")
            .from(failure);
      }
    }
    if (!begun) {
      throw InputException.in(file, "this is not OpenStreetMap data", OsmFile.FORMATS);
    }
  }

  private void readElements(OsmListeners listeners) throws XMLStreamException {
    Consumer<OsmNode> nodes = listeners.nodes();
    Consumer<OsmWay> ways = listeners.ways();
    Consumer<OsmRelation> relations = listeners.relations();
    while (nextChild()) {
      String element = xml.getLocalName();
      if (attribute("action").equals("delete") || attribute("visible").equals("false")) {
        skipElement();
      } else if (nodes != null && element.equals("node")) {
        nodes.accept(
            new OsmNode(
                id("id"), degrees("lat", 90), degrees("lon", 180), readChildren("", () -> {})));
      } else if (nodes != null && element.equals("way")) {
        readChildren("nd", () -> tellLocationOnWay(nodes));
      } else if (ways != null && element.equals("way")) {
        var nodeIds = new LongArrayList();
        ways.accept(
            new OsmWay(id("id"), nodeIds, readChildren("nd", () -> nodeIds.add(id("ref")))));
      } else if (relations != null && element.equals("relation")) {
        var members = new ArrayList<OsmRelation.Member>();
        relations.accept(
            new OsmRelation(id("id"), members, readChildren("member", () -> addMember(members))));
      } else {
        skipElement();
      }
    }
  }

  /** Returns the tags, and stops at each child of one other name. */
  private Map<String, String> readChildren(String name, Runnable atChild)
      throws XMLStreamException {
    var tags = new HashMap<String, String>();
    while (nextChild()) {
      if (xml.getLocalName().equals("tag")) {
        tags.put(attribute("k"), attribute("v"));
      } else if (xml.getLocalName().equals(name)) {
        atChild.run();
      }
      skipElement();
    }
    return tags;
  }

  private void tellLocationOnWay(Consumer<OsmNode> nodes) {
    if (!attribute("lat").isEmpty()) {
      nodes.accept(new OsmNode(id("ref"), degrees("lat", 90), degrees("lon", 180), Map.of()));
    }
  }

  private void addMember(List<OsmRelation.Member> members) {
    var type = EnumUtils.getEnumIgnoreCase(OsmRelation.MemberType.class, attribute("type"));
    if (type != null) {
      members.add(new OsmRelation.Member(type, id("ref"), attribute("role")));
    }
  }

  /** Moves to the next start tag, or returns false at the next end tag. */
  private boolean nextChild() throws XMLStreamException {
    int event;
    do {
      event = xml.next();
    } while (event != XMLStreamConstants.START_ELEMENT
        && event != XMLStreamConstants.END_ELEMENT
        && xml.hasNext());
    return event == XMLStreamConstants.START_ELEMENT;
  }

  private void skipElement() throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      depth += nextChild() ? 1 : -1;
    }
  }

  private String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  private long id(String name) {
    try {
      return Long.parseLong(attribute(name).strip());
    } catch (NumberFormatException failure) {
      throw wrong(name, "a whole number").from(failure);
    }
  }

  private double degrees(String name, int limit) {
    double degrees = NumberUtils.toDouble(attribute(name), Double.NaN);
    if (Double.isNaN(degrees) || Math.abs(degrees) > limit) {
      throw wrong(name, "a number from -" + limit + " to " + limit);
    }
    return degrees;
  }

  private InputException wrong(String name, String expected) {
    return InputException.at(
        file,
        xml.getLocation().getLineNumber(),
        "the " + name + " of this " + xml.getLocalName() + " is not " + expected,
        "Correct it, or export the file again");
  }
}
