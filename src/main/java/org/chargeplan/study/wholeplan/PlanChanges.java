package org.chargeplan.study.wholeplan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chargeplan.evaluation.CostItem;
import org.chargeplan.evaluation.Evaluator;
import org.chargeplan.evaluation.FleetPlan;
import org.chargeplan.evaluation.MeasuredPlan;
import org.chargeplan.evaluation.Prices;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Seeds;
import org.chargeplan.scenario.Edits;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.fleet.VehicleSpec;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Overnight;
import org.chargeplan.scenario.sites.Candidate;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.scenario.sites.PlugGroup;
import org.chargeplan.simulation.Figure;
import org.chargeplan.siting.search.AtDepots;
import org.chargeplan.siting.search.ReplaySearch;
import org.chargeplan.siting.space.LayoutSpace;
import org.chargeplan.siting.space.Layouts;
import org.chargeplan.siting.surrogate.ChargerChoiceReplay;
import org.chargeplan.siting.surrogate.ChargingNeeds;

/** Proposes changes to what a plan builds. All keep the pins, the limits and the budget. */
final class PlanChanges {
  /** Stands for no budget in a search that must be free to choose number and types. */
  private static final double ANY_MONEY = 1e12;

  /** The share of the service hours that a new charger is first taken to be in use. */
  private static final double FIRST_USE = 0.3;

  private final Evaluator evaluator;
  private final Scenario scenario;
  private final Prices prices;
  private final double budget;
  private final AtDepots atDepots;
  private int draws;

  PlanChanges(Evaluator evaluator) {
    this.evaluator = evaluator;
    scenario = evaluator.scenario();
    prices = new Prices(scenario);
    budget = Math.min(ANY_MONEY, scenario.settings().get(Keys.BUDGET));
    atDepots = new AtDepots(evaluator.simulator());
  }

  /** What may be built beside a plan's depot plugs. */
  LayoutSpace space(FleetPlan plan) {
    return space(scenario.edits(), moneyForChargers(plan));
  }

  /**
   * What may be added to those of a plan's chargers that work, away from closed sites. Empty if
   * they already break a limit, as a planner's own layout may.
   */
  Optional<LayoutSpace> spaceOnTopOf(FleetPlan plan, Layout working, Set<String> closedSites) {
    Edits edits = scenario.edits();
    for (String site : closedSites) {
      edits = edits.withExcluded(site, true);
    }
    double money = budget - plan.investment(prices) + prices.investment(working);
    try {
      return Optional.of(space(edits.withPins(working), money));
    } catch (InputException beyondLimits) {
      return Optional.empty();
    }
  }

  private LayoutSpace space(Edits edits, double money) {
    return new LayoutSpace(
        scenario.withEdits(edits).with(Keys.BUDGET, Math.min(ANY_MONEY, Math.max(0, money))),
        evaluator.simulator().rules().travel());
  }

  /** For each type, about as many chargers at the depots as could give a day's energy. */
  List<FleetPlan> firstGuesses(FleetPlan plan, double dailyKwh) {
    double hours = FIRST_USE * scenario.settings().service().minutes() / 60;
    List<VehicleSpec> specs = scenario.fleet().specs();
    return scenario.settings().get(Keys.CHARGER_TYPES).stream()
        .map(
            type -> {
              boolean dc = PlugGroup.of(1, type.powerKw()).dc();
              double takenKw =
                  specs.stream()
                      .mapToDouble(spec -> dc ? spec.maxDcKw() : spec.maxAcKw())
                      .map(mostKw -> Math.min(mostKw, type.powerKw()))
                      .average()
                      .orElseThrow();
              int count =
                  (int) Math.max(1, Math.min(plan.vehicles(), dailyKwh / (takenKw * hours)));
              return atDepots(plan, Collections.nCopies(count, type.powerKw()));
            })
        .distinct()
        .toList();
  }

  /** With a share of the chargers that are not pinned, of the same types, and all at the depots. */
  FleetPlan atDepots(FleetPlan plan, double share) {
    List<Double> powersKw = Layouts.powersKw(Layouts.minus(plan.layout(), scenario.edits().pins()));
    int count = (int) Math.ceil(share * powersKw.size());
    return atDepots(
        plan,
        IntStream.range(0, count)
            .mapToObj(index -> powersKw.get(index * powersKw.size() / count))
            .toList());
  }

