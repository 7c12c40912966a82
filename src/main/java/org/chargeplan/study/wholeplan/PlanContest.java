package org.chargeplan.study.wholeplan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.chargeplan.demand.Day;
import org.chargeplan.evaluation.CostItem;
import org.chargeplan.evaluation.FleetPlan;
import org.chargeplan.evaluation.MeasuredPlan;
import org.chargeplan.evaluation.PlanTrials;
import org.chargeplan.evaluation.YearlyCost;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.simulation.Figure;

/**
 * Holds the best plan for one target, and lets other plans challenge it, each at its own best fleet
 * size. A challenger starts at the holder's size and is dropped once no size could make it cheaper,
 * so most challenges cost one or two simulated plans.
 */
final class PlanContest {
  /** Large fleets are sized to this share of a fleet, not to the vehicle. */
  private static final double RESOLUTION = 0.004;

  /** Keeps the ratio of two shares of rejected requests finite. */
  private static final double SHARE_FLOOR = 0.002;

  /**
   * A fleet is large enough if doubling it closes less than this share of the gap to the target.
   */
  private static final double LEAST_PROGRESS = 0.1;

  private static final int MOST_REPAIRS = 4;

  /** A plan that lacks only the margin above the target is validated if it saves this share. */
  private static final double TEMPTING_SAVING = 0.03;

  private static final int MOST_TEMPTING = 3;

  private final PlanTrials trials;
  private final double targetShare;
  private final int leastVehicles;
  private final Consumer<FleetPlan> onTried;
  private final List<FleetPlan> holders = new ArrayList<>();
  private final Set<FleetPlan> offered = new LinkedHashSet<>();

  /** By how many per cent rejections fall with one per cent more vehicles, as last seen. */
  private double elasticity = 4;

  /**
   * @param onTried is told of each plan after it has had its chance
   */
  PlanContest(
      PlanTrials trials, double targetShare, int leastVehicles, Consumer<FleetPlan> onTried) {
    this.trials = trials;
    this.targetShare = targetShare;
    this.leastVehicles = leastVehicles;
    this.onTried = onTried;
  }

  /** A contest that nobody watches, for fleets of any size. */
  static PlanContest quiet(PlanTrials trials, double targetShare) {
    return new PlanContest(trials, targetShare, 1, plan -> {});
  }

  double targetShare() {
    return targetShare;
  }

  boolean isEmpty() {
    return holders.isEmpty();
  }

  FleetPlan best() {
    return holders.get(holders.size() - 1);
  }

  boolean isMet() {
    return !isEmpty() && trials.meets(best(), targetShare);
  }

  /** Sets a plan against the holder as it is, with no other fleet size. */
  void offer(FleetPlan plan) {
    offered.add(plan);
    if (isEmpty() || trials.isBetter(plan, best(), targetShare)) {
      holders.add(plan);
    }
  }

  /** Finds the best fleet size for a plan's other choices. Returns whether it won. */
  boolean challenge(FleetPlan design) {
    int before = holders.size();
    int start = Math.max(leastVehicles, isEmpty() ? design.vehicles() : best().vehicles());
    smallestFleet(design.withVehicles(start)).ifPresent(this::addWhileItPays);
    return holders.size() > before;
  }

  /** The holder on fresh days, or a much cheaper near miss if that meets the target there. */
  MeasuredPlan validate(List<Day> days) {
    if (!isMet()) {
      return trials.on(days, best(), targetShare);
    }
    var measured = new ArrayList<>(List.of(validateHolder(days)));
    offered.stream()
        .filter(plan -> cost(plan) < (1 - TEMPTING_SAVING) * cost(best()))
        .filter(plan -> trials.look(plan).servedShare().mean() >= targetShare)
        .sorted(Comparator.comparingDouble(plan -> -trials.safeShare(plan)))
        .limit(MOST_TEMPTING)
        .forEach(plan -> measured.add(trials.on(days, plan, targetShare)));
    return MeasuredPlan.best(measured, targetShare);
  }

  /**
   * If the holder just misses the target on fresh days, the nearest dearer plans get their turn: an
   * earlier holder that served more, then a larger fleet.
   */
  private MeasuredPlan validateHolder(List<Day> days) {
    MeasuredPlan measured = trials.on(days, best(), targetShare);
    var turns = new ArrayDeque<FleetPlan>();
    for (FleetPlan earlier : holders) {
      if (earlier.vehicles() == best().vehicles()
          && trials.safeShare(earlier) > trials.safeShare(best())) {
        turns.push(earlier);
      }
    }
    FleetPlan larger = best();
    for (int repair = 0; repair < MOST_REPAIRS && !measured.meetsTarget(); repair++) {
      if (repair == 0 && !turns.isEmpty()) {
        measured = trials.on(days, turns.pop(), targetShare);
      } else {
        double ratio = rejectedRatio(measured.servedShare().low());
        larger = larger.withVehicles(Math.max(next(larger.vehicles()), scaled(larger, ratio)));
        measured = trials.on(days, larger, targetShare);
      }
    }
    return measured;
  }

