package org.chargeplan.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.sites.Site;

/**
 * The part of a file of chargers that matters to a study, which for a country's register is small.
 *
 * @param leftOut how many sites lie outside
 */
record RegisterClip(List<Site> sites, int leftOut, List<String> warnings) {
  /** No vehicle drives further than this out of its area for a plug. */
  private static final double MARGIN_KM = 25;

  /** A file is about a larger region if this share of it lies beyond twice the margin. */
  private static final double FAR_SHARE = 0.1;

  /** Even the networks with the largest sites average about half of this. */
  private static final double MOST_MEAN_PLUGS = 40;

  private static final double MOST_MEAN_KW = 500;

  /** With fewer, one large hub could explain the means. */
  private static final int SITES_TO_JUDGE = 5;

  static RegisterClip whole(List<Site> sites) {
    return new RegisterClip(sites, 0, doubts(sites));
  }

  /** A file with no site in the area stays whole, to be reported as being of another region. */
  static RegisterClip to(DemandArea area, List<Depot> depots, List<Site> sites) {
    LatLon centre = area.centre();
    double radiusKm = area.radiusKm();
    List<Depot> outside =
        depots.stream().filter(depot -> depot.position().kmTo(centre) > radiusKm).toList();
    List<Site> kept =
        sites.stream()
            .filter(
                site ->
                    site.position().kmTo(centre) <= radiusKm + MARGIN_KM
                        || outside.stream()
                            .anyMatch(depot -> depot.position().kmTo(site.position()) <= MARGIN_KM))
            .toList();
    long far =
        sites.stream()
            .filter(site -> site.position().kmTo(centre) > radiusKm + 2 * MARGIN_KM)
            .count();
    int leftOut = sites.size() - kept.size();
    if (kept.isEmpty()
        || Math.min(far, leftOut) <= FAR_SHARE * sites.size()
        || leftOut < 2 * SITES_TO_JUDGE) {
      return whole(sites);
    }
    var warnings = new ArrayList<>(doubts(kept));
    warnings.add(
        0,
        String.format(
            Locale.ROOT,
            "Chargers: %,d of the %,d sites lie more than %.0f km outside the area of the trips and depots, and are left out.",
            leftOut,
            sites.size(),
            MARGIN_KM));
    return new RegisterClip(kept, leftOut, warnings);
  }

  private static List<String> doubts(List<Site> sites) {
    long plugs = sites.stream().mapToLong(Site::plugCount).sum();
    double kw = sites.stream().mapToDouble(Site::installedKw).sum();
    var doubts = new ArrayList<String>();
    if (sites.size() >= SITES_TO_JUDGE && plugs > MOST_MEAN_PLUGS * sites.size()) {
      doubts.add(
          String.format(
              Locale.ROOT,
              "Chargers: %,d plugs on %,d sites is implausibly many. If each row is one plug and repeats its site's count, ignore that column with --column chargers:plugs=.",
              plugs,
              sites.size()));
    }
    if (sites.size() >= SITES_TO_JUDGE && kw > MOST_MEAN_KW * plugs) {
      doubts.add(
          String.format(
              Locale.ROOT,
              "Chargers: %,.0f kW a plug on average is implausibly much. Check that the power column is in kW, and of one plug rather than of a site.",
              kw / plugs));
    }
    return doubts;
  }
}
