package org.chargeplan.desktop.playback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.chargeplan.testing.Line.line;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.chargeplan.demand.Day;
import org.chargeplan.desktop.map.Viewport;
import org.chargeplan.desktop.workspace.Selected;
import org.chargeplan.files.Scenarios;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.sites.PlugGroup;
import org.chargeplan.simulation.DayLog;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.study.day.FleetState;
import org.chargeplan.testing.RoadMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DayTimelineTest {
  private static final Selected SITE = new Selected.SiteId("s1");

  @Test
  void aRiderWaitsUntilThePickupAndIsThenOnBoard() {
    DayTimeline replay = replay(line().vehicle(0).group(10, 6, 16, 3).scenario());

    assertThat(replay.at(9 * 60).waitingRiders()).isZero();
    assertThat(replay.at(13 * 60).waitingRiders()).isEqualTo(3);
    assertThat(replay.at(13 * 60).vehicles().get(0).state()).isEqualTo(FleetState.TO_PICKUP);

    Moment halfWay = replay.at(21 * 60);
    assertThat(halfWay.waiting()).isEmpty();
    assertThat(halfWay.vehicles().get(0).riders()).isEqualTo(3);
    assertThat(halfWay.vehicles().get(0).share()).isCloseTo(0.5, within(1e-6));
    assertThat(halfWay.vehicles().get(0).soc()).isCloseTo(0.80 - 0.11, within(1e-6));
  }

  @Test
  void aPlugFillsWhileItsQueueWaits() {
    DayTimeline replay =
        replay(
            line()
                .charger(5, 60)
                .vehicle(1)
                .vehicle(0)
                .startKwh(19)
                .set("charging.policy", "fcfs")
                .scenario());

    List<Moment.Vehicle> present = replay.at(34 * 60).bySite().get(SITE);

    assertThat(present)
        .extracting(Moment.Vehicle::state)
        .containsExactly(FleetState.CHARGING, FleetState.QUEUEING);
    assertThat(present.get(0).soc()).isCloseTo(0.15 + 0.30, within(1e-6));
    assertThat(replay.at(200 * 60).bySite()).isEmpty();
  }

  @Test
  void theScheduleOfAHugeSiteLeavesOutMostUnusedPlugs() {
    DayTimeline replay =
        replay(line().site(5, PlugGroup.of(500, 60)).vehicle(1).startKwh(19).scenario());

    assertThat(replay.plugsToChart(SITE)).hasSize(6).contains(replay.log().charges().get(0).plug());
  }

  @Test
  void aRejectedRequestShowsForAWhileAndNeverAsWaiting() {
    DayTimeline replay = replay(line().vehicle(0).group(10, 1, 2, 99).scenario());

    assertThat(replay.at(11 * 60).turnedDown()).hasSize(1);
    assertThat(replay.at(11 * 60).waiting()).isEmpty();
    assertThat(replay.at(30 * 60).turnedDown()).isEmpty();
  }

  @Test
  void everyMomentOfTheSampleAgreesWithItsRequestLog() {
    DayTimeline replay = replay(Scenarios.sample());
    List<DayLog.Ride> rides = replay.log().rides();

    new Random(1)
        .doubles(200, replay.series().startS(), replay.series().endS())
        .forEach(
            timeS -> {
              Moment moment = replay.at(timeS);
              assertThat(moment.waiting())
                  .isEqualTo(
                      rides.stream()
                          .filter(ride -> ride.trip().timeS() <= timeS && timeS < ride.pickupS())
                          .toList());
              assertThat(moment.vehicles().stream().mapToInt(Moment.Vehicle::riders).sum())
                  .isEqualTo(
                      rides.stream()
                          .filter(ride -> ride.pickupS() <= timeS && timeS < ride.dropoffS())
                          .mapToInt(ride -> ride.trip().passengers())
                          .sum());
            });
  }

  @Test
  void anOperatorsDayAddsUpWithMixedBatteriesBreaksSharedPowerAndBrokenPlugs() {
    Scenario operator =
        Scenarios.open(Path.of("samples/operator"), Progress.NONE)
            .with(Keys.FLEET_SIZE, 24)
            .with(Keys.REQUESTS_PER_DAY, 600)
            .with(Keys.UPTIME, 0.6);
    Depot city = operator.depots().get(0).withSiteLimitKw(OptionalDouble.of(30));
    DayTimeline replay = replay(operator.withEdits(operator.edits().withDepot(city)));
    var depot = new Selected.DepotId(city.id());

    assertThat(IntStream.range(0, 24).mapToDouble(replay::idleMin).sum())
        .isPositive()
        .isCloseTo(replay.log().figures().idleMin(), within(1e-6));
    assertThat(
            replay.at(replay.series().endS()).vehicles().stream()
                .filter(each -> each.act().plug() != null || each.parked())
                .count())
        .isEqualTo(24);
    assertThat(replay.at(10.5 * 3600).vehicles())
        .anyMatch(each -> each.doing().equals("On a break"));
    assertThat(replay.at(replay.series().startS()).vehicles())
        .allSatisfy(
            each ->
                assertThat(each.soc())
                    .isCloseTo(operator.settings().get(Keys.START_SOC), within(1e-9)));
    assertThat(replay.limitKwAt(depot)).hasValue(30);
    assertThat(replay.drawAt(depot).orElseThrow().peakKw()).isCloseTo(30, within(1e-3));
    assertThat(replay.plugsAt(new Selected.SiteId(city.id()))).isEmpty();
    assertThat(
            operator.sites().stream()
                .flatMap(site -> replay.brokenAt(new Selected.SiteId(site.id())).stream()))
        .isNotEmpty()
        .hasSameSizeAs(replay.log().brokenPlugs());
  }

  @Test
  void aClockStartsAgainAtMidnight() {
    assertThat(
            Stream.of(-1800.0, 0.0, 25.5 * 3600)
                .map(timeS -> DayClock.time(timeS) + " " + DayClock.day(timeS)))
        .containsExactly("23:30 day before", "00:00 ", "01:30 next day");
  }

  @Test
  void theFleetIsThinnedUntilTheMapComesCloser() {
    DayTimeline replay = replay(Scenarios.sample());

    assertThat(
            Stream.of(7, 8.5, 11)
                .map(
                    zoom ->
                        replay.detailAt(
                            new Viewport(
                                Viewport.world(new LatLon(49.6, 6.1)),
                                zoom.doubleValue(),
                                600,
                                400))))
        .containsExactly(DetailLevel.LEAST, DetailLevel.SMALL, DetailLevel.FULL);
  }

  @Test
  void vehiclesFollowTheRoadOnceItHasBeenFoundInTheBackground(@TempDir Path folder)
      throws IOException {
    LatLon start = RoadMap.at(0, 0);
    LatLon corner = RoadMap.at(4, 0);
    LatLon end = RoadMap.at(4, 4);
    Path roads =
        new RoadMap()
            .road(RoadMap.KM_A_MINUTE, start, corner, end)
            .writeTo(folder.resolve("bend.osm"));
    DayTimeline replay =
        replay(
            RoadMap.scenario(
                roads,
                List.of(),
                List.of(new Depot("d", "", start, OptionalInt.of(1))),
                RoadMap.trips(List.of(start, end))));
    Moment.Vehicle driving = replay.at(8 * 3600 + 60).vehicles().get(0);
    var background = new ArrayDeque<Runnable>();
    var routes =
        new Routes(replay.simulator().rules().travel(), background::add, Runnable::run, () -> {});

    routes.prepare(List.of(driving));
    assertThat(kmFrom(corner, routes.of(driving.act()).at(0.5))).isGreaterThan(2);

    while (!background.isEmpty()) {
      background.remove().run();
    }
    assertThat(kmFrom(corner, routes.of(driving.act()).at(0.5))).isLessThan(0.02);
  }

  @Test
  void aTripsFileOffersItsDatesAndThenTheDaysOfTheFigures() {
    Scenario scenario = line().vehicle(0).trip(1, 0, 1).set("search.validation_days", 2).scenario();

    assertThat(PlayableDay.of(Simulator.of(scenario, Progress.NONE)))
        .extracting(PlayableDay::name)
        .containsExactly("The file's day", "Validation day 1", "Validation day 2");
  }

  private static double kmFrom(LatLon position, Route.Spot spot) {
    Viewport view = new Viewport(new Point2D(spot.x(), spot.y()), 10, 0, 0);
    return view.position(view.middle()).kmTo(position);
  }

  private static DayTimeline replay(Scenario scenario) {
    Simulator simulator = Simulator.of(scenario, Progress.NONE);
    return new DayTimeline(simulator, simulator.record(scenario.layout(), Day.plain(1)));
  }
}
