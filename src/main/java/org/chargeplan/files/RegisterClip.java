package org.chargeplan.files;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.sites.Site;

/**
 * The part of a file of chargers that matters to a study, which for a country's register is small.
 *
 * @param leftOut how many sites lie outside
 */
record RegisterClip(List<Site> sites, int leftOut) {
  /** No vehicle drives further than this out of its area for a plug. */
  private static final double MARGIN_KM = 25;

  /** A file is about a larger region if this share of it lies beyond twice the margin. */
  private static final double FAR_SHARE = 0.1;

  /** Fewer far sites are more likely slips, which the planner should see. */
  private static final int LEAST_LEFT_OUT = 10;

  static RegisterClip whole(List<Site> sites) {
    return new RegisterClip(sites, 0);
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
        || leftOut < LEAST_LEFT_OUT) {
      return whole(sites);
    }
    return new RegisterClip(kept, leftOut);
  }

  Optional<String> warning() {
    return leftOut == 0
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "Chargers: %,d of the %,d sites lie more than %.0f km outside the area of the trips and depots, and are left out.",
                leftOut,
                leftOut + sites.size(),
                MARGIN_KM));
  }
}
