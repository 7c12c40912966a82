package org.chargeplan.scenario.sites;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.chargeplan.scenario.Located;

/**
 * The new chargers of a plan. Placements are merged and sorted by site and power, so two layouts
 * that build the same are equal and simulate the same.
 */
public record Layout(List<Placement> placements) {
  public static final Layout NONE = new Layout(List.of());

  public Layout {
    var merged =
        new TreeMap<Placement, Integer>(
            Comparator.comparing(Placement::id).thenComparingDouble(Placement::powerKw));
    placements.forEach(placement -> merged.merge(placement, placement.chargers(), Integer::sum));
    placements =
        merged.entrySet().stream()
            .filter(entry -> entry.getValue() > 0)
            .map(entry -> Placement.at(entry.getKey(), entry.getValue(), entry.getKey().powerKw()))
            .toList();
  }

  public int chargers() {
    return placements.stream().mapToInt(Placement::chargers).sum();
  }

  public int chargersAt(String siteId) {
    return at(siteId).stream().mapToInt(Placement::chargers).sum();
  }

  public List<Placement> at(String siteId) {
    return placements.stream().filter(placement -> placement.id().equals(siteId)).toList();
  }

  public List<String> siteIds() {
    return placements.stream().map(Placement::id).distinct().toList();
  }

  /** This layout with more chargers at a site, or fewer if the number is negative. */
  public Layout plus(Located site, int chargers, double powerKw) {
    var all = new ArrayList<>(placements);
    all.add(Placement.at(site, chargers, powerKw));
    return new Layout(all);
  }

  public Layout without(String siteId) {
    return new Layout(placements.stream().filter(each -> !each.id().equals(siteId)).toList());
  }
}
