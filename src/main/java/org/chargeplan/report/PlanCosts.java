package org.chargeplan.report;

import java.util.List;
import org.chargeplan.evaluation.Interval;
import org.chargeplan.evaluation.Prices;
import org.chargeplan.report.chart.Bars;
import org.chargeplan.report.document.Block;
import org.chargeplan.report.document.ReportTable;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;
import org.chargeplan.study.Costs;
import org.chargeplan.study.Emissions;
import org.chargeplan.study.Recommendation;

/** What a plan costs in money and in CO2. */
final class PlanCosts {
  private PlanCosts() {}

  private record Item(String name, double without, double with) {}

  static String sentence(Recommendation plan) {
    Costs costs = plan.costs();
    Settings settings = plan.scenario().settings();
    String price = "The investment is " + Formats.money(costs.investment(), settings) + ". ";
    return price
        + costs
            .paybackYears()
            .map(
                years ->
                    "At "
                        + Formats.brief(settings.get(Keys.VEHICLE_HOUR_COST))
                        + " "
                        + settings.get(Keys.CURRENCY)
                        + " a vehicle-hour, the time saved is worth "
                        + Formats.money(costs.yearlySaving().mean(), settings)
                        + " a year and repays it in "
                        + Formats.duration(years.mean())
                        + " (95 % interval: "
                        + ResultSentences.range(years, Formats::duration)
                        + ")"
                        + (years.mean() > settings.get(Keys.LIFETIME_YEARS)
                            ? ", which is longer than the chargers last."
                            : "."))
            .orElse("No time is clearly saved that would repay it.")
        + caution(settings);
  }

  /** A sentence to append, unless the planner has given the prices that matter. */
  static String caution(Settings settings) {
    return settings.isSet(Keys.CHARGER_TYPES) && settings.isSet(Keys.VEHICLE_HOUR_COST)
        ? ""
        : " These sums rest on placeholder prices.";
  }

  static ReportTable yearly(Recommendation plan) {
    Scenario scenario = plan.scenario();
    var prices = new Prices(scenario);
    Costs costs = plan.costs();
    Figures none = Figures.mean(plan.validation().none());
    Figures best = Figures.mean(plan.validation().best());
    List<Item> items =
        List.of(
            new Item(
                "Investment, spread over "
                    + scenario.settings().text(Keys.LIFETIME_YEARS)
                    + " years",
                0,
                prices.yearlyShare(costs.investment())),
            new Item(
                "Time lost to charging",
                prices.yearlyIdleCost(none.idleMin()),
                prices.yearlyIdleCost(best.idleMin())),
            new Item("Energy", prices.yearlyEnergyCost(none), prices.yearlyEnergyCost(best)),
            new Item(
                "Rejected requests",
                prices.yearlyRejectionCost(none),
                prices.yearlyRejectionCost(best)),
            new Item("Total", costs.yearlyCostWithout(), costs.yearlyCost()));
    return ReportTable.of(Background.inMoney("Costs of a year", scenario), items)
        .text("Item", Item::name)
        .number(PlanReport.NONE, 0, Item::without)
        .number(PlanReport.PLAN, 0, Item::with)
        .number("Change", 0, item -> item.with() - item.without())
        .build(
            "For "
                + scenario.settings().text(Keys.OPERATING_DAYS)
                + " operating days, without interest or maintenance.");
  }

  static List<Block> emissions(Emissions emissions, String notice) {
    Settings settings = emissions.settings();
    double petrol = emissions.petrolTonnes();
    double electric = emissions.electricTonnes();
    String text =
        "A petrol fleet sent the same requests would drive "
            + Formats.figure(Figure.FLEET_KM, emissions.petrol().get(Figure.FLEET_KM))
            + " a day and, at "
            + settings.text(Keys.PETROL_G_PER_KM)
            + " g a km, emit "
            + Formats.number(petrol, 0)
            + " t of CO2 a year. The electric fleet uses "
            + Formats.figure(Figure.USED_KWH, emissions.electric().get(Figure.USED_KWH))
            + " a day which, at "
            + settings.text(Keys.GRID_G_PER_KWH)
            + " g a kWh, makes "
            + Formats.number(electric, 0)
            + " t. The petrol fleet serves "
            + Formats.percent(emissions.petrol().get(Figure.SERVED_SHARE))
            + " of the requests and the electric one "
            + Formats.percent(emissions.electric().get(Figure.SERVED_SHARE))
            + ".";
    List<Bars.Bar> bars =
        List.of(
            new Bars.Bar("Petrol fleet", new Interval(petrol, petrol, petrol), false),
            new Bars.Bar("Electric fleet", new Interval(electric, electric, electric), true));
    return List.of(
        new Block.Paragraph(text),
        Bars.of(
            "CO2 of a year",
            "Tonnes",
            0,
            bars,
            "From "
                + Formats.count(emissions.days(), "day")
                + ". The difference is owed to driving electric, not to the new chargers. Making the vehicles is not counted.",
            notice));
  }
}
