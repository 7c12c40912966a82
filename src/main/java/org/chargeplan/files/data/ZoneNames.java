package org.chargeplan.files.data;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.chargeplan.files.table.Text;
import org.chargeplan.scenario.demand.Zone;

/** Finds the zone that a table names, by its id or else by its name. */
final class ZoneNames {
  private final Map<String, Zone> byId;
  private final Map<String, List<Zone>> byName;
  private final Map<String, List<Zone>> byNumber;

  ZoneNames(List<Zone> zones) {
    byId = zones.stream().collect(Collectors.toMap(Zone::id, zone -> zone));
    byName =
        zones.stream()
            .filter(zone -> !zone.name().isEmpty())
            .collect(Collectors.groupingBy(zone -> Text.plain(zone.name())));
    byNumber =
        zones.stream()
            .filter(zone -> StringUtils.isNumeric(zone.id()))
            .collect(Collectors.groupingBy(zone -> number(zone.id())));
  }

  Optional<Zone> find(String name) {
    return Optional.ofNullable(byId.get(name))
        .or(
            () ->
                Optional.of(alike(name))
                    .filter(zones -> zones.size() == 1)
                    .map(zones -> zones.get(0)));
  }

  /** Those of that name, or with that number but for the zeros that a spreadsheet drops. */
  List<Zone> alike(String name) {
    return byName.getOrDefault(Text.plain(name), byNumber.getOrDefault(number(name), List.of()));
  }

  private static String number(String id) {
    return StringUtils.stripStart(id, "0");
  }
}
