package org.chargeplan.desktop;

import java.util.Collections;
import java.util.Comparator;
import java.util.stream.Stream;
import org.chargeplan.files.Scenarios;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Located;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.sites.Site;

/** The sample with less demand, fewer days and a brief search, so that journeys are quick. */
public final class SmallSample {
  private static final Scenario SAMPLE =
      Scenarios.sample()
          .with(Keys.FLEET_SIZE, 13)
          .with(Keys.REQUESTS_PER_DAY, 250)
          .with(Keys.VALIDATION_DAYS, 8)
          .with(Keys.NEW_CHARGERS, 3)
          .with(Keys.SEARCH_EFFORT, 0.03);

  private SmallSample() {}

  public static Scenario scenario() {
    return SAMPLE;
  }

  /** The site furthest from any other site or depot, which a click cannot mistake. */
  public static Site loneSite() {
    return Collections.max(
        SAMPLE.sites(),
        Comparator.comparingDouble(
            site ->
                Stream.<Located>concat(SAMPLE.sites().stream(), SAMPLE.depots().stream())
                    .filter(other -> !other.equals(site))
                    .mapToDouble(other -> other.position().kmTo(site.position()))
                    .min()
                    .orElseThrow()));
  }

  /** The site nearest to a depot, where a fast charger is of use. */
  public static Site siteNear(String depotId) {
    LatLon depot = depot(depotId).position();
    return Collections.min(
        SAMPLE.sites(), Comparator.comparingDouble(site -> site.position().kmTo(depot)));
  }

  public static Depot depot(String id) {
    return SAMPLE.depots().stream()
        .filter(depot -> depot.id().equals(id))
        .findFirst()
        .orElseThrow();
  }
}
