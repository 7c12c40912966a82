package org.chargeplan.travel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.chargeplan.testing.RoadMap.at;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.chargeplan.platform.InputException;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.demand.Trip;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.travel.calibration.CongestionFit;
import org.chargeplan.travel.calibration.TimedRide;
import org.junit.jupiter.api.Test;

class CalibrationTest {
  private static final Travel KM_A_MINUTE = new StraightLines(60, 1);
  private static final List<Double> RUSH_HOURS =
      IntStream.range(0, 24).mapToObj(hour -> hour == 8 || hour == 23 ? 2.5 : 1.2).toList();

  private static Trip trip(double hour, double km, double observedMin) {
    return new Trip(
        "", 3600 * hour, at(0, 0), at(0, km), 1, 3600 * hour, OptionalDouble.of(60 * observedMin));
  }

  private static Scenario scenario(Trip... trips) {
    var source = new TripSource.Recorded(List.of(new TripSource.RecordedDay("", List.of(trips))));
    return Scenario.of("timed", Inputs.of(List.of(), List.of(), source), Settings.DEFAULTS);
  }

  private static List<TimedRide> rides(int count, List<Double> truth, double noise) {
    var random = new Random(1);
    var rides = new ArrayList<TimedRide>();
    while (rides.size() < count) {
      var free = new TimedRide(random.nextDouble(1440), 0, random.nextDouble(3, 25));
      double observedMin = free.modelledMin(truth) * (1 + noise * random.nextDouble(-1, 1));
      rides.add(new TimedRide(free.startMin(), observedMin, free.freeMin()));
    }
    return rides;
  }

  @Test
  void aRideGoesAtEachHoursPaceInTurn() {
    // Six minutes at 1.2 cover five of the nine; the other four take ten.
    assertThat(new TimedRide(7 * 60 + 54, 0, 9).modelledMin(RUSH_HOURS))
        .isCloseTo(16, within(1e-9));
  }

  @Test
  void theFitFindsTheFactorsThatMadeTheRides() {
    List<Double> fitted = CongestionFit.factorByHour(rides(4000, RUSH_HOURS, 0.2));

    for (int hour = 0; hour < 24; hour++) {
      assertThat(fitted.get(hour)).isCloseTo(RUSH_HOURS.get(hour), within(0.07));
    }
  }

  @Test
  void chanceAmongFewRidesIsDamped() {
    List<Double> fitted = CongestionFit.factorByHour(rides(100, Collections.nCopies(24, 1.5), 0.6));

    // One ride's factor has a standard deviation of 0.52, so an hour's four rides have one of 0.26.
    assertThat(
            new StandardDeviation().evaluate(fitted.stream().mapToDouble(each -> each).toArray()))
        .isLessThan(0.13);
  }

  @Test
  void oneRideSetsEveryHour() {
    assertThat(
            Travels.congestion(scenario(trip(9, 10, 15)).with(Keys.CALIBRATE, true), KM_A_MINUTE))
        .hasSize(24)
        .containsOnly(1.5);
  }

  @Test
  void theCheckLeavesOutAMeterLeftRunningAndNamesTheRemedy() {
    Scenario scenario =
        scenario(trip(9, 10, 15), trip(10, 20, 45), trip(11, 2, 1400), trip(12, 5, 0));

    TravelCheck plain = TravelCheck.of(scenario, KM_A_MINUTE).orElseThrow();
    TravelCheck fitted =
        TravelCheck.of(scenario.with(Keys.CALIBRATE, true), KM_A_MINUTE).orElseThrow();

    assertThat(plain.trips()).isEqualTo(2);
    assertThat(plain.observedMin()).isEqualTo(30);
    assertThat(plain.modelledMin()).isCloseTo(15, within(0.001));
    assertThat(plain.warning().orElseThrow()).contains("50 % shorter", "travel.calibrate");
    assertThat(fitted.modelledMin()).isCloseTo(30, within(0.01));
    assertThat(fitted.warning()).isEmpty();
  }

  @Test
  void withoutDurationsThereIsNoCheckAndNothingToFit() {
    Scenario scenario = scenario(new Trip("", 0, at(0, 0), at(1, 1), 1));

    assertThat(TravelCheck.of(scenario, KM_A_MINUTE)).isEmpty();
    assertThatThrownBy(() -> Travels.congestion(scenario.with(Keys.CALIBRATE, true), KM_A_MINUTE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("dropoff_time");
  }
}
