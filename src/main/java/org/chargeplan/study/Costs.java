package org.chargeplan.study;

import java.util.Optional;
import org.chargeplan.evaluation.Interval;
import org.chargeplan.evaluation.Paired;
import org.chargeplan.evaluation.Prices;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figures;

/** What a layout costs, and what the idle time that it saves is worth. */
public record Costs(
    double investment, Interval yearlySaving, double yearlyCost, double yearlyCostWithout) {
  public static Costs of(Scenario scenario, Paired againstNone) {
    var prices = new Prices(scenario);
    return new Costs(
        prices.investment(scenario.layout()),
        againstNone.savedMin().times(prices.yearlyIdleCost(1)),
        prices.yearlyCost(scenario.layout(), Figures.mean(againstNone.after())),
        prices.yearlyCost(Layout.NONE, Figures.mean(againstNone.before())));
  }

  /** The years in which the time saved repays the investment; empty unless some surely is saved. */
  public Optional<Interval> paybackYears() {
    return yearlySaving.low() > 0
        ? Optional.of(
            new Interval(
                investment / yearlySaving.mean(),
                investment / yearlySaving.high(),
                investment / yearlySaving.low()))
        : Optional.empty();
  }
}
