package org.chargeplan.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chargeplan.platform.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleSizeTest {
  private static final int STUDIES = 20_000;

  private static double[] draw(int count, double mean, Random random) {
    return DoubleStream.generate(() -> mean + random.nextGaussian()).limit(count).toArray();
  }

  private static int days(double mean, double tolerance, Random random) {
    Interval seen = Interval.of(draw(SampleSize.PILOT_DAYS, mean, random));
    var pilot = new SampleSize.Pilot(seen, SampleSize.PILOT_DAYS, tolerance);
    return SampleSize.days(List.of(pilot), SampleSize.LEAST_DAYS, 100);
  }

  private static double coverage(double mean, Supplier<Interval> study) {
    return Stream.generate(study)
            .limit(STUDIES)
            .filter(each -> each.low() <= mean && mean <= each.high())
            .count()
        / (double) STUDIES;
  }

  /** Days differ by 1; the simulation's own standard error is 0.15 points. */
  @ParameterizedTest
  @CsvSource({"0, 0.3", "0, 0.6", "0.5, 0.3", "1.5, 0.1", "5, 0.1"})
  void theIntervalCoversTheTruthInNineteenOfTwentyStudies(double mean, double tolerance) {
    Random random = Seeds.random(1, 0);

    assertThat(coverage(mean, () -> Interval.of(draw(days(mean, tolerance, random), mean, random))))
        .isCloseTo(0.95, within(0.005));
  }

  @Test
  void stoppingAsSoonAsTheIntervalLooksNarrowWouldNot() {
    Random random = Seeds.random(1, 0);
    Supplier<Interval> peeking =
        () -> {
          double[] all = draw(40, 0, random);
          return IntStream.rangeClosed(SampleSize.LEAST_DAYS, all.length)
              .mapToObj(count -> Interval.of(Arrays.copyOf(all, count)))
              .filter(each -> each.halfWidth() <= 0.6)
              .findFirst()
              .orElse(Interval.of(all));
        };

    assertThat(coverage(0, peeking)).isLessThan(0.94);
  }

  @Test
  void aCloseCallGetsMoreDaysThanAClearOne() {
    Random random = Seeds.random(1, 0);

    assertThat(days(20, 0.01, random)).isEqualTo(SampleSize.LEAST_DAYS);
    assertThat(days(0, 0.01, random)).isGreaterThan(20);
  }
}
