package org.chargeplan.study.wholeplan;

import org.chargeplan.evaluation.FleetPlan;

/**
 * One point of the chart of a search for the whole plan. Values are from the days for choosing, so
 * they flatter the best plan.
 *
 * @param number from 1
 * @param best what the search would recommend if it stopped here
 */
public record PlanPoint(int number, Tried tried, Tried best) {
  /** A plan, as far as the search has measured it. */
  public record Tried(FleetPlan plan, double yearlyCost, double servedShare, boolean meetsTarget) {}
}
