package org.chargeplan.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.chargeplan.testing.Line.line;
import static org.chargeplan.testing.Line.story;

import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.simulation.dispatch.Rejection;
import org.chargeplan.simulation.fleet.Battery;
import org.chargeplan.simulation.fleet.Inflow;
import org.chargeplan.testing.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RealismTest {
  @Test
  void aPickupLaterThanTheLongestWaitIsRejected() {
    DayLog day =
        line().vehicle(0).set("service.max_wait_min", 10).trip(0, 11, 12).trip(1, 9, 12).run();

    assertThat(day.rides())
        .extracting(DayLog.Ride::rejection)
        .containsExactly(Rejection.WAIT_TOO_LONG, null);
  }

  @Test
  void aNewRiderMayNotBreakAnEarlierRidersDetour() {
    // Fetching the second rider in time takes the first 3 km back, and 3 km forward again.
    Line two = line().vehicle(0).set("service.max_wait_min", 10).trip(0, 5, 20).trip(1, 2, 20);

    assertThat(two.set("service.max_detour_min", 5).run().rides().get(1).rejection())
        .isEqualTo(Rejection.DETOUR_TOO_LONG);
    assertThat(two.set("service.max_detour_min", 7).run().rides().get(0).dropoffS())
        .isCloseTo(26 * 60, within(1e-3));
  }

  @Test
  void boardingHoldsTheVehicleAtEachStop() {
    DayLog day = line().vehicle(0).set("service.boarding_min", 2).trip(0, 5, 10).run();

    assertThat(story(day, 0))
        .startsWith(
            "to_pickup 0-5", "boarding 5-7", "to_dropoff 7-12", "boarding 12-14", "to_depot 14-24");
  }

  @Test
  void aDriveAcrossTheHourGoesAtEachHoursPace() {
    // 10 km in the ten minutes up to 01:00, and the other 10 at half the speed.
    String secondHourSlow = "1 2" + " 1".repeat(22);
    DayLog day = line().vehicle(0).set("travel.congestion", secondHourSlow).trip(50, 0, 20).run();

    assertThat(story(day, 0)).contains("to_dropoff 50-80", "to_depot 80-120");
  }

  @Test
  void theDetourFactorLengthensTimeAndDistance() {
    DayLog day = line().vehicle(0).set("travel.detour_factor", 1.5).trip(0, 0, 10).run();

    assertThat(story(day, 0)).contains("to_dropoff 0-15");
    assertThat(day.figures().get(Figure.FLEET_KM)).isCloseTo(30, within(1e-6));
  }

  @Test
  void winterRaisesConsumption() {
    DayLog day = line().vehicle(0).set("fleet.winter_factor", 1.5).trip(0, 0, 10).run();

    assertThat(day.figures().get(Figure.END_SOC)).isCloseTo(0.5, within(1e-6));
  }

  @Test
  void pluggingInAddsToTheTimeAtThePlug() {
    DayLog day = line().vehicle(0).charger(0, 60).startKwh(15).set("charging.plug_in_min", 3).run();

    assertThat(story(day, 0)).contains("charge 0-68");
  }

  @Test
  void chargingSlowsAboveTheTaper() {
    // 35 minutes up to 50 kWh. Then power falls by 1.6 % a kWh, to 52 % at 80 kWh.
    DayLog day = line().vehicle(0).charger(0, 60).startKwh(15).set("charging.taper_soc", 0.5).run();

    assertThat(day.figures().get(Figure.CHARGE_MIN))
        .isCloseTo(35 - Math.log(0.52) / 0.016, within(1e-6));
  }

  @Test
  void theLevelDuringAChargeFollowsTheSameCurve() {
    Scenario scenario =
        line().vehicle(0).set("charging.taper_soc", 0.5).set("charging.plug_in_min", 3).scenario();
    Battery battery = Simulator.of(scenario, Progress.NONE).vehicles().get(0).battery();
    var inflow = new Inflow(battery.plugInMin(), 60, 60);

    assertThat(battery.kwhAt(2, 15, inflow)).isEqualTo(15);
    assertThat(battery.kwhAt(battery.chargeMin(15, 70, 60), 15, inflow))
        .isCloseTo(70, within(1e-9));
  }

  @ParameterizedTest
  @EnumSource(names = {"NCP", "FCFS", "OCP", "LOOKAHEAD"})
  void aVehicleWaitsForAnotherDriverToLeave(Policy policy) {
    DayLog day =
        line()
            .vehicle(0)
            .charger(0, 60)
            .startKwh(15)
            .set("charging.public_occupancy", 1)
            .run(policy);

    assertThat(day.figures().get(Figure.QUEUE_MIN)).isStrictlyBetween(0.0, 60.0);
  }

  @ParameterizedTest
  @EnumSource
  void reservedChargersAreFreeOfOtherDrivers(Policy policy) {
    DayLog day =
        line()
            .vehicle(0)
            .newCharger(0, 60)
            .startKwh(15)
            .set("charging.public_occupancy", 1)
            .set("plan.reserved", true)
            .run(policy);

    assertThat(day.charges().get(0).pluggedInS()).isZero();
  }
}
