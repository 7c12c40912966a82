package org.chargeplan.study.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.chargeplan.testing.Line.line;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chargeplan.demand.Day;
import org.chargeplan.files.Scenarios;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.DayLog;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.testing.Line;
import org.junit.jupiter.api.Test;

class DaySeriesTest {
  /** Both vehicles reach the one plug; the first charges from minute 4 to 69, the second to 135. */
  private static Line twoForOnePlug() {
    return line().charger(5, 60).vehicle(1).vehicle(0).startKwh(19).set("charging.policy", "fcfs");
  }

  @Test
  void theFleetSeriesAddsUpToTheFleetAndToTheFiguresOfTheDay() {
    DayLog log = Simulator.of(Scenarios.sample(), Progress.NONE).record(Layout.NONE, Day.plain(1));

    FleetSeries series = FleetSeries.of(log, 97);

    for (int bin : IntStream.range(0, series.bins()).toArray()) {
      assertThat(
              Stream.of(FleetState.values())
                  .mapToDouble(state -> series.vehicles(state, bin))
                  .sum())
          .isCloseTo(50, within(1e-6));
    }
    assertThat(series.totalMin(FleetState.CHARGING))
        .isCloseTo(log.figures().get(Figure.CHARGE_MIN), within(1e-6));
    assertThat(series.totalMin(FleetState.TO_CHARGER))
        .isCloseTo(log.figures().get(Figure.ACCESS_MIN), within(1e-6));
  }

  @Test
  void aBinHoldsTheMeanOfItsTime() {
    FleetSeries hours = FleetSeries.of(twoForOnePlug().run(Policy.FCFS), 10);

    assertThat(hours.vehicles(FleetState.CHARGING, 0)).isCloseTo(56 / 60.0, within(1e-6));
    assertThat(hours.vehicles(FleetState.QUEUEING, 1)).isCloseTo(9 / 60.0, within(1e-6));
  }

  @Test
  void aSiteDrawsThePowerOfItsPlugsWhileTheyAreInUse() {
    PowerDraw draw = draw(twoForOnePlug());

    assertThat(draw.kwAt(3 * 60)).isZero();
    assertThat(draw.kwAt(100 * 60)).isEqualTo(60);
    assertThat(draw.kwAt(136 * 60)).isZero();
    assertThat(draw.peakKw()).isEqualTo(60);
    assertThat(draw.kwh()).isCloseTo(65 + 66, within(1e-4));
  }

  @Test
  void nothingFlowsWhilePluggingInAndLessAsTheBatteryFills() {
    PowerDraw draw =
        draw(twoForOnePlug().set("charging.plug_in_min", 3).set("charging.taper_soc", 0.5));

    assertThat(draw.kwAt(6 * 60)).isZero();
    assertThat(draw.kwAt(8 * 60)).isEqualTo(60);
    assertThat(draw.kwAt(70 * 60)).isBetween(35.0, 42.0);
    assertThat(draw.kwh()).isCloseTo(65 + 66, within(0.01));
  }

  @Test
  void aChargeOfYearsIsDrawnInFewSteps() {
    PowerDraw draw =
        draw(
            twoForOnePlug()
                .set("fleet.battery_kwh", 1e6)
                .set("fleet.max_dc_kw", 0.1)
                .set("charging.taper_soc", 0));

    assertThat(draw.steps()).hasSizeLessThan(1300);
    assertThat(draw.kwh()).isCloseTo(2 * 610_000, within(100.0));
  }

  private static PowerDraw draw(Line line) {
    Simulator simulator = Simulator.of(line.scenario(), Progress.NONE);
    return PowerDraw.bySite(simulator.record(Layout.NONE, Day.plain(1))).get(0);
  }
}
