package org.chargeplan.siting.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.chargeplan.testing.Line.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chargeplan.demand.Day;
import org.chargeplan.evaluation.Interval;
import org.chargeplan.evaluation.Prices;
import org.chargeplan.evaluation.Validation;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Seeds;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.Edits;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.demand.Zone;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Objective;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.Candidate;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.scenario.sites.Placement;
import org.chargeplan.scenario.sites.PlugGroup;
import org.chargeplan.scenario.sites.Site;
import org.chargeplan.simulation.Figures;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.siting.Firmness;
import org.chargeplan.testing.Line;
import org.chargeplan.testing.RandomScenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SearchTest {
  private static final Workers ONE = new Workers(1);

  @ParameterizedTest
  @EnumSource(names = {"OCP_A", "FCFS", "LOOKAHEAD"})
  void autoFindsTheTrueOptimumOfACaseSmallEnoughToEnumerate(Policy policy) {
    Simulator simulator = simulator(town().with(Keys.POLICY, policy).with(Keys.SEARCH_EFFORT, 0.3));
    List<Candidate> sites = simulator.scenario().candidates();
    var all = new ArrayList<Layout>();
    for (int first = 0; first < sites.size(); first++) {
      for (int second = first; second < sites.size(); second++) {
        all.add(Layout.NONE.plus(sites.get(first), 1, 50).plus(sites.get(second), 1, 50));
      }
    }
    List<Double> idleMin =
        simulator.run(all, Day.Use.PLAIN.first(150), Workers.allCores(), Progress.NONE).stream()
            .map(days -> Figures.mean(days).idleMin())
            .toList();

    Layout found = search(simulator, Method.AUTO).layout();

    // The enumeration's own means are uncertain by about a per cent.
    assertThat(idleMin.get(all.indexOf(found))).isLessThan(1.015 * Collections.min(idleMin));
    assertThat(idleMin.stream().filter(each -> each < 1.015 * Collections.min(idleMin)))
        .hasSizeLessThan(5);
  }

  @ParameterizedTest
  @EnumSource
  void theResultIsTheSameOnAnyNumberOfThreads(Method method) {
    Simulator simulator = simulator(town());

    assertThat(LayoutSearch.run(simulator, method, new Workers(3), Progress.NONE, each -> {}))
        .isEqualTo(search(simulator, method));
  }

  @ParameterizedTest
  @EnumSource
  void pinsExclusionsAndLimitsHoldInEveryLayoutTried(Method method) {
    Scenario town = town().with(Keys.NEW_CHARGERS, 5).with(Keys.MAX_PER_SITE, 2);
    List<Candidate> sites = town.candidates();
    Edits edits =
        Edits.NONE
            .withPins(Layout.NONE.plus(sites.get(5), 1, 50))
            .withExcluded(sites.get(0).id(), true)
            .withCandidate(sites.get(1).withMaxChargers(OptionalInt.of(1)));

    assertThat(tried(search(simulator(town.withEdits(edits)), method)))
        .allSatisfy(
            layout -> {
              assertThat(layout.chargers()).isEqualTo(5);
              assertThat(layout.chargersAt("s5")).isPositive();
              assertThat(layout.chargersAt("s0")).isZero();
              assertThat(layout.chargersAt("s1")).isLessThanOrEqualTo(1);
              assertThat(layout.placements()).allMatch(placement -> placement.chargers() <= 2);
            });
  }

  @ParameterizedTest
  @EnumSource
  void noLayoutExceedsTheBudgetOrAGridLimit(Method method) {
    int built = 0;
    for (long seed = 0; seed < 25; seed++) {
      Random random = Seeds.random(seed, 1);
      double budget = random.nextInt(400_000);
      double gridKw = 20 + random.nextInt(250);
      Scenario drawn = quick(RandomScenarios.scenario(seed));
      Candidate first =
          drawn.candidates().get(0).withGridLimitKw(OptionalDouble.of(random.nextInt(60)));
      Scenario scenario =
          drawn
              .with(Keys.BUDGET, budget)
              .with(Keys.GRID_LIMIT_KW, gridKw)
              .with(Keys.SITE_COST, (double) random.nextInt(30_000))
              .with(Keys.OBJECTIVE, List.of(Objective.values()).get(random.nextInt(3)))
              .withEdits(Edits.NONE.withCandidate(first));

      for (Layout layout : tried(search(simulator(scenario), method))) {
        built += layout.chargers();
        assertThat(new Prices(scenario).investment(layout))
            .as("seed %d", seed)
            .isLessThanOrEqualTo(budget);
        for (String site : layout.siteIds()) {
          assertThat(
                  layout.at(site).stream()
                      .mapToDouble(each -> each.chargers() * each.powerKw())
                      .sum())
              .as("seed %d", seed)
              .isLessThanOrEqualTo(
                  site.equals(first.id()) ? first.gridLimitKw().orElseThrow() : gridKw);
        }
      }
    }
    assertThat(built).isPositive();
  }

  @Test
  void aBudgetBuysTheCheapestTypeThatVehiclesCanUseInFull() {
    Scenario scenario =
        lowAtOpening()
            .set("plan.budget", 100)
            .set("plan.charger_types", "30:10 60:40 150:90")
            .scenario();

    assertThat(search(simulator(scenario), Method.AUTO).layout().placements())
        .extracting(Placement::id, Placement::chargers, Placement::powerKw)
        .containsExactly(tuple("c2", 1, 60.0));
  }

  @ParameterizedTest
  @CsvSource({"500000, 1", "600000, 0"})
  void theLeastYearlyCostBuildsOnlyWhatPaysForItself(int price, int chargers) {
    // The charger saves 183 minutes a day: 55,632 a year at 60 an hour for 304 days.
    Scenario scenario =
        lowAtOpening()
            .set("plan.objective", "cost")
            .set("plan.budget", 1e6)
            .set("plan.charger_types", "60:" + price)
            .set("cost.vehicle_hour", 60)
            .set("cost.operating_days", 304)
            .scenario();

    assertThat(search(simulator(scenario), Method.AUTO).layout().chargers()).isEqualTo(chargers);
  }

  @Test
  void ridersServedAndIdleTimeCanWantDifferentSites() {
    // Without a charger in reach the second vehicle is stranded, and loses no time to charging.
    Line world = lowAtOpening().vehicle(200).candidate(200).trip(300, 200, 205);
    Function<String, List<String>> sites =
        objective ->
            search(simulator(world.set("plan.objective", objective).scenario()), Method.AUTO)
                .layout()
                .siteIds();

    assertThat(sites.apply("served")).containsExactly("c3");
    assertThat(sites.apply("idle")).containsExactly("c2");
  }

  @ParameterizedTest
  @EnumSource
  void cancellingKeepsTheBestSoFar(Method method) {
    var seen = new ArrayList<ConvergencePoint>();
    Progress untilThird =
        new Progress() {
          @Override
          public void report(String stage, double fraction) {}

          @Override
          public boolean isCancelled() {
            return seen.size() >= 3;
          }
        };

    SearchResult result = LayoutSearch.run(simulator(town()), method, ONE, untilThird, seen::add);

    assertThat(result.cancelled()).isTrue();
    assertThat(result.layout()).isEqualTo(seen.get(seen.size() - 1).best());
  }

  @ParameterizedTest
  @EnumSource
  void noNewChargersGainNothing(Method method) {
    Simulator simulator =
        simulator(town().with(Keys.NEW_CHARGERS, 0).with(Keys.VALIDATION_DAYS, 3));
    SearchResult result = search(simulator, method);

    Validation validation =
        Validation.of(simulator, result.layout(), result.kmeans(), ONE, Progress.NONE);

    assertThat(result.layout()).isEqualTo(Layout.NONE);
    assertThat(validation.againstKmeans().gain()).isEqualTo(new Interval(0, 0, 0));
  }

  @ParameterizedTest
  @EnumSource
  void withNoRequestsOrOnlyOnePossibleLayoutItStillAnswers(Method method) {
    Scenario empty = town().with(Keys.REQUESTS_PER_DAY, 0);
    Scenario full = town().with(Keys.MAX_PER_SITE, 1).with(Keys.NEW_CHARGERS, 6);

    assertThat(search(simulator(empty), method).layout().chargers()).isEqualTo(2);
    assertThat(search(simulator(full), method).layout().siteIds()).hasSize(6);
  }

  @Test
  void moreChargersThanTheSitesCanHoldIsRefused() {
    Simulator simulator = simulator(town().with(Keys.MAX_PER_SITE, 1).with(Keys.NEW_CHARGERS, 7));

    assertThatThrownBy(() -> search(simulator, Method.AUTO))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("room for 6");
  }

  @Test
  void kmeansMovesEachCentreToTheNearestSiteWithRoom() {
    Line world =
        line()
            .vehicle(0)
            .candidate(9)
            .candidate(12)
            .candidate(31)
            .candidate(50)
            .trip(1, 0, 10)
            .trip(2, 0, 10)
            .trip(3, 0, 10)
            .trip(4, 0, 10)
            .trip(5, 0, 30)
            .set("plan.max_per_site", 1);

    assertThat(KMeans.layout(simulator(world.set("plan.new_chargers", 2).scenario())).siteIds())
        .containsExactly("c1", "c3");
    assertThat(KMeans.layout(simulator(world.set("plan.new_chargers", 3).scenario())).siteIds())
        .containsExactly("c1", "c2", "c3");
  }

  @ParameterizedTest
  @CsvSource({"100, none, 60", "100, 40, 30", "39, none, 30"})
  void kmeansBuysTheNearestTypeThatCanBeBuilt(int budget, String gridKw, double powerKw) {
    Line world =
        lowAtOpening()
            .set("plan.charger_types", "30:10 60:40 150:90")
            .set("plan.budget", budget)
            .set("plan.grid_limit_kw", gridKw);

    assertThat(KMeans.layout(simulator(world.scenario())).placements())
        .extracting(Placement::powerKw)
        .containsOnly(powerKw);
  }

  @Test
  void firmnessGivesWhatIsLostWithoutASiteAndWhichNeighboursDoAsWell() {
    Simulator simulator = simulator(lowAtOpening().candidate(0.1).scenario());
    Layout layout = Layout.NONE.plus(simulator.scenario().openCandidates().get(1), 1, 60);

    Firmness site = Firmness.of(simulator, layout, ONE, Progress.NONE).get(0);

    assertThat(site.lostMin().mean()).isCloseTo(244 - 61, within(1e-6));
    assertThat(site.use().busyShare()).isCloseTo(61 / 600.0, within(1e-6));
    assertThat(site.nearby())
        .extracting(other -> other.site().id(), Firmness.Alternative::doesAsWell)
        .containsExactly(tuple("c3", true), tuple("c1", false));
  }

  @ParameterizedTest
  @CsvSource({"0.01, 100, 10", "1, 2, 10", "1, 25, 25", "1, 100, 60"})
  void firmnessRestsOnTenDaysAtLeast(double effort, int validationDays, int days) {
    Simulator simulator =
        simulator(
            lowAtOpening()
                .set("search.effort", effort)
                .set("search.validation_days", validationDays)
                .scenario());
    Layout layout = Layout.NONE.plus(simulator.scenario().openCandidates().get(1), 1, 60);

    assertThat(Firmness.of(simulator, layout, ONE, Progress.NONE).get(0).days()).isEqualTo(days);
  }

  /** One vehicle that must charge at once: 244 minutes where it stands, or 61 with a new plug. */
  private static Line lowAtOpening() {
    return line()
        .vehicle(0)
        .charger(0, 15)
        .candidate(5)
        .candidate(0)
        .startKwh(19)
        .set("plan.new_chargers", 1)
        .set("search.effort", 0.1);
  }

  /** Six vehicles, six slow sites, and two chargers to place. */
  private static Scenario town() {
    LatLon centre = new LatLon(49.6, 6.1);
    List<Site> sites =
        IntStream.range(0, 6)
            .mapToObj(
                n ->
                    new Site(
                        "s" + n,
                        "",
                        centre.moved(7 * (n % 3), n < 3 ? 0 : 9),
                        List.of(PlugGroup.of(2, 11))))
            .toList();
    List<Depot> depots =
        List.of(
            new Depot("d1", "", centre, OptionalInt.of(4)),
            new Depot("d2", "", centre.moved(14, 8), OptionalInt.of(2)));
    var zones =
        List.of(
            new Zone("a", "", centre.moved(2, 2), 3, 4),
            new Zone("b", "", centre.moved(12, 7), 2, 4));
    return quick(
            Scenario.of(
                "Town", Inputs.of(sites, depots, new TripSource.Zones(zones)), Settings.DEFAULTS))
        .with(Keys.REQUESTS_PER_DAY, 120)
        .with(Keys.NEW_CHARGERS, 2);
  }

  private static Scenario quick(Scenario scenario) {
    return scenario
        .with(Keys.SEARCH_EFFORT, 0.02)
        .with(Keys.RBF_RUNS, 12)
        .with(Keys.RBF_RESTARTS, 2);
  }

  private static Simulator simulator(Scenario scenario) {
    return Simulator.of(scenario, Progress.NONE);
  }

  private static SearchResult search(Simulator simulator, Method method) {
    return LayoutSearch.run(simulator, method, ONE, Progress.NONE, each -> {});
  }

  private static List<Layout> tried(SearchResult result) {
    return Stream.concat(
            Stream.of(result.layout(), result.kmeans()),
            result.history().stream().map(ConvergencePoint::layout))
        .toList();
  }
}
