package org.chargeplan.siting.search;

import org.chargeplan.evaluation.Prices;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Objective;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;

/** The objective as a number for a day. */
record Goal(Objective objective, Prices prices) {
  /** Idle time only decides between plans that serve about as many riders. */
  private static final double RIDERS_PER_IDLE_MIN = 1e-4;

  static Goal of(Scenario scenario) {
    return new Goal(scenario.settings().get(Keys.OBJECTIVE), new Prices(scenario));
  }

  /** As the planner reads it. */
  double value(Layout layout, Figures day) {
    return switch (objective) {
      case IDLE -> day.idleMin();
      case SERVED -> day.get(Figure.RIDERS_SERVED);
      case COST -> prices.yearlyCost(layout, day);
    };
  }

  /** The value, turned so that less is better. */
  double loss(Layout layout, Figures day) {
    return objective == Objective.SERVED
        ? RIDERS_PER_IDLE_MIN * day.idleMin() - value(layout, day)
        : value(layout, day);
  }

  /**
   * The loss with the charging that was put off added back. Idle time also falls when batteries end
   * the day emptier or riders are turned down; neither is a merit of a layout, and the first is
   * most of the noise of a day.
   *
   * @param usual the mean day of the baseline, which prices a kWh and a request in minutes
   */
  double fairLoss(Layout layout, Figures day, Figures usual) {
    double owedMin =
        usual.get(Figure.IDLE_MIN_PER_KWH)
            * (day.get(Figure.USED_KWH) - day.get(Figure.CHARGED_KWH));
    double rejected = day.get(Figure.REQUESTS) - day.get(Figure.SERVED);
    double minPerRequest =
        usual.get(Figure.IDLE_MIN_PER_KWH)
            * usual.get(Figure.USED_KWH)
            / Math.max(1, usual.get(Figure.SERVED));
    return loss(layout, day)
        + switch (objective) {
          case IDLE -> owedMin + rejected * minPerRequest;
          case SERVED -> 0;
          case COST -> prices.yearlyIdleCost(owedMin);
        };
  }
}
