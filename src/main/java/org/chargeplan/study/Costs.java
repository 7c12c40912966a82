package org.chargeplan.study;

import java.util.Optional;
import org.chargeplan.evaluation.CostItem;
import org.chargeplan.evaluation.Interval;
import org.chargeplan.evaluation.ObjectiveFunction;
import org.chargeplan.evaluation.Paired;
import org.chargeplan.evaluation.Prices;
import org.chargeplan.evaluation.YearlyCost;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figures;

/**
 * What a layout costs, and what it saves against a baseline with no new chargers.
 *
 * @param yearlySaving the fall in running costs: time lost, rejections, energy, peaks and upkeep
 */
public record Costs(double investment, Interval yearlySaving, YearlyCost with, YearlyCost without) {
  /** For the scenario's own layout. */
  public static Costs of(Scenario scenario, Paired againstNone) {
    var objective = ObjectiveFunction.against(scenario, againstNone.before());
    Layout layout = scenario.layout();
    YearlyCost with = objective.yearlyCost(layout, Figures.mean(againstNone.after()));
    return new Costs(
        new Prices(scenario).investment(layout),
        againstNone
            .change(day -> objective.yearlyCost(Layout.NONE, day).total())
            .plus(with.of(CostItem.MAINTENANCE))
            .times(-1),
        with,
        objective.yearlyCost(Layout.NONE, Figures.mean(againstNone.before())));
  }

  public double yearlyCost() {
    return with.total();
  }

  public double yearlyCostWithout() {
    return without.total();
  }

  /** The saving, less what paying off the investment takes each year. */
  public Interval yearlyBenefit() {
    return yearlySaving.plus(-with.of(CostItem.CHARGERS));
  }

  /**
   * The years in which the saving repays the investment; empty unless something surely is saved.
   */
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
