package org.chargeplan.files.data;

import java.util.Collection;
import java.util.List;
import org.chargeplan.files.columns.Role;
import org.chargeplan.files.columns.Rows;

/**
 * Mends a table that has a row for each plug or connector and repeats the site's count in each,
 * which would otherwise give a site of 8 plugs 64.
 */
final class RepeatedCounts {
  /** Two devices with two plugs each are common; so many with as many plugs each are not. */
  private static final int TELLING_ROWS = 5;

  /** The share of the sites that must fit, since few tables are without slips. */
  private static final double FITTING_SHARE = 0.8;

  private RepeatedCounts() {}

  static void mend(Collection<SiteRows> sites, Rows rows) {
    if (!rows.isStated(Role.PLUGS)) {
      mendCounts(sites.stream().filter(site -> site.plugCount() > 1).toList(), rows);
    }
    boolean merged = false;
    for (SiteRows site : sites) {
      merged |= site.mergeConnectors();
    }
    if (merged) {
      rows.warn("rows with the id of one plug are its connectors, and the fastest counts");
    }
  }

  /** Sites with one plug fit either reading, and so are no evidence. */
  private static void mendCounts(Collection<SiteRows> sites, Rows rows) {
    List<SiteRows> fitting = sites.stream().filter(SiteRows::hasARowForEachPlug).toList();
    List<Integer> sizes = fitting.stream().map(SiteRows::rowCount).distinct().toList();
    boolean telling = sizes.size() > 1 || sizes.stream().anyMatch(size -> size >= TELLING_ROWS);
    boolean throughout = telling && fitting.size() >= FITTING_SHARE * sites.size();
    List<SiteRows> repeating =
        sites.stream()
            .filter(site -> site.statesOneCount() && (throughout || site.namesItsPlugs()))
            .toList();
    repeating.forEach(SiteRows::countEachRowAsOnePlug);
    if (!repeating.isEmpty()) {
      rows.warn(
          "each row of a site repeats its number of plugs, so a row is taken for one plug; name the column with --column plugs=NAME to add the numbers up");
    } else if (sizes.stream().anyMatch(size -> size > 2)) {
      rows.warn(
          "some sites have as many rows as each of these states plugs, and the numbers were added up; if a row is one plug, give --column plugs=");
    }
  }
}
