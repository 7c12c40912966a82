package org.chargeplan.desktop.sites;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chargeplan.report.Formats;
import org.chargeplan.report.ResultSentences;
import org.chargeplan.report.SiteNumbers;
import org.chargeplan.scenario.Edits;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Located;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.sites.Candidate;
import org.chargeplan.scenario.sites.Placement;
import org.chargeplan.scenario.sites.Site;

/**
 * All that a scenario says about one site: what stands there, what may be built, and what is
 * planned. At least one of the three is there.
 *
 * @param number by which the map, the tables and the report name it; 0 without new chargers
 * @param offRoad whether it is too far from the road network for any vehicle to use it
 */
public record PlannedSite(
    String id,
    String name,
    LatLon position,
    Optional<Site> existing,
    Optional<Candidate> candidate,
    boolean excluded,
    List<Placement> planned,
    int pinned,
    int number,
    boolean offRoad)
    implements Located {

  /** Every site of a scenario by its id, in the order of the files. */
  public static Map<String, PlannedSite> allOf(Scenario scenario, Predicate<LatLon> offRoad) {
    List<String> numbered = SiteNumbers.of(scenario.layout()).siteIds();
    Map<String, Site> existing = byId(scenario.sites());
    Map<String, Candidate> candidates = byId(scenario.candidates());
    Map<String, List<Placement>> planned =
        scenario.layout().placements().stream().collect(Collectors.groupingBy(Placement::id));
    Edits edits = scenario.edits();
    var places = new LinkedHashMap<String, Located>(existing);
    places.putAll(candidates);
    Stream.of(scenario.layout(), edits.pins())
        .flatMap(layout -> layout.placements().stream())
        .forEach(each -> places.putIfAbsent(each.id(), each));
    var all = new LinkedHashMap<String, PlannedSite>();
    places.forEach(
        (id, place) ->
            all.put(
                id,
                new PlannedSite(
                    id,
                    place.name(),
                    place.position(),
                    Optional.ofNullable(existing.get(id)),
                    Optional.ofNullable(candidates.get(id)),
                    edits.excludedSites().contains(id),
                    planned.getOrDefault(id, List.of()),
                    edits.pins().chargersAt(id),
                    numbered.indexOf(id) + 1,
                    offRoad.test(place.position()))));
    return all;
  }

  public int newChargers() {
    return planned.stream().mapToInt(Placement::chargers).sum();
  }

  /** Whether the plan or a pin puts chargers here. */
  public boolean hasBadge() {
    return number > 0 || pinned > 0;
  }

  /** Its label, after its number if it has one. */
  public String title() {
    return number > 0 ? number + ". " + label() : label();
  }

  /** Whether the planner lets new chargers be built here. */
  public boolean isOpen() {
    return candidate.isPresent() && !excluded;
  }

  /** Its standing, for a column of a table. */
  public String status() {
    if (offRoad) {
      return "Off the roads";
    }
    if (excluded) {
      return "Excluded";
    }
    if (pinned > 0) {
      return "Pinned";
    }
    return !planned.isEmpty() ? "Chosen" : candidate.isPresent() ? "Candidate" : "Existing";
  }

  /** Such as "Today: 2 × 22 kW and 1 × 50 kW". */
  public String today() {
    return existing
        .filter(site -> site.plugCount() > 0)
        .map(
            site ->
                "Today: "
                    + ResultSentences.chargers(
                        site.plugs().stream()
                            .map(group -> Placement.at(site, group.count(), group.powerKw()))
                            .toList())
                    + site.siteLimitKw().stream()
                        .mapToObj(kw -> ", sharing " + Formats.brief(kw) + " kW")
                        .findAny()
                        .orElse(""))
        .orElse("No chargers here today");
  }

  private static <T extends Located> Map<String, T> byId(List<T> places) {
    return places.stream()
        .collect(
            Collectors.toMap(
                Located::id, place -> place, (first, second) -> first, LinkedHashMap::new));
  }
}
