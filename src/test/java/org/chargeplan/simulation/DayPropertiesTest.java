package org.chargeplan.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.chargeplan.demand.Day;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.dispatch.Rejection;
import org.chargeplan.simulation.fleet.Activity;
import org.chargeplan.simulation.fleet.Battery;
import org.chargeplan.simulation.fleet.Request;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.testing.RandomScenarios;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What must hold on every day, whatever the scenario. */
class DayPropertiesTest {
  private static final double EPSILON = 1e-6;
  private static final List<Case> CASES = new ArrayList<>();

  private record Case(long seed, Simulator simulator, DayLog log) {
    List<DayLog.Act> acts() {
      return log.acts().stream().flatMap(List::stream).toList();
    }

    double sum(Activity activity, ToDoubleFunction<DayLog.Act> value) {
      return acts().stream().filter(act -> act.activity() == activity).mapToDouble(value).sum();
    }

    double minutes(Activity activity) {
      return sum(activity, act -> (act.endS() - act.startS()) / 60);
    }
  }

  @BeforeAll
  static void simulate() {
    for (long seed = 1000; seed < 1400; seed++) {
      Scenario scenario = RandomScenarios.scenario(seed);
      Simulator simulator = Simulator.of(scenario, Progress.NONE);
      CASES.add(new Case(seed, simulator, simulator.record(scenario.layout(), Day.plain(1))));
    }
  }

  @Test
  void theCasesReachEveryActivityAndRejection() {
    assertThat(
            CASES.stream()
                .flatMap(each -> each.acts().stream())
                .map(DayLog.Act::activity)
                .distinct())
        .containsExactlyInAnyOrderElementsOf(
            java.util.EnumSet.range(Activity.IDLE, Activity.STRANDED));
    assertThat(
            CASES.stream()
                .flatMap(each -> each.log().rides().stream())
                .filter(ride -> !ride.served())
                .map(DayLog.Ride::rejection)
                .distinct())
        .hasSize(Rejection.values().length - 1);
  }

  @Test
  void eachActStartsWhereTheLastOneEnded() {
    forAll(
        each -> {
          for (List<DayLog.Act> acts : each.log().acts()) {
            assertThat(acts.get(0).startS()).isEqualTo(60 * each.simulator().rules().openingMin());
            for (int index = 1; index < acts.size(); index++) {
              DayLog.Act last = acts.get(index - 1);
              DayLog.Act act = acts.get(index);
              assertThat(act.startS()).isEqualTo(last.endS()).isLessThanOrEqualTo(act.endS());
              assertThat(act.kwhStart()).isCloseTo(last.kwhEnd(), within(EPSILON));
              assertThat(act.from().chordKm(last.to())).isLessThan(EPSILON);
            }
          }
        });
  }

  @Test
  void energyBalancesAndStaysBetweenZeroAndTheTarget() {
    forAll(
        each -> {
          Battery battery = each.simulator().rules().battery();
          for (DayLog.Act act : each.acts()) {
            assertThat(act.kwhEnd()).isBetween(0.0, battery.targetKwh() + EPSILON);
            double gainedKwh = act.kwhEnd() - act.kwhStart();
            if (act.activity() == Activity.CHARGE) {
              double pluggedMin = (act.endS() - act.startS()) / 60;
              assertThat(gainedKwh).isPositive();
              assertThat(battery.kwhAfter(act.kwhStart(), pluggedMin, act.plug().bank().powerKw()))
                  .isCloseTo(act.kwhEnd(), within(EPSILON));
            } else {
              assertThat(gainedKwh).isCloseTo(-act.km() * battery.kwhPerKm(), within(EPSILON));
            }
          }
        });
  }

  @Test
  void drivesTakeTheTimeOfTheirDistance() {
    forAll(
        each -> {
          Rules rules = each.simulator().rules();
          for (DayLog.Act act : each.acts()) {
            assertThat(act.km())
                .isCloseTo(rules.travel().km(act.from(), act.to()), within(EPSILON));
            if (act.km() > 0) {
              assertThat(rules.traffic().freeMinBetween(act.startS() / 60, act.endS() / 60))
                  .isCloseTo(rules.travel().minutes(act.from(), act.to()), within(1e-4));
            }
          }
        });
  }

  @Test
  void seatsHoldAndNoRiderIsTakenToACharger() {
    forAll(
        each -> {
          for (DayLog.Act act : each.acts()) {
            boolean mayCarry =
                List.of(Activity.TO_PICKUP, Activity.TO_DROPOFF, Activity.BOARDING)
                    .contains(act.activity());
            assertThat(act.onboard())
                .isBetween(
                    0,
                    mayCarry ? each.simulator().vehicles().get(act.vehicle()).spec().seats() : 0);
          }
        });
  }

