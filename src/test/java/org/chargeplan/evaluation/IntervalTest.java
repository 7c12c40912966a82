package org.chargeplan.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;
import org.junit.jupiter.api.Test;

class IntervalTest {
  @Test
  void itIsStudentsInterval() {
    // The standard error is 1 / sqrt(3), and t with two degrees of freedom is 4.3027.
    Interval interval = Interval.of(new double[] {1, 2, 3});

    assertThat(interval.high()).isCloseTo(2 + 4.3027 / Math.sqrt(3), within(1e-4));
    assertThat(interval.isClear()).isFalse();
  }

  @Test
  void pairingCancelsTheLuckOfTheDay() {
    Interval gain = new Paired(days(100, 200, 300), days(80, 180, 280)).gain();

    assertThat(List.of(gain.low(), gain.mean(), gain.high()))
        .allSatisfy(value -> assertThat(value).isCloseTo(0.1, within(1e-12)));
  }

  private static List<Figures> days(double... idleMin) {
    return Arrays.stream(idleMin)
        .mapToObj(value -> new Figures(Map.of(Figure.IDLE_MIN, value), Map.of()))
        .toList();
  }
}
