package org.chargeplan.testing;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chargeplan.platform.Seeds;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.demand.Trip;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.settings.Setting;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.scenario.sites.PlugGroup;
import org.chargeplan.scenario.sites.Site;

/** Small generated scenarios that vary every rule at once, for seeded properties. */
public final class RandomScenarios {
  private static final LatLon CENTRE = new LatLon(49.6, 6.1);
  private static final double[] POWERS_KW = {3.7, 11, 22, 22, 50, 150};

  private final Random random;
  private final double spanKm;
  private Settings settings = Settings.DEFAULTS;

  private RandomScenarios(long seed) {
    random = Seeds.random(seed, 0);
    spanKm = 3 + 40 * random.nextDouble();
  }

  /** It has at least one site, and may have a layout. */
  public static Scenario scenario(long seed) {
    return new RandomScenarios(seed).draw();
  }

  /** The same, with a random mix of all that a real operator has. */
  public static Scenario operator(long seed) {
    return new RandomOperator(Seeds.random(seed, 1)).dress(scenario(seed));
  }

  private Scenario draw() {
    List<Site> sites =
        IntStream.rangeClosed(0, random.nextInt(8))
            .mapToObj(n -> new Site("s" + n, "", anywhere(), plugs()))
            .toList();
    List<Depot> depots =
        IntStream.rangeClosed(0, random.nextInt(4))
            .mapToObj(
                n -> new Depot("d" + n, "", anywhere(), OptionalInt.of(1 + random.nextInt(4))))
            .toList();
    drawSettings();
    Layout layout = Layout.NONE;
    for (int left = random.nextInt(4); left > 0; left--) {
      layout = layout.plus(sites.get(random.nextInt(sites.size())), 1, 50);
    }
    var day = new TripSource.RecordedDay("", trips());
    var inputs = Inputs.of(sites, depots, new TripSource.Recorded(List.of(day)));
    return Scenario.of("Random", inputs, settings).withLayout(layout);
  }

  /** Times in whole minutes and a few popular places, so that ties occur. */
  private List<Trip> trips() {
    List<LatLon> popular = Stream.generate(this::anywhere).limit(3).toList();
    Supplier<LatLon> end =
        () -> random.nextInt(4) == 0 ? popular.get(random.nextInt(3)) : anywhere();
    int[] minutes = random.ints(random.nextInt(150), 390, 1320).sorted().toArray();
    return IntStream.range(0, minutes.length)
        .mapToObj(
            n ->
                new Trip(
                    "r" + n,
                    60 * minutes[n],
                    end.get(),
                    end.get(),
                    random.nextInt(3) > 0 ? 1 : 1 + random.nextInt(5)))
        .toList();
  }

  private void drawSettings() {
    List<Policy> policies = List.of(Policy.values());
    settings = settings.with(Keys.POLICY, policies.get(random.nextInt(policies.size())));
    settings = settings.with(Keys.SEATS, 1 + random.nextInt(8));
    sometimes(Keys.BATTERY_KWH, 5, 60);
    sometimes(Keys.START_SOC, 0, 0.7);
    sometimes(Keys.TARGET_SOC, 0.8, 1);
    sometimes(Keys.THRESHOLD_SOC, 0.2, 0.5);
    sometimes(Keys.RESERVE_SOC, 0, 0.2);
    sometimes(Keys.WINTER_FACTOR, 1, 1.5);
    sometimes(Keys.SPEED_KMH, 15, 70);
    sometimes(Keys.DETOUR_FACTOR, 1, 1.5);
    sometimes(Keys.ALPHA, 0, 1);
    sometimes(Keys.BETA, 0, 0.1);
    sometimes(Keys.EPOCH_MIN, 5, 60);
    sometimes(Keys.MAX_WAIT_MIN, 5, 40);
    sometimes(Keys.MAX_DETOUR_MIN, 0, 20);
    sometimes(Keys.BOARDING_MIN, 0, 2);
    sometimes(Keys.PLUG_IN_MIN, 0, 5);
    sometimes(Keys.TAPER_SOC, 0.1, 0.9);
    if (random.nextInt(3) == 0) {
      settings = settings.with(Keys.CONGESTION, random.doubles(24, 0.7, 2.5).boxed().toList());
    }
    if (random.nextInt(3) == 0) {
      settings = settings.with(Keys.PUBLIC_OCCUPANCY, random.doubles(24).boxed().toList());
      settings = settings.with(Keys.RESERVED, random.nextBoolean());
    }
  }

  private void sometimes(Setting<Double> setting, double least, double most) {
    if (random.nextInt(3) == 0) {
      settings = settings.with(setting, least + (most - least) * random.nextDouble());
    }
  }

  private List<PlugGroup> plugs() {
    return Stream.generate(
            () -> PlugGroup.of(1 + random.nextInt(2), POWERS_KW[random.nextInt(POWERS_KW.length)]))
        .limit(1 + random.nextInt(2))
        .toList();
  }

  private LatLon anywhere() {
    return CENTRE.moved(spanKm * random.nextDouble(), spanKm * random.nextDouble());
  }
}
