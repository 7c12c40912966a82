package org.chargeplan.files.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.chargeplan.files.columns.Role;
import org.chargeplan.files.columns.Row;
import org.chargeplan.files.columns.Rows;
import org.chargeplan.files.columns.Schema;
import org.chargeplan.files.table.FileContent;
import org.chargeplan.files.table.Limits;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.Located;
import org.chargeplan.scenario.demand.Zone;
import org.locationtech.jts.geom.Polygon;

/** Reads zones. Several rows for one zone are its parts, whose weights add up. */
final class ZoneReader {
  private static final double MAX_RADIUS_KM = 500;
  private static final int MAX_CORNERS = 5_000_000;

  /** The areas are by the zones' ids, for those that have one. */
  record Zones(List<Zone> list, Map<String, ZoneArea> areas) {}

  private final Rows rows;
  private final boolean keepsAreas;
  private final Identities identities = new Identities();
  private final Map<String, Zone> byId = new LinkedHashMap<>();
  private final Map<String, List<Polygon>> polygons = new HashMap<>();
  private long corners;

  private ZoneReader(Rows rows, boolean keepsAreas) {
    this.rows = rows;
    this.keepsAreas = keepsAreas;
  }

  static Reading<Zones> read(FileContent content, boolean keepsAreas, Progress progress) {
    try (Rows rows = Rows.open(content, Schema.ZONES, progress)) {
      rows.requirePosition();
      var reader = new ZoneReader(rows, keepsAreas);
      rows.forEach(reader::add);
      if (reader.byId.values().stream().noneMatch(zone -> zone.weight() > 0)) {
        throw rows.error(
            0,
            "no zone has a weight above 0",
            "Give each zone its share of the trips, or its population");
      }
      var areas = new HashMap<String, ZoneArea>();
      reader.polygons.forEach((id, parts) -> areas.put(id, new ZoneArea(parts)));
      List<Zone> sized = ZoneRadii.filledIn(List.copyOf(reader.byId.values()), rows);
      return new Reading<>(new Zones(sized, areas), rows.findings());
    }
  }

  private void add(Row row) {
    // The islands of one zone may lie far apart.
    Located place =
        row.isArea() ? identities.first(row.id(Role.ID), row, row.position()) : identities.of(row);
    var zone =
        new Zone(
            place.id(),
            place.name(),
            place.position(),
            weight(row),
            row.amount(Role.RADIUS, MAX_RADIUS_KM).orElse(Double.NaN));
    if (keepsAreas) {
      keep(zone.id(), row.polygons());
    }
    Zone first = byId.get(zone.id());
    if (first != null) {
      row.assume(PlaceReader.MERGED);
      zone =
          new Zone(
              first.id(),
              first.name(),
              first.position(),
              first.weight() + (row.isArea() && !rows.has(Role.WEIGHT) ? 0 : zone.weight()),
              first.radiusKm());
    }
    byId.put(zone.id(), zone);
  }

  private void keep(String id, List<Polygon> parts) {
    for (Polygon part : parts) {
      polygons.computeIfAbsent(id, any -> new ArrayList<>()).add(part);
      corners += part.getNumPoints();
    }
    if (corners > MAX_CORNERS) {
      throw Limits.exceeded(rows.table().source().file(), MAX_CORNERS, "corners");
    }
  }

  private double weight(Row row) {
    OptionalDouble weight = row.amount(Role.WEIGHT, PlaceReader.MAX_AMOUNT);
    if (weight.isEmpty()) {
      row.assume(
          rows.has(Role.WEIGHT)
              ? "a zone without a weight is taken to have no trips"
              : "without a column of weights, all zones weigh the same");
    }
    return weight.orElse(rows.has(Role.WEIGHT) ? 0 : 1);
  }
}
