package org.chargeplan.simulation.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.chargeplan.demand.Day;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.simulation.DayLog;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.testing.RandomScenarios;
import org.chargeplan.travel.Place;
import org.chargeplan.travel.StraightLines;
import org.chargeplan.travel.Travel;
import org.chargeplan.travel.Travels;
import org.junit.jupiter.api.Test;

class PrunedDispatcherTest {
  @Test
  void makesThePlainDispatchersChoicesOnStraightLines() {
    for (long seed = 0; seed < 300; seed++) {
      Scenario scenario = RandomScenarios.scenario(seed);
      assertSameDay(scenario, Travels.of(scenario, Progress.NONE), seed);
    }
  }

  @Test
  void makesThePlainDispatchersChoicesWhenTimesDifferByDirection() {
    for (long seed = 300; seed < 450; seed++) {
      assertSameDay(RandomScenarios.scenario(seed), new Slope(new StraightLines(50, 1)), seed);
    }
  }

  @Test
  void makesThePlainDispatchersChoicesForARealOperator() {
    for (long seed = 450; seed < 450 + Integer.getInteger("chargeplan.randomDays", 400); seed++) {
      Scenario scenario = RandomScenarios.operator(seed);
      Travel flat = Travels.of(scenario, Progress.NONE);
      assertSameDay(scenario, seed % 3 == 0 ? new Slope(new StraightLines(50, 1)) : flat, seed);
    }
  }

  private static void assertSameDay(Scenario scenario, Travel travel, long seed) {
    DayLog plain =
        Simulator.of(scenario, travel, PlainDispatcher::new)
            .record(scenario.layout(), Day.plain(1));
    DayLog pruned =
        Simulator.of(scenario, travel, PrunedDispatcher::new)
            .record(scenario.layout(), Day.plain(1));

    assertThat(pruned.rides()).as("seed %d", seed).isEqualTo(plain.rides());
    assertThat(pruned.acts()).as("seed %d", seed).isEqualTo(plain.acts());
  }

  /** North is uphill and slower, and a vehicle can turn only every five minutes. */
  private record Slope(StraightLines flat) implements Travel {
    @Override
    public Place place(LatLon position) {
      return flat.place(position);
    }

    @Override
    public double minutes(Place from, Place to) {
      return flat.minutes(from, to) + Math.max(0, to.z() - from.z());
    }

    @Override
    public boolean isSymmetric() {
      return false;
    }

    @Override
    public double km(Place from, Place to) {
      return flat.km(from, to);
    }

    @Override
    public Place turningPoint(Place from, Place to, double drivenMin) {
      double share = Math.ceil(drivenMin / 5) * 5 / minutes(from, to);
      return flat.turningPoint(from, to, share * flat.minutes(from, to));
    }

    @Override
    public List<LatLon> path(Place from, Place to) {
      return flat.path(from, to);
    }
  }
}
