package org.chargeplan.report.export;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import org.chargeplan.report.Formats;
import org.chargeplan.report.document.Cell;
import org.chargeplan.report.document.ReportTable;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.scenario.sites.Placement;

/** A layout as a plain table, or as points for a GIS: one for each site and power. */
final class LayoutWriter {
  private static final int DECIMALS = 8;

  /** A schema gives the fields their types in QGIS; plain Data elements would all be text. */
  private static final String KML =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <kml xmlns="http://www.opengis.net/kml/2.2">
      <Document>
        <name>New chargers</name>
        <description>%s</description>
        <Schema name="layout" id="layout">
          <SimpleField name="site" type="string"/>
          <SimpleField name="chargers" type="int"/>
          <SimpleField name="power_kw" type="double"/>
        </Schema>
      %s</Document>
      </kml>
      """;

  private static final String PLACEMARK =
      """
        <Placemark>
          <name>%s</name>
          <ExtendedData>
            <SchemaData schemaUrl="#layout">
              <SimpleData name="site">%s</SimpleData>
              <SimpleData name="chargers">%s</SimpleData>
              <SimpleData name="power_kw">%s</SimpleData>
            </SchemaData>
          </ExtendedData>
          <Point><coordinates>%s,%s</coordinates></Point>
        </Placemark>
      """;

  private LayoutWriter() {}

  static ReportTable table(Layout layout) {
    return ReportTable.of("Layout", layout.placements())
        .text("site", Placement::id)
        .number("lat", DECIMALS, each -> each.position().lat())
        .number("lon", DECIMALS, each -> each.position().lon())
        .number("chargers", 0, Placement::chargers)
        .column("power_kw", each -> Cell.brief(each.powerKw()))
        .text("name", Placement::name)
        .build();
  }

  static void geoJson(Layout layout, String notice, OutputStream out) throws IOException {
    var json = new ObjectMapper();
    ObjectNode root =
        json.createObjectNode().put("type", "FeatureCollection").put("name", "New chargers");
    if (!notice.isEmpty()) {
      root.put("description", notice);
    }
    ArrayNode features = root.putArray("features");
    for (Placement each : layout.placements()) {
      ObjectNode feature = features.addObject().put("type", "Feature");
      feature
          .putObject("properties")
          .put("site", each.id())
          .put("name", each.name())
          .put("chargers", each.chargers())
          .put("power_kw", each.powerKw());
      feature
          .putObject("geometry")
          .put("type", "Point")
          .putArray("coordinates")
          .add(each.position().lon())
          .add(each.position().lat());
    }
    out.write((root.toPrettyString() + "\n").getBytes(StandardCharsets.UTF_8));
  }

  static void kml(Layout layout, String notice, OutputStream out) throws IOException {
    String placemarks =
        layout.placements().stream().map(LayoutWriter::placemark).collect(Collectors.joining());
    out.write(KML.formatted(SafeText.markup(notice), placemarks).getBytes(StandardCharsets.UTF_8));
  }

  private static String placemark(Placement each) {
    return PLACEMARK.formatted(
        SafeText.markup(each.name()),
        SafeText.markup(each.id()),
        each.chargers(),
        Formats.plain(each.powerKw(), DECIMALS),
        Formats.plain(each.position().lon(), DECIMALS),
        Formats.plain(each.position().lat(), DECIMALS));
  }
}