  /** Brackets the size by estimates, with steps that double while they fall on the same side. */
  private Optional<FleetPlan> smallestFleet(FleetPlan first) {
    int tooFew = leastVehicles - 1;
    int enough = Integer.MAX_VALUE;
    int run = 0;
    FleetPlan plan = first;
    FleetPlan lastDoubled = first;
    while (true) {
      boolean meets = attempt(plan);
      int vehicles = plan.vehicles();
      run = meets ? Math.max(0, run) + 1 : Math.min(0, run) - 1;
      enough = meets ? vehicles : enough;
      tooFew = meets ? tooFew : vehicles;
      if (enough <= next(tooFew)) {
        return Optional.of(plan.withVehicles(enough));
      }
      if (!meets && enough == Integer.MAX_VALUE) {
        boolean doubled = vehicles >= 2 * lastDoubled.vehicles();
        if (isHopeless(plan) || (doubled && isSaturated(lastDoubled, plan))) {
          return Optional.empty();
        }
        lastDoubled = doubled ? plan : lastDoubled;
      }
      int stride = (next(vehicles) - vehicles) << Math.min(20, Math.max(0, Math.abs(run) - 2));
      int aim = scaled(plan, rejectedRatio(trials.safeShare(plan)));
      aim = meets ? Math.min(aim, vehicles - stride) : Math.max(aim, vehicles + stride);
      if (aim <= tooFew || aim >= enough) {
        aim = (tooFew + enough + 1) / 2;
      }
      FleetPlan following = plan.withVehicles(Math.min(aim, Keys.MAX_VEHICLES));
      learnElasticity(plan, following);
      plan = following;
    }
  }

  /** Where rejections are dear, more vehicles than the target needs can cost less. */
  private void addWhileItPays(FleetPlan smallest) {
    FleetPlan plan = smallest;
    int stride = next(plan.vehicles()) - plan.vehicles();
    while (plan.vehicles() + stride <= Keys.MAX_VEHICLES
        && leastCostWithMore(plan) < cost(best())
        && leastCostWithMore(plan) < cost(plan)) {
      FleetPlan larger = plan.withVehicles(plan.vehicles() + stride);
      attempt(larger);
      if (trials.isBetter(larger, plan, targetShare)) {
        plan = larger;
        stride *= 2;
      } else if (stride > next(plan.vehicles()) - plan.vehicles()) {
        stride = next(plan.vehicles()) - plan.vehicles();
      } else {
        return;
      }
    }
  }

  private boolean attempt(FleetPlan plan) {
    trials.meets(plan, targetShare);
    offer(plan);
    onTried.accept(plan);
    return trials.meets(plan, targetShare);
  }

  /** For a plan that misses the target: whether no larger fleet could make it the holder. */
  private boolean isHopeless(FleetPlan plan) {
    double requests = trials.look(plan).mean().get(Figure.REQUESTS);
    // Twice a vehicle for each request leaves room for those that are at the wrong depot.
    if (plan.vehicles() >= Math.min(Keys.MAX_VEHICLES, 2 * requests + 10)) {
      return true;
    }
    return isMet()
        ? leastCostWithMore(plan) >= cost(best())
        : !plan.equals(best()) && plan.vehicles() <= best().vehicles();
  }

  private boolean isSaturated(FleetPlan half, FleetPlan plan) {
    double before = trials.look(half).servedShare().mean();
    double after = trials.look(plan).servedShare().mean();
    // A fleet that is far too small closes little of the gap, but doubles what it serves.
    return after - before < LEAST_PROGRESS * (targetShare - before) && after <= 1.2 * before;
  }

  /** A hopeful guess at the cost with the next larger fleet. */
  private double leastCostWithMore(FleetPlan plan) {
    YearlyCost cost = trials.look(plan).cost();
    double growth = next(plan.vehicles()) / (double) plan.vehicles();
    return cost.total()
        + (growth - 1) * (cost.of(CostItem.VEHICLES) + cost.of(CostItem.DRIVERS))
        - (1 - StrictMath.pow(growth, -2 * elasticity)) * cost.of(CostItem.REJECTIONS);
  }

  private void learnElasticity(FleetPlan one, FleetPlan other) {
    double growth = StrictMath.log(other.vehicles() / (double) one.vehicles());
    if (Math.abs(growth) > 0.05) {
      double fall =
          StrictMath.log(
              rejectedRatio(trials.safeShare(one)) / rejectedRatio(trials.safeShare(other)));
      elasticity = Math.max(1, Math.min(12, fall / growth));
    }
  }

  /** The share that is rejected, against what the target allows. */
  private double rejectedRatio(double servedShare) {
    return (1 - servedShare + SHARE_FLOOR) / (1 - targetShare + SHARE_FLOOR);
  }

  /** The size that would bring such a ratio to 1, within half and twice the plan's. */
  private int scaled(FleetPlan plan, double rejectedRatio) {
    double factor = Math.max(0.5, Math.min(2, StrictMath.pow(rejectedRatio, 1 / elasticity)));
    return (int) Math.min(Keys.MAX_VEHICLES, Math.ceil(plan.vehicles() * factor));
  }

  private double cost(FleetPlan plan) {
    return trials.look(plan).cost().total();
  }

  private static int next(int vehicles) {
    return Math.min(Keys.MAX_VEHICLES, vehicles + Math.max(1, (int) (RESOLUTION * vehicles)));
  }
}
