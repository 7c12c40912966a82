package org.chargeplan.files.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.chargeplan.files.columns.Role;
import org.chargeplan.files.columns.Row;
import org.chargeplan.files.columns.RowFault;
import org.chargeplan.files.columns.Rows;
import org.chargeplan.files.columns.Schema;
import org.chargeplan.files.table.FileContent;
import org.chargeplan.files.table.Limits;
import org.chargeplan.files.table.Text;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.Located;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.sites.Candidate;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.scenario.sites.Placement;

/**
 * Reads new chargers, each at a candidate named by its id or its position, or at any other place.
 */
public final class LayoutReader {
  /** Exports round positions; a site this close to a candidate is that candidate. */
  private static final double ROUNDING_KM = 0.002;

  private final Rows rows;
  private final double usualKw;
  private final Map<String, Candidate> byId = new HashMap<>();
  private final Map<String, Candidate> byPosition = new HashMap<>();
  private final Identities identities = new Identities();

  private LayoutReader(Rows rows, Scenario scenario) {
    this.rows = rows;
    usualKw = scenario.settings().get(Keys.POWER_KW);
    for (Candidate candidate : scenario.candidates()) {
      byId.put(candidate.id(), candidate);
      byPosition.putIfAbsent(Identities.idAt(candidate.position()), candidate);
    }
  }

  public static Reading<Layout> read(FileContent content, Scenario scenario) {
    try (Rows rows = Rows.open(content, Schema.LAYOUT, Progress.NONE)) {
      if (!rows.has(Role.ID)) {
        rows.requirePosition();
      }
      if (!rows.table().format().isMap()) {
        rows.require(Role.CHARGERS);
      }
      var reader = new LayoutReader(rows, scenario);
      var placements = new ArrayList<Placement>();
      rows.forEach(row -> placements.add(reader.placement(row)));
      if (placements.stream().mapToLong(Placement::chargers).sum() > PlaceReader.MAX_COUNT) {
        throw Limits.exceeded(content.file(), PlaceReader.MAX_COUNT, "new chargers");
      }
      var layout = new Layout(placements);
      reader.checkLimits(layout, scenario);
      return new Reading<>(layout, rows.findings());
    }
  }

  private Placement placement(Row row) {
    Located site = site(row);
    OptionalInt chargers = row.count(Role.CHARGERS, PlaceReader.MAX_COUNT);
    if (chargers.isEmpty() && rows.has(Role.CHARGERS)) {
      throw RowFault.unusable("the number of chargers is empty");
    }
    if (chargers.isEmpty()) {
      row.assume("without a number of chargers, one is assumed");
    }
    int powerColumn = rows.columns().of(Role.POWER);
    List<Powers.Power> powers = Powers.in(row, powerColumn);
    if (powers.size() > 1) {
      throw row.wrong(powerColumn, "Give each power its own row");
    }
    return Placement.at(site, chargers.orElse(1), powers.isEmpty() ? usualKw : powers.get(0).kw());
  }

  private Located site(Row row) {
    String id = row.key(Role.ID);
    if (!id.isEmpty()
        && (row.value(Role.LAT) + row.value(Role.LON) + row.value(Role.POINT)).isEmpty()) {
      return Optional.ofNullable(byId.get(id))
          .orElseThrow(
              () ->
                  RowFault.wrong(
                      "there is no candidate " + Text.quoted(id),
                      "Give a candidate's id, or the site's lat and lon"));
    }
    Located own = identities.of(row);
    Candidate candidate = id.isEmpty() ? byPosition.get(own.id()) : byId.get(id);
    if (candidate == null) {
      return own;
    }
    double apartKm = candidate.position().kmTo(own.position());
    if (apartKm > Identities.SAME_SITE_KM) {
      row.assume(
          "a site is not where the candidate with its id is, and the layout's position is used");
    }
    return new Identities.Place(
        candidate.id(),
        own.name().isEmpty() ? candidate.name() : own.name(),
        apartKm <= ROUNDING_KM ? candidate.position() : own.position());
  }

  /** A layout is the planner's to try, so a broken limit is only pointed out. */
  private void checkLimits(Layout layout, Scenario scenario) {
    int usualLimit = scenario.settings().get(Keys.MAX_PER_SITE);
    var counts = new TreeMap<String, Integer>();
    layout.placements().forEach(each -> counts.merge(each.id(), each.chargers(), Integer::sum));
    List<String> over =
        counts.entrySet().stream()
            .filter(
                site -> {
                  Candidate candidate = byId.get(site.getKey());
                  int limit =
                      candidate == null ? usualLimit : candidate.maxChargers().orElse(usualLimit);
                  return site.getValue() > limit
                      || scenario.edits().excludedSites().contains(site.getKey());
                })
            .map(Map.Entry::getKey)
            .toList();
    if (!over.isEmpty()) {
      rows.warn(
          "these sites are excluded or get more chargers than their limit: "
              + Text.brief(String.join(", ", over)));
    }
  }
}
