package org.chargeplan.files.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.chargeplan.scenario.Located;
import org.chargeplan.scenario.sites.PlugGroup;
import org.chargeplan.scenario.sites.Site;

/** The rows of a chargers file that are about one site. */
final class SiteRows {
  /** Sums of ratings that differ by less than this differ by rounding. */
  private static final double ROUNDING_KW = 1e-6;

  /** The id is that of the row's plug; empty if it has none. */
  private record Listed(String id, RowPlugs plugs) {}

  private final List<Listed> rows = new ArrayList<>(2);
  private OptionalDouble limitKw = OptionalDouble.empty();

  /** Every row of a site may repeat its limit; where they differ, the lowest holds. */
  void add(String plugId, RowPlugs plugs, OptionalDouble siteLimitKw) {
    rows.add(new Listed(plugId, plugs));
    limitKw = DoubleStream.concat(limitKw.stream(), siteLimitKw.stream()).min();
  }

  int rowCount() {
    return rows.size();
  }

  /** Whether it has so many rows as each of them states plugs. */
  boolean hasARowForEachPlug() {
    return rows.stream().allMatch(row -> row.plugs.count() == rows.size());
  }

  /** Whether it has several rows that all state the same number of plugs, above one. */
  boolean statesOneCount() {
    int first = rows.get(0).plugs.count();
    return rows.size() > 1
        && first > 1
        && rows.stream().allMatch(row -> row.plugs.count() == first);
  }

  boolean namesItsPlugs() {
    return rows.stream().noneMatch(row -> row.id.isEmpty());
  }

  void countEachRowAsOnePlug() {
    rows.replaceAll(row -> new Listed(row.id, row.plugs.asOnePlug()));
  }

  /** Rows with one plug's id are its connectors, and the fastest stays. Says if there were any. */
  boolean mergeConnectors() {
    var byId = new LinkedHashMap<String, Listed>();
    int before = rows.size();
    for (Listed row : rows) {
      if (!row.id.isEmpty()) {
        byId.merge(row.id, row, (one, other) -> other.plugs.kw() > one.plugs.kw() ? other : one);
      }
    }
    rows.removeIf(row -> !row.id.isEmpty());
    rows.addAll(byId.values());
    return rows.size() < before;
  }

  long plugCount() {
    return rows.stream().mapToLong(row -> row.plugs.count()).sum();
  }

  /** The ratings of its devices add up to one limit, which all the site's plugs share. */
  Site at(Located place) {
    Map<PlugGroup, Integer> counts =
        new TreeMap<>(Comparator.comparingDouble(PlugGroup::powerKw).thenComparing(PlugGroup::dc));
    rows.forEach(
        row ->
            row.plugs.groups().forEach(group -> counts.merge(group, group.count(), Integer::sum)));
    List<PlugGroup> groups =
        counts.entrySet().stream()
            .map(
                entry ->
                    new PlugGroup(entry.getValue(), entry.getKey().powerKw(), entry.getKey().dc()))
            .toList();
    double devicesKw = rows.stream().mapToDouble(row -> row.plugs.kw()).sum();
    double kw = Math.min(devicesKw, limitKw.orElse(devicesKw));
    return new Site(
        place.id(),
        place.name(),
        place.position(),
        groups,
        kw < RowPlugs.ratedKw(groups) - ROUNDING_KW
            ? OptionalDouble.of(kw)
            : OptionalDouble.empty());
  }
}
