package org.chargeplan.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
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
  void aYearAddsInvestmentIdleTimeEnergyAndRejections() {
    Candidate site = Candidate.at("a", "", Line.at(0));
    Layout layout = Layout.NONE.plus(site, 2, 50).plus(site, 1, 150);
    var day =
        new Figures(
            Map.of(
                Figure.IDLE_MIN,
                120.0,
                Figure.USED_KWH,
                100.0,
                Figure.REQUESTS,
                10.0,
                Figure.SERVED,
                9.0),
            Map.of());

    assertThat(prices.investment(layout)).isEqualTo(175_000);
    assertThat(prices.yearlyCost(layout, day)).isEqualTo(17_500 + 312 * (2 * 35 + 25 + 25));
  }
}
