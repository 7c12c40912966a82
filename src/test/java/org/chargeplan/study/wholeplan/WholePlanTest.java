package org.chargeplan.study.wholeplan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.chargeplan.evaluation.CostItem;
import org.chargeplan.evaluation.DayStore;
import org.chargeplan.evaluation.Evaluator;
import org.chargeplan.evaluation.FleetPlan;
import org.chargeplan.evaluation.MeasuredPlan;
import org.chargeplan.evaluation.PriceSwitch;
import org.chargeplan.evaluation.Prices;
import org.chargeplan.evaluation.Town;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.Edits;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.ChargerType;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.sites.Candidate;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figures;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.simulation.dispatch.Rejection;
import org.chargeplan.siting.space.Layouts;
import org.chargeplan.siting.space.SiteLimits;
import org.chargeplan.testing.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WholePlanTest {
  private static final Workers TWO = new Workers(2);

  /** A quick search in a town where the target takes about five vehicles. */
  private static final String QUICK =
      "demand.requests_per_day=50; service.max_wait_min=25; service.target_share=0.9;"
          + " search.validation_days=10";

  private static WholePlanResult search(Scenario scenario, Workers workers) {
    return WholePlanSearch.run(scenario, DayStore.inMemory(), workers, Progress.NONE, point -> {});
  }

  private static WholePlan plan(Scenario scenario) {
    return search(scenario, TWO).checked().orElseThrow();
  }

  /** The town with room for one charger at each of two sites, and none at the depots. */
  static Scenario enumerable(String settings) {
    Scenario town =
        Town.with(
                QUICK
                    + "; fleet.battery_kwh=20; plan.max_per_site=1; plan.charger_types=50:40000;"
                    + " search.effort=0.2; search.validation_days=30; "
                    + settings)
            .withDepotsAsCandidates();
    Edits edits = town.edits();
    for (Candidate site : town.candidates()) {
      edits = edits.withExcluded(site.id(), !Set.of("s0", "s4").contains(site.id()));
    }
    return town.withEdits(edits);
  }

  /** Every fleet up to a size under every policy with every layout, on the validation days. */
  static MeasuredPlan cheapestOfAll(Scenario scenario, int mostVehicles) {
    var layouts = new ArrayList<>(List.of(Layout.NONE));
    for (Candidate site : scenario.openCandidates()) {
      List.copyOf(layouts).forEach(layout -> layouts.add(layout.plus(site, 1, 50)));
    }
    double targetShare = scenario.settings().get(Keys.TARGET_SHARE);
    var all = new ArrayList<MeasuredPlan>();
    for (int vehicles = 1; vehicles <= mostVehicles; vehicles++) {
      for (Policy policy : Policy.values()) {
        var bare = new FleetPlan(vehicles, policy, Layout.NONE, List.of());
        Simulator simulator = Simulator.of(bare.applyTo(scenario), Progress.NONE);
        List<List<Figures>> runs =
            simulator.run(layouts, simulator.validationDays(), TWO, Progress.NONE);
        for (int at = 0; at < layouts.size(); at++) {
          all.add(
              MeasuredPlan.of(
                  bare.withLayout(layouts.get(at)),
                  targetShare,
                  runs.get(at),
                  new Prices(scenario)));
        }
      }
    }
    return all.stream()
        .filter(MeasuredPlan::meetsTarget)
        .min(Comparator.comparingDouble(each -> each.yearlyCost().mean()))
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"run.seed=1", "plan.charger_types=50:3000000", "cost.rejected_request=600"})
  void theCostIsWithinOnePerCentOfTheLeastOfAllPlans(String settings) {
    Scenario scenario = enumerable(settings);
    MeasuredPlan found = plan(scenario).recommended();

    assertThat(found.meetsTarget()).isTrue();
    assertThat(found.yearlyCost().mean())
        .isCloseTo(
            cheapestOfAll(scenario, found.plan().vehicles() + 1).yearlyCost().mean(),
            withinPercentage(1));
  }

  @Test
  void theResultIsTheSameOnAnyNumberOfThreadsAndItsPartsAgree() {
    Scenario scenario = Town.with(QUICK + "; service.target_share=0.94");
    WholePlanResult result = search(scenario, new Workers(3));
    WholePlan whole = result.checked().orElseThrow();
    double cost = whole.recommended().yearlyCost().mean();

    assertThat(result).isEqualTo(search(scenario, new Workers(1)));
    assertThat(List.of(whole.asItIs(), whole.noBuild(), whole.atDepots()))
        .allMatch(other -> !other.meetsTarget() || other.yearlyCost().mean() >= cost);
    assertThat(whole.frontier().stream().filter(MeasuredPlan::meetsTarget))
        .hasSizeGreaterThan(2)
        .contains(whole.recommended())
        .isSortedAccordingTo(Comparator.comparingDouble(each -> each.yearlyCost().mean()));
    assertThat(whole.stress()).hasSize(Shock.values().length - 1);
    assertThat(whole.stress().stream().flatMap(each -> each.remedy().stream()))
        .isNotEmpty()
        .allSatisfy(
            remedy -> {
              assertThat(remedy.meetsTarget()).isTrue();
              assertThat(Layouts.holds(remedy.plan().layout(), whole.recommended().plan().layout()))
                  .isTrue();
            });
  }

  @Test
  void everyPlanThatLeadsKeepsThePinsTheExclusionsTheLimitsAndTheBudget() {
    Scenario town =
        Town.with(QUICK + "; fleet.battery_kwh=20; plan.budget=100000; plan.grid_limit_kw=60");
    Layout pins = Layout.NONE.plus(town.candidates().get(5), 1, 22);
    Scenario scenario = town.withEdits(town.edits().withPins(pins).withExcluded("s0", true));
    WholePlanResult result = search(scenario, TWO);

    assertThat(
            Stream.concat(
                result.history().stream().map(point -> point.best().plan()),
                result.best().stream()))
        .anyMatch(plan -> plan.layout().chargers() > 1)
        .allSatisfy(
            plan -> {
              assertThat(plan.investment(new Prices(scenario))).isLessThanOrEqualTo(100_000);
              assertThat(Layouts.holds(plan.layout(), pins)).isTrue();
              assertThat(plan.layout().chargersAt("s0")).isZero();
              assertThat(plan.layout().siteIds())
                  .allMatch(site -> new SiteLimits(10, 60).hold(plan.layout().at(site)));
            });
  }

  @Test
  void aFleetThatNeverRunsLowBuildsNothing() {
    WholePlan whole = plan(Town.with(QUICK + "; fleet.battery_kwh=900"));

    assertThat(whole.recommended().plan().buildsNothing()).isTrue();
    assertThat(whole.vehiclesReplaced()).hasValue(0);
  }

  @Test
  void aTargetOutOfReachGivesTheClosestPlanAndWhatStopsIt() {
    WholePlan whole =
        plan(Town.with(QUICK + "; service.max_wait_min=7; service.target_share=0.99"));

    assertThat(whole.recommended().meetsTarget()).isFalse();
    assertThat(whole.recommended().servedShare().mean())
        .isGreaterThan(whole.asItIs().servedShare().mean());
    assertThat(whole.obstacle().flatMap(WholePlan.Obstacle::commonest))
        .contains(Rejection.WAIT_TOO_LONG);
  }

  @Test
  void withNoPublicChargerAndNoFreeRefillItBuildsPlugsAtTheDepots() {
    Scenario town =
        Town.with(QUICK + "; fleet.overnight=depot; fleet.battery_kwh=90; plan.max_per_site=0");
    Scenario scenario = town.withInputs(town.inputs().withSites(List.of()));
    WholePlanResult result = search(scenario, TWO);
    MeasuredPlan found = result.checked().orElseThrow().recommended();
    Evaluator saved = Evaluator.of(Simulator.of(result.applyTo(scenario), Progress.NONE), TWO);

    assertThat(found.meetsTarget()).isTrue();
    assertThat(found.plan().addedDepotPlugs()).isBetween(1, found.plan().vehicles());
    assertThat(WholePlanSearch.judge(saved, Progress.NONE).recommended()).isEqualTo(found);
  }

  @Test
  void cancellingKeepsTheBestSoFar() {
    var seen = new ArrayList<PlanPoint>();
    WholePlanResult result =
        WholePlanSearch.run(
            Town.with(QUICK),
            DayStore.inMemory(),
            TWO,
            Town.cancelledWhen(() -> seen.size() >= 6),
            seen::add);

    assertThat(result.cancelled()).isTrue();
    assertThat(result.checked()).isEmpty();
    assertThat(result.best()).contains(seen.get(seen.size() - 1).best().plan());
  }

  @Test
  void atTheSwitchingPriceBothPlansCostTheSame() {
    Scenario scenario =
        enumerable("search.effort=0.05; search.validation_days=10; plan.charger_types=50:400000");
    WholePlan whole = plan(scenario);
    PriceSwitch dearer =
        whole.priceSwitches().stream()
            .filter(each -> each.item() == CostItem.CHARGERS)
            .findFirst()
            .orElseThrow();
    var prices =
        new Prices(
            scenario.with(
                Keys.CHARGER_TYPES, List.of(new ChargerType(50, 400_000 * dearer.factor()))));
    ToDoubleFunction<MeasuredPlan> cost =
        each -> MeasuredPlan.of(each.plan(), 0.9, each.days(), prices).cost().total();

    assertThat(cost.applyAsDouble(dearer.then()))
        .isCloseTo(cost.applyAsDouble(whole.recommended()), within(1.0));
  }

  @Test
  void carParksAreThinnedToWhereTripsEnd() {
    List<Candidate> parks =
        Stream.of(0.0, 5.0, 5.1, 9.0, 40.0)
            .map(km -> Candidate.at("p" + km, "", Line.at(km)))
            .toList();
    List<LatLon> ends = Stream.of(0.0, 5.0, 5.2, 5.3, 8.0).map(Line::at).toList();

    assertThat(CandidateSites.thinned(parks, ends, List.of(Line.at(0.1))))
        .extracting(Candidate::id)
        .containsExactly("p5.1", "p9.0");
  }
}
