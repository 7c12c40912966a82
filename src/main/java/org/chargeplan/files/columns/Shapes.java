package org.chargeplan.files.columns;

import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Reads a line or an area in one cell: well-known text, or a JSON list of [lon, lat] pairs. */
final class Shapes {
  private static final Pattern WKT =
      Pattern.compile("(?i)(SRID=\\d+;)?(?=(MULTI)?(POLYGON|LINESTRING)|MULTIPOINT)");
  private static final GeometryFactory SHAPES = new GeometryFactory();

  private Shapes() {}

  /** Empty if the cell holds something else. */
  static Optional<Geometry> in(Row row, int column) {
    String cell = row.value(column);
    var wkt = WKT.matcher(cell);
    try {
      if (wkt.lookingAt()) {
        return Optional.of(new WKTReader(SHAPES).read(cell.substring(wkt.end())));
      }
    } catch (ParseException | IllegalArgumentException broken) {
      throw row.wrong(column, "Give the whole geometry; a spreadsheet cuts long cells short");
    }
    String packed = cell.startsWith("[") ? StringUtils.deleteWhitespace(cell) : "";
    return packed.startsWith("[[") || packed.equals("[]")
        ? Optional.of(line(packed, row, column))
        : Optional.empty();
  }

  private static Geometry line(String list, Row row, int column) {
    if (list.equals("[]")) {
      return SHAPES.createLineString();
    }
    String[] pairs = StringUtils.splitByWholeSeparator(StringUtils.substring(list, 2, -2), "],[");
    var points = new Coordinate[pairs.length];
    for (int at = 0; at < pairs.length; at++) {
      String[] numbers = StringUtils.split(pairs[at], ',');
      if (numbers.length < 2 || !list.endsWith("]]")) {
        throw row.wrong(
            column,
            "Give the whole track, such as [[6.13,49.61],[6.14,49.62]]; a spreadsheet cuts long cells short");
      }
      points[at] = new Coordinate(Numbers.parse(numbers[0]), Numbers.parse(numbers[1]));
    }
    return points.length == 1 ? SHAPES.createPoint(points[0]) : SHAPES.createLineString(points);
  }
}