  /** Without the less useful half of the chargers that are not pinned. */
  FleetPlan halved(FleetPlan plan, Progress progress) {
    int free = Layouts.minus(plan.layout(), scenario.edits().pins()).chargers();
    if (free == 0) {
      return plan;
    }
    var search =
        new ReplaySearch(
            space(plan), replay(plan.applyTo(scenario), 0, progress), evaluator.effort());
    return plan.withLayout(search.fewer(plan.layout(), (free + 1) / 2, progress));
  }

  /** With a plug for such a share of each depot's vehicles, as far as the budget goes. */
  FleetPlan withPlugShare(FleetPlan plan, double share) {
    List<Integer> vehicles = scenario.with(Keys.FLEET_SIZE, plan.vehicles()).fleet().vehicles();
    List<Depot> depots = scenario.depots();
    int[] missing = new int[depots.size()];
    Arrays.setAll(
        missing, at -> (int) Math.ceil(share * vehicles.get(at)) - depots.get(at).plugs());
    FleetPlan grown = plan.withDepotPlugs(List.of());
    for (int level = Arrays.stream(missing).max().orElse(0); level > 0; level--) {
      for (int at = 0; at < missing.length; at++) {
        if (missing[at] >= level) {
          grown = withPlugs(grown, depots.get(at), 1);
        }
      }
    }
    return grown;
  }

  /** Each plan with one plug more or fewer at one depot. */
  List<FleetPlan> plugNeighbours(FleetPlan plan) {
    return Stream.of(-1, 1)
        .flatMap(change -> scenario.depots().stream().map(depot -> withPlugs(plan, depot, change)))
        .filter(other -> !other.equals(plan))
        .toList();
  }

  /** Only with {@code fleet.overnight=depot} does a depot plug do what a charger there cannot. */
  boolean choosesDepotPlugs() {
    return scenario.settings().get(Keys.OVERNIGHT) == Overnight.DEPOT;
  }

  boolean isBudgetSpent(FleetPlan plan) {
    return scenario.settings().get(Keys.CHARGER_TYPES).stream()
        .allMatch(type -> plan.investment(prices) + type.cost() > budget);
  }

  /** The minutes a day that a unit of investment must save, if they are worth their vehicles. */
  double minPerMoney(MeasuredPlan plan) {
    double fleetCost = plan.cost().of(CostItem.VEHICLES) + plan.cost().of(CostItem.DRIVERS);
    double dutyMin = plan.mean().get(Figure.DUTY_MIN);
    return Math.max(
        ReplaySearch.TIE_MIN_PER_MONEY,
        prices.yearlyOwningCost(1) * dutyMin / Math.max(1e-9, fleetCost));
  }

  /** A replay of the charges of a scenario that simulates a plan. */
  ChargerChoiceReplay replay(Scenario planned, int round, Progress progress) {
    return ChargerChoiceReplay.fittedTo(
        ChargingNeeds.record(
            evaluator.variant(planned), planned.layout(), round, progress.silent()));
  }

  /** A new stream each time, in the order of asking. */
  Random random() {
    return Seeds.random(Seeds.mix(scenario.settings().get(Keys.SEED), Long.MIN_VALUE), draws++);
  }

  private FleetPlan atDepots(FleetPlan plan, List<Double> powersKw) {
    return plan.withLayout(atDepots.with(powersKw, moneyForChargers(plan)));
  }

  private double moneyForChargers(FleetPlan plan) {
    return budget - plan.withLayout(Layout.NONE).investment(prices);
  }

  /** The plan as it is, if the depot is excluded or the change is beyond the budget. */
  private FleetPlan withPlugs(FleetPlan plan, Depot depot, int change) {
    var added = new HashMap<String, Integer>();
    plan.depotPlugs().forEach(each -> added.put(each.depot().id(), each.added()));
    added.merge(depot.id(), change, Integer::sum);
    var plugs = new ArrayList<FleetPlan.DepotPlugs>();
    for (Depot each : scenario.depots()) {
      int count = added.getOrDefault(each.id(), 0);
      if (count > 0) {
        plugs.add(
            new FleetPlan.DepotPlugs(each.withPlugs(each.plugs() + count, each.powerKw()), count));
      }
    }
    FleetPlan changed = plan.withDepotPlugs(plugs);
    boolean excluded = scenario.edits().excludedSites().contains(Candidate.atDepot(depot).id());
    return excluded || changed.investment(prices) > budget ? plan : changed;
  }
}
