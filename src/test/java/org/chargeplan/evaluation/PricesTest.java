package org.chargeplan.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.sites.Candidate;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;
import org.chargeplan.testing.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PricesTest {
  private final Prices prices =
      new Prices(
          Line.line()
              .set("plan.charger_types", "50:40000 150:90000")
              .set("plan.site_cost", 5000)
              .scenario());

  @ParameterizedTest
  @CsvSource({"50, 40000", "150, 90000", "100, 65000", "25, 20000", "300, 180000"})
  void aPowerOutsideTheCatalogueIsPricedFromItsNeighbours(double powerKw, double cost) {
    assertThat(prices.chargerCost(powerKw)).isEqualTo(cost);
  }

  @Test
  void interestMakesTheInvestmentAnAnnuity() {
    var borrowed = new Prices(Line.line().set("cost.interest", 0.05).scenario());
    double debt = 100_000;
    for (int year = 0; year < 10; year++) {
      debt = 1.05 * debt - borrowed.yearlyShare(100_000);
    }

    assertThat(debt).isCloseTo(0, within(1e-6));
    assertThat(prices.yearlyShare(100_000)).isEqualTo(10_000);
  }

  @Test
  void aLayoutPaysForTimeLostAndAWholePlanForItsVehiclesAndDrivers() {
    Scenario scenario =
        Line.line()
            .set("plan.charger_types", "50:40000 150:90000")
            .set("plan.site_cost", 5000)
            .set("cost.maintenance_share", 0.02)
            .set("cost.peak_kw_year", 50)
            .set("cost.vehicle_year", 8000)
            .set("cost.vehicle_hour", 30)
            .set("cost.operating_days", 300)
            .scenario();
    Candidate site = Candidate.at("a", "", Line.at(0));
    Layout layout = Layout.NONE.plus(site, 2, 50).plus(site, 1, 150);
    var day =
        new Figures(
            Map.of(
                Figure.UNAVAILABLE_MIN, 120.0,
                Figure.DUTY_MIN, 1200.0,
                Figure.ENERGY_COST, 20.0,
                Figure.SITE_PEAKS_KW, 100.0,
                Figure.REQUESTS, 10.0,
                Figure.SERVED, 9.0),
            Map.of());
    double common = 17_500 + 3500 + 300 * 20 + 100 * 50 + 300 * 25;
    var plan = new FleetPlan(2, Policy.FCFS, layout, List.of());

    assertThat(ObjectiveFunction.against(scenario, List.of(day)).yearlyCost(layout, day).total())
        .isCloseTo(common + 300 * 2 * 30, within(1e-6));
    assertThat(MeasuredPlan.of(plan, 0.9, List.of(day), new Prices(scenario)).cost().total())
        .isCloseTo(common + 2 * 8000 + 300 * 20 * 30, within(1e-6));
  }
}
