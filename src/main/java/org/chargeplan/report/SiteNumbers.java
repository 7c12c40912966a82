package org.chargeplan.report;

import java.util.Comparator;
import java.util.List;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.scenario.sites.Placement;

/**
 * The numbers by which maps, tables and reports name the sites of a layout. They run from north to
 * south, so that a reader finds a number on the map without searching.
 *
 * @param sites in the order of their numbers; a site with two powers is named by the first
 */
public record SiteNumbers(List<Placement> sites) {
  public static SiteNumbers of(Layout layout) {
    return new SiteNumbers(
        layout.siteIds().stream()
            .map(id -> layout.at(id).get(0))
            .sorted(
                Comparator.comparingDouble((Placement site) -> -site.position().lat())
                    .thenComparingDouble(site -> site.position().lon()))
            .toList());
  }

  /** From 1; 0 for a site that the layout does not build on. */
  public int of(String siteId) {
    return siteIds().indexOf(siteId) + 1;
  }

  public List<String> siteIds() {
    return sites.stream().map(Placement::id).toList();
  }
}
