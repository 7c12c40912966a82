package org.chargeplan.files.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.chargeplan.files.columns.Rows;
import org.chargeplan.files.columns.Schema;
import org.chargeplan.files.table.FileContent;
import org.chargeplan.files.table.InputFormat;
import org.chargeplan.files.table.Limits;
import org.chargeplan.files.table.ReadOption;
import org.chargeplan.files.table.Table;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.DataSource;
import org.chargeplan.scenario.Findings;
import org.chargeplan.scenario.sites.PlugGroup;
import org.chargeplan.scenario.sites.Site;

/**
 * Reads existing chargers. Rows with the same id, or with none at the same position, are one site.
 */
public final class ChargerReader {
  private static final int MAX_PLUGS = 2_000_000;

  private ChargerReader() {}

  public static Reading<List<Site>> read(FileContent content, Progress progress) {
    try (Rows rows = Rows.open(content, Schema.CHARGERS, progress)) {
      rows.requirePosition();
      var identities = new Identities();
      var plugs = new PlugCounter(rows);
      var bySite = new LinkedHashMap<Identities.Place, List<PlugGroup>>();
      rows.forEach(
          row -> {
            Identities.Place place = identities.of(row);
            List<PlugGroup> groups = plugs.of(row);
            bySite.computeIfAbsent(place, any -> new ArrayList<>()).addAll(groups);
          });
      if (bySite.values().stream().flatMap(List::stream).mapToLong(PlugGroup::count).sum()
          > MAX_PLUGS) {
        throw Limits.exceeded(content.file(), MAX_PLUGS, "plugs");
      }
      var sites = new ArrayList<Site>();
      bySite.forEach(
          (place, groups) ->
              sites.add(new Site(place.id(), place.name(), place.position(), merged(groups))));
      if (sites.isEmpty()) {
        rows.warn("the file holds no chargers");
      }
      return new Reading<>(sites, rows.findings());
    }
  }

  /** The stations that a road file maps, if it has any that can be used. */
  public static Optional<Reading<List<Site>>> inRoadFile(FileContent content, Progress progress) {
    var lenient = new DataSource(content.file(), Map.of(ReadOption.BAD_ROWS.key(), "skip"));
    try {
      if (Table.formatOf(content) != InputFormat.OSM) {
        return Optional.empty();
      }
      Reading<List<Site>> stations = read(FileContent.of(lenient), progress);
      var warnings = new ArrayList<>(stations.findings().warnings());
      warnings.add(
          0,
          "Chargers: there is no chargers file, so the charging stations mapped in the road file are used.");
      var findings = new Findings(stations.findings().skippedRows(), warnings, List.of());
      return Optional.of(new Reading<>(stations.value(), findings))
          .filter(found -> !found.value().isEmpty());
    } catch (InputException none) {
      // What is wrong with a road file is said when its roads are read.
      return Optional.empty();
    }
  }

  private static List<PlugGroup> merged(List<PlugGroup> groups) {
    var counts =
        new TreeMap<PlugGroup, Integer>(
            Comparator.comparingDouble(PlugGroup::powerKw).thenComparing(PlugGroup::dc));
    groups.forEach(group -> counts.merge(group, group.count(), Integer::sum));
    return counts.entrySet().stream()
        .map(
            entry -> new PlugGroup(entry.getValue(), entry.getKey().powerKw(), entry.getKey().dc()))
        .toList();
  }
}
