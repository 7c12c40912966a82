package org.chargeplan.files.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chargeplan.files.table.FeatureGrid.Feature;
import org.chargeplan.platform.Progress;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Reads GeoJSON features, and also a plain JSON list of records, as a table. The file is read
 * twice: once for its columns, and then row by row.
 */
final class GeoJson implements FeatureGrid.Source {
  private static final Pattern EPSG_NAME = Pattern.compile("(?i)EPSG.{0,12}?[:/](\\d{4,6})$");

  private static final int PREVIEWED = 5000;

  private final JsonRecords records;

  private GeoJson(JsonRecords records) {
    this.records = records;
  }

  /** With {@code whole} false, only the first features are examined, for a preview. */
  static Opened open(FileContent content, HeaderRule rule, boolean whole, Progress progress)
      throws IOException {
    Charset charset = Encodings.detect(content, whole ? Limits.JSON_BYTES : Limits.ROW_CHARS);
    var detected = new EnumMap<ReadOption, String>(Map.of(ReadOption.ENCODING, charset.name()));
    List<String> header;
    try (var survey = new JsonRecords(content, charset)) {
      header = header(survey, content.file(), rule, whole, progress);
      JsonNode crs = survey.crs().path("properties");
      Matcher code =
          EPSG_NAME.matcher(crs.path("name").asText("EPSG:" + crs.path("code").asText()));
      if (code.find()) {
        detected.put(ReadOption.EPSG, code.group(1));
      }
    }
    return new Opened(
        new FeatureGrid(header, new GeoJson(new JsonRecords(content, charset))),
        detected,
        List.of(),
        Encodings.remarks(charset, content.source()));
  }

  @Override
  public @Nullable Feature next() throws IOException {
    JsonNode feature = records.next();
    if (feature == null) {
      return null;
    }
    var outline = new Outline();
    addGeometry(feature.path("geometry"), outline);
    Map<String, JsonNode> properties = properties(feature);
    return new Feature(
        name -> text(properties.getOrDefault(name, MissingNode.getInstance())), outline);
  }

  @Override
  public void close() throws IOException {
    records.close();
  }

  private static List<String> header(
      JsonRecords records, Path file, HeaderRule rule, boolean whole, Progress progress)
      throws IOException {
    var names = new LinkedHashSet<String>();
    boolean placed = false;
    int count = 0;
    for (JsonNode feature = records.next();
        feature != null && (whole || count < PREVIEWED);
        feature = records.next()) {
      names.addAll(properties(feature).keySet());
      placed |= feature.hasNonNull("geometry");
      if (++count > rule.rowLimit()) {
        throw Limits.exceeded(file, rule.rowLimit(), "features");
      }
      if (names.size() > Limits.COLUMNS) {
        throw Limits.exceeded(file, Limits.COLUMNS, "different properties");
      }
      progress.checkCancelled();
    }
    // Empty columns for a geometry would hide the records' own latitude and longitude.
    return placed || names.isEmpty() ? FeatureGrid.header(names) : List.copyOf(names);
  }

  /** The members of an object within are columns too, such as coordinates.latitude. */
  private static Map<String, JsonNode> properties(JsonNode feature) {
    var properties = new LinkedHashMap<String, JsonNode>();
    JsonNode own =
        feature.has("geometry") || feature.has("properties") ? feature.path("properties") : feature;
    for (Map.Entry<String, JsonNode> entry : own.properties()) {
      properties.put(entry.getKey(), entry.getValue());
      // Exports from Overpass keep OpenStreetMap's tags one level down.
      String prefix = entry.getKey().equals("tags") ? "" : entry.getKey() + ".";
      entry
          .getValue()
          .properties()
          .forEach(inner -> properties.put(prefix + inner.getKey(), inner.getValue()));
    }
    if (feature.hasNonNull("id")) {
      properties.putIfAbsent("id", feature.path("id"));
    }
    return properties;
  }

  private static String text(JsonNode value) {
    if (value.isArray() && value.valueStream().allMatch(JsonNode::isValueNode)) {
      return value.valueStream().map(JsonNode::asText).collect(Collectors.joining(";"));
    }
    return value.isContainerNode() ? value.toString() : value.asText("");
  }

  private static void addGeometry(JsonNode geometry, Outline outline) {
    geometry.path("geometries").forEach(part -> addGeometry(part, outline));
    JsonNode coordinates = geometry.path("coordinates");
    switch (geometry.path("type").asText().toLowerCase(Locale.ROOT)) {
      case "polygon" -> addRings(coordinates, outline);
      case "multipolygon" -> coordinates.forEach(rings -> addRings(rings, outline));
      case "multipoint" -> coordinates.forEach(point -> addLines(point, outline));
      default -> addLines(coordinates, outline);
    }
  }

  private static void addRings(JsonNode rings, Outline outline) {
    addLines(rings.path(0), outline);
    rings
        .valueStream()
        .skip(1)
        .forEach(hole -> outline.addHole(hole.valueStream().map(GeoJson::point).toList()));
  }

  /** Adds a position, a list of positions, or lists of those. */
  private static void addLines(JsonNode coordinates, Outline outline) {
    if (coordinates.path(0).path(0).isArray()) {
      coordinates.forEach(line -> addLines(line, outline));
    } else if (coordinates.path(0).isArray()) {
      outline.add(coordinates.valueStream().map(GeoJson::point).toList());
    } else if (coordinates.hasNonNull(0)) {
      outline.add(List.of(point(coordinates)));
    }
  }

  private static Coordinate point(JsonNode position) {
    return new Coordinate(number(position.path(0)), number(position.path(1)));
  }

  private static double number(JsonNode value) {
    return value.isNumber() || value.isTextual() ? value.asDouble(Double.NaN) : Double.NaN;
  }
}
