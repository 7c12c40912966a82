package org.chargeplan.study.wholeplan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.chargeplan.evaluation.MeasuredPlan;
import org.chargeplan.evaluation.PriceSwitch;
import org.chargeplan.evaluation.Unworkable;
import org.chargeplan.simulation.dispatch.Rejection;

/**
 * The cheapest plan found that meets the target, and the evidence for it, all on the same fresh
 * days. If nothing meets the target, the recommended plan is the one that comes closest.
 *
 * @param asItIs the scenario's own fleet, policy and layout
 * @param noBuild no new chargers or plugs, with its own best fleet size and policy
 * @param atDepots new chargers only at the depots, likewise
 * @param frontier the cheapest plan for each of a few targets, by rising target, its own included
 * @param obstacle present if the target is missed
 * @param unworkable if present, it is the verdict
 */
public record WholePlan(
    MeasuredPlan recommended,
    MeasuredPlan asItIs,
    MeasuredPlan noBuild,
    MeasuredPlan atDepots,
    List<MeasuredPlan> frontier,
    List<Stress> stress,
    List<SiteRobustness> sites,
    List<PriceSwitch> priceSwitches,
    Optional<Obstacle> obstacle,
    Optional<Unworkable> unworkable,
    List<String> warnings) {
  /**
   * What keeps the closest plan from the target.
   *
   * @param commonest the commonest reason for its rejections
   * @param budgetSpent whether the budget leaves no room for another charger
   */
  public record Obstacle(Optional<Rejection> commonest, boolean budgetSpent) {}

  /** The vehicles that the new chargers replace; empty unless both plans meet the target. */
  public OptionalInt vehiclesReplaced() {
    return recommended.meetsTarget() && noBuild.meetsTarget()
        ? OptionalInt.of(noBuild.plan().vehicles() - recommended.plan().vehicles())
        : OptionalInt.empty();
  }

  WholePlan with(List<Stress> stressed, List<SiteRobustness> tested) {
    return new WholePlan(
        recommended,
        asItIs,
        noBuild,
        atDepots,
        frontier,
        stressed,
        tested,
        priceSwitches,
        obstacle,
        unworkable,
        warnings);
  }
}
