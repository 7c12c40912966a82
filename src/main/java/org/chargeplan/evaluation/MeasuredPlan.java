package org.chargeplan.evaluation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;

/**
 * A whole plan on some days, against a target for the share served.
 *
 * @param cost of a year of its mean day
 * @param yearlyCost the same total, with its interval
 */
public record MeasuredPlan(
    FleetPlan plan,
    double targetShare,
    List<Figures> days,
    double investment,
    YearlyCost cost,
    Interval yearlyCost) {
  /** A cheap plan that misses the target may serve this much less and still count as closest. */
  static final double SAME_SHARE = 0.005;

  public static MeasuredPlan of(
      FleetPlan plan, double targetShare, List<Figures> days, Prices prices) {
    double investment = plan.investment(prices);
    return new MeasuredPlan(
        plan,
        targetShare,
        days,
        investment,
        prices.ofWholePlan(investment, plan.vehicles(), Figures.mean(days)),
        Interval.of(
            days.stream()
                .mapToDouble(day -> prices.ofWholePlan(investment, plan.vehicles(), day).total())
                .toArray()));
  }

  /**
   * The cheapest that meets a target. If none does, the cheapest of those that come about as close
   * as any. Of equals, the first.
   */
  public static MeasuredPlan best(List<MeasuredPlan> plans, double targetShare) {
    List<MeasuredPlan> all = plans.stream().map(each -> each.against(targetShare)).toList();
    boolean anyMeets = all.stream().anyMatch(MeasuredPlan::meetsTarget);
    double most = all.stream().mapToDouble(each -> each.servedShare().mean()).max().orElseThrow();
    return all.stream()
        .filter(
            each -> anyMeets ? each.meetsTarget() : each.servedShare().mean() >= most - SAME_SHARE)
        .min(Comparator.comparingDouble(each -> each.yearlyCost().mean()))
        .orElseThrow();
  }

  public Figures mean() {
    return Figures.mean(days);
  }

  public Interval servedShare() {
    return Interval.of(days, Figure.SERVED_SHARE);
  }

  /** Whether even the lower end of the interval reaches the target. */
  public boolean meetsTarget() {
    return servedShare().low() >= targetShare;
  }

  public MeasuredPlan against(double otherShare) {
    return new MeasuredPlan(plan, otherShare, days, investment, cost, yearlyCost);
  }

  /** How much less this costs a year than another plan on the same days, paired by day. */
  public Interval savingOn(MeasuredPlan other, Prices prices) {
    return Interval.of(dailySavingsOn(other, prices));
  }

  double[] dailySavingsOn(MeasuredPlan other, Prices prices) {
    double[] savings = new double[Math.min(days.size(), other.days.size())];
    Arrays.setAll(savings, day -> other.costOf(day, prices) - costOf(day, prices));
    return savings;
  }

  private double costOf(int day, Prices prices) {
    return prices.ofWholePlan(investment, plan.vehicles(), days.get(day)).total();
  }
}
