package org.chargeplan.files.data;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.chargeplan.files.columns.Role;
import org.chargeplan.files.columns.Row;
import org.chargeplan.files.columns.RowFault;
import org.chargeplan.files.table.Text;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Located;

/** Says which place each row of a table is about. Rows about the same place get the same one. */
final class Identities {
  /** The plugs of one site can be spread over a large car park, but no further. */
  static final double SAME_SITE_KM = 0.5;

  /** A place as the first row that names it has it. */
  record Place(String id, String name, LatLon position) implements Located {}

  private final Map<String, Place> byId = new HashMap<>();

  /** An id that depends on nothing but the position, to about a metre. */
  static String idAt(LatLon position) {
    return String.format(
        Locale.ROOT,
        "%s%.5f%s%.5f",
        position.lat() < 0 ? "S" : "N",
        Math.abs(position.lat()),
        position.lon() < 0 ? "W" : "E",
        Math.abs(position.lon()));
  }

  /**
   * For a published file, whose ids the planner cannot mend: one used far away is another place.
   */
  Place orAnother(Row row) {
    LatLon position = row.position();
    Place first = first(row.id(Role.ID), row, position);
    return first.position().kmTo(position) > SAME_SITE_KM ? first("", row, position) : first;
  }

  Place of(Row row) {
    LatLon position = row.position();
    Place first = first(row.id(Role.ID), row, position);
    double apartKm = first.position().kmTo(position);
    if (apartKm > SAME_SITE_KM) {
      throw RowFault.wrong(
          String.format(
              Locale.ROOT,
              "the id %s is also that of a place %.1f km away",
              Text.quoted(first.id()),
              apartKm),
          "Give each place its own id, or ignore the ids with --column id=");
    }
    return first;
  }

  /** The first place with this id, however far away. */
  Place first(String id, Row row, LatLon position) {
    return byId.computeIfAbsent(
        id.isEmpty() ? idAt(position) : id, key -> new Place(key, row.text(Role.NAME), position));
  }
}