  @Test
  void aPlugServesOneVehicleAtATimeInOrderOfArrival() {
    forAll(
        each -> {
          var lastByPlug = new HashMap<String, DayLog.Charge>();
          for (DayLog.Charge charge : each.log().charges()) {
            assertThat(charge.decidedS()).isLessThan(60 * each.simulator().rules().closingMin());
            DayLog.Charge last = lastByPlug.put(charge.plug().id(), charge);
            if (last != null) {
              assertThat(charge.pluggedInS()).isGreaterThanOrEqualTo(last.unpluggedS());
              assertThat(charge.arrivedS()).isGreaterThanOrEqualTo(last.arrivedS());
            }
          }
        });
  }

  @Test
  void eachRequestIsServedOnceOrRejected() {
    forAll(
        each -> {
          Map<String, List<DayLog.Act>> stops =
              each.acts().stream().collect(Collectors.groupingBy(DayLog.Act::request));
          for (DayLog.Ride ride : each.log().rides()) {
            List<DayLog.Act> own = stops.getOrDefault(ride.trip().id(), List.of());
            assertThat(own)
                .extracting(DayLog.Act::activity, DayLog.Act::vehicle, DayLog.Act::endS)
                .isEqualTo(
                    ride.served()
                        ? List.of(
                            tuple(Activity.TO_PICKUP, ride.vehicle(), ride.pickupS()),
                            tuple(Activity.TO_DROPOFF, ride.vehicle(), ride.dropoffS()))
                        : List.of());
          }
        });
  }

  @Test
  void everyRiderGetsThePromisedWaitAndDetour() {
    forAll(
        each -> {
          Rules rules = each.simulator().rules();
          Settings settings = each.simulator().scenario().settings();
          for (Request request : each.simulator().requests(Day.plain(1))) {
            DayLog.Ride ride = each.log().rides().get(request.index());
            if (ride.served()) {
              double pickupMin = ride.pickupS() / 60;
              double directEndMin =
                  rules
                      .traffic()
                      .arrivalMin(
                          pickupMin + rules.haltMin(request.directMin()), request.directMin());
              assertThat(pickupMin - request.timeMin())
                  .isBetween(-EPSILON, settings.get(Keys.MAX_WAIT_MIN) + EPSILON);
              assertThat(ride.dropoffS() / 60 - directEndMin)
                  .isBetween(-1e-4, settings.get(Keys.MAX_DETOUR_MIN) + EPSILON);
            }
          }
        });
  }

  @Test
  void theTotalsAreThoseOfTheLog() {
    forAll(
        each -> {
          List<DayLog.Ride> served =
              each.log().rides().stream().filter(DayLog.Ride::served).toList();
          Map.of(
                  Figure.ACCESS_MIN, each.minutes(Activity.TO_CHARGER),
                  Figure.QUEUE_MIN, each.minutes(Activity.QUEUE),
                  Figure.CHARGE_MIN, each.minutes(Activity.CHARGE),
                  Figure.CHARGES, each.sum(Activity.CHARGE, act -> 1),
                  Figure.STRANDED, each.sum(Activity.STRANDED, act -> 1),
                  Figure.CHARGED_KWH,
                      each.sum(Activity.CHARGE, act -> act.kwhEnd() - act.kwhStart()),
                  Figure.FLEET_KM, each.acts().stream().mapToDouble(DayLog.Act::km).sum(),
                  Figure.SERVED, (double) served.size(),
                  Figure.RIDER_WAIT_MIN,
                      served.stream()
                          .mapToDouble(ride -> (ride.pickupS() - ride.trip().timeS()) / 60)
                          .average()
                          .orElse(0))
              .forEach(
                  (figure, value) ->
                      assertThat(each.log().figures().get(figure))
                          .as(figure.key())
                          .isCloseTo(value, within(EPSILON)));
        });
  }

  @Test
  void recordingAndThreadsChangeNothing() {
    for (Case each : CASES.subList(0, 40)) {
      List<Layout> layouts = List.of(each.simulator().scenario().layout(), Layout.NONE);
      List<Day> days = Day.Use.PLAIN.first(3);

      List<List<Figures>> alone =
          each.simulator().run(layouts, days, new Workers(1), Progress.NONE);

      assertThat(each.simulator().run(layouts, days, new Workers(3), Progress.NONE))
          .isEqualTo(alone);
      assertThat(alone.get(0).get(0)).isEqualTo(each.log().figures());
    }
  }

  private static void forAll(Consumer<Case> property) {
    for (Case each : CASES) {
      try {
        property.accept(each);
      } catch (AssertionError failure) {
        throw new AssertionError("seed " + each.seed() + ": " + failure.getMessage(), failure);
      }
    }
  }
}
