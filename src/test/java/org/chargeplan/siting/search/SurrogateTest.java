package org.chargeplan.siting.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.chargeplan.scenario.settings.Kernel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SurrogateTest {
  private static final int SITES = 30;

  @ParameterizedTest
  @EnumSource
  void itInterpolatesWithMoreSitesThanPoints(Kernel kernel) {
    List<Plan> plans = plans(12);
    List<Double> values = new Random(1).doubles(plans.size(), 5000, 9000).boxed().toList();

    var surrogate = new Surrogate(kernel, plans, values);

    for (int index = 0; index < plans.size(); index++) {
      assertThat(surrogate.guess(plans.get(index)).value())
          .isCloseTo(values.get(index), within(0.01));
      assertThat(surrogate.guess(plans.get(index)).distance()).isZero();
    }
  }

  @ParameterizedTest
  @EnumSource
  void itLearnsALinearTrend(Kernel kernel) {
    List<Plan> plans = plans(140);
    List<Plan> known = plans.subList(0, 120);

    var surrogate = new Surrogate(kernel, known, known.stream().map(SurrogateTest::sum).toList());

    // The sums spread by about 20 around their mean.
    assertThat(plans.subList(120, 140))
        .allSatisfy(
            plan -> assertThat(surrogate.guess(plan).value()).isCloseTo(sum(plan), within(5.0)));
  }

  private static double sum(Plan plan) {
    return plan.picks().stream().mapToInt(Integer::intValue).sum();
  }

  private static List<Plan> plans(int count) {
    var random = new Random(2);
    return Stream.generate(() -> new Plan(random.ints(5, 0, SITES).sorted().boxed().toList()))
        .distinct()
        .limit(count)
        .toList();
  }
}
