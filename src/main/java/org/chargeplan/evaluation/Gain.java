package org.chargeplan.evaluation;

import java.util.Arrays;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figures;

/**
 * What a plan gains on a baseline by the {@link ObjectiveFunction}, paired by day.
 *
 * @param savedMin lost minutes a day
 * @param share the same as a fraction of the baseline's lost minutes; 0 if it loses none
 * @param advantage in what {@code plan.objective} counts: minutes or riders a day, or money a year
 */
public record Gain(int days, Interval savedMin, Interval share, Interval advantage) {
  /** How the plan stands against the baseline. */
  public enum Standing {
    WINS,
    /** The interval includes zero, or there was only one day. */
    TIES,
    LOSES
  }

  /** The layouts matter only for what they cost. */
  public static Gain of(Scenario scenario, Layout before, Layout after, Paired paired) {
    var objective = ObjectiveFunction.against(scenario, paired.before());
    Interval savedMin = paired.change(objective::lostMin).times(-1);
    double baselineMin = objective.lostMin(Figures.mean(paired.before()));
    double[] advantages = new double[paired.before().size()];
    Arrays.setAll(
        advantages,
        day ->
            objective.loss(before, paired.before().get(day))
                - objective.loss(after, paired.after().get(day)));
    return new Gain(
        advantages.length,
        savedMin,
        savedMin.times(baselineMin > 0 ? 1 / baselineMin : 0),
        Interval.of(advantages));
  }

  public Standing standing() {
    if (days < 2 || !advantage.isClear()) {
      return Standing.TIES;
    }
    return advantage.mean() > 0 ? Standing.WINS : Standing.LOSES;
  }

  /** Whether the plan is the better bet, even if not clearly so. */
  public boolean isAhead() {
    return advantage.mean() > 0;
  }
}
