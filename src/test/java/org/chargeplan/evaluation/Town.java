package org.chargeplan.evaluation;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.demand.Zone;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.PlugGroup;
import org.chargeplan.scenario.sites.Site;

/**
 * A generated town whose days take a fraction of a millisecond: six vehicles and six slow sites.
 */
public final class Town {
  public static final LatLon CENTRE = new LatLon(49.6, 6.1);

  private Town() {}

  /** With two chargers to place, and searches cut down. */
  public static Scenario scenario() {
    List<Site> sites =
        IntStream.range(0, 6)
            .mapToObj(
                n ->
                    new Site(
                        "s" + n,
                        "",
                        CENTRE.moved(7 * (n % 3), n < 3 ? 0 : 9),
                        List.of(PlugGroup.of(2, 11))))
            .toList();
    List<Depot> depots =
        List.of(
            new Depot("d1", "", CENTRE, OptionalInt.of(4)),
            new Depot("d2", "", CENTRE.moved(14, 8), OptionalInt.of(2)));
    var zones =
        List.of(
            new Zone("a", "", CENTRE.moved(2, 2), 3, 4),
            new Zone("b", "", CENTRE.moved(12, 7), 2, 4));
    return quick(
            Scenario.of(
                "Town", Inputs.of(sites, depots, new TripSource.Zones(zones)), Settings.DEFAULTS))
        .with(Keys.REQUESTS_PER_DAY, 120)
        .with(Keys.NEW_CHARGERS, 2);
  }

  /** The town with settings changed, each written as KEY=VALUE, apart by semicolons. */
  public static Scenario with(String assignments) {
    Settings settings = scenario().settings();
    for (String assignment : assignments.split(";", -1)) {
      String[] parts = assignment.strip().split("=", 2);
      settings = settings.with(parts[0], parts[1]);
    }
    return scenario().withSettings(settings);
  }

  public static Scenario quick(Scenario scenario) {
    return scenario
        .with(Keys.SEARCH_EFFORT, 0.02)
        .with(Keys.RBF_RUNS, 12)
        .with(Keys.RBF_RESTARTS, 2);
  }

  public static Progress cancelledWhen(BooleanSupplier condition) {
    return new Progress() {
      @Override
      public void report(String stage, double fraction) {}

      @Override
      public boolean isCancelled() {
        return condition.getAsBoolean();
      }
    };
  }
}
