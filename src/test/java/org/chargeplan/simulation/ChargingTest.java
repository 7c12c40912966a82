package org.chargeplan.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.chargeplan.testing.Line.line;
import static org.chargeplan.testing.Line.plugs;
import static org.chargeplan.testing.Line.story;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.chargeplan.demand.Day;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.scenario.sites.PlugGroup;
import org.chargeplan.scenario.sites.Site;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.testing.Line;
import org.chargeplan.testing.RoadMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ChargingTest {
  @Test
  void idleTimeIsDrivingQueueingAndCharging() {
    DayLog day = line().charger(5, 60).vehicle(0).vehicle(1).startKwh(19).run(Policy.FCFS);

    assertThat(story(day, 1)).startsWith("to_charger 0-4", "charge 4-69", "to_depot 69-73");
    assertThat(story(day, 0)).startsWith("to_charger 0-5", "queue 5-69", "charge 69-135");
    assertThat(day.figures().idleMin()).isCloseTo(9 + 64 + 131, within(1e-6));
    assertThat(day.figures().get(Figure.IDLE_MIN_PER_KWH)).isCloseTo(204 / 131.0, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"15, 260", "43, 130", "44, 88.636", "150, 65"})
  void powerIsTheLowerOfThePlugsAndTheVehicles(double plugKw, double chargeMin) {
    DayLog day = line().charger(0, plugKw).vehicle(0).startKwh(15).run();

    assertThat(day.figures().get(Figure.CHARGE_MIN)).isCloseTo(chargeMin, within(1e-3));
  }

  @Test
  void ncpTakesTheNearestChargerHoweverSlow() {
    DayLog day = line().charger(1, 15).charger(2, 60).vehicle(0).startKwh(19).run(Policy.NCP);

    assertThat(plugs(day)).containsExactly("s1/1");
  }

  @Test
  void ncpPassesAnOccupiedChargerUnlessAllAre() {
    // The second vehicle is low at minute 4.5, just after the first has plugged in.
    Line one =
        line()
            .vehicle(0)
            .vehicle(0)
            .startKwh(24)
            .set("fleet.seats", 1)
            .trip(0, 0, 2.2)
            .trip(0.5, 0, 2.2)
            .charger(0, 60);

    assertThat(one.run(Policy.NCP).figures().get(Figure.QUEUE_MIN)).isCloseTo(59.9, within(1e-3));
    assertThat(plugs(one.charger(3, 15).run(Policy.NCP))).containsExactly("s1/1", "s2/1");
  }

  @Test
  void ncpLeavesTheWayHomeAtTheMomentItFallsBelowTheThreshold() {
    DayLog day = line().charger(8, 60).vehicle(0).startKwh(34).trip(0, 0, 10).run(Policy.NCP);

    assertThat(story(day, 0)).contains("to_depot 10-14", "to_charger 14-16");
    assertThat(day.figures().get(Figure.HELD_MIN)).isZero();
  }

  @ParameterizedTest
  @EnumSource(names = {"NCP", "FCFS", "OCP", "OCP_A"})
  void aSlowStartToTheWayHomeDoesNotSendAVehicleToChargeEarly(Policy policy, @TempDir Path folder)
      throws IOException {
    // It turns home with 25 kWh. The first 2 km take most of the time, but only 2 kWh.
    LatLon depot = RoadMap.at(0, 0);
    LatLon junction = RoadMap.at(10, 0);
    LatLon end = RoadMap.at(12, 0);
    Path roads =
        new RoadMap()
            .road(RoadMap.KM_A_MINUTE, depot, RoadMap.at(5, 0), junction)
            .road("highway=residential maxspeed=5", junction, end)
            .writeTo(folder.resolve("roads.osm"));
    List<Site> sites =
        List.of(
            new Site("a", "", junction, List.of(PlugGroup.of(1, 60))),
            new Site("b", "", depot, List.of(PlugGroup.of(1, 60))));
    Scenario scenario =
        RoadMap.scenario(
                roads,
                sites,
                List.of(new Depot("d", "", depot, OptionalInt.of(1))),
                RoadMap.trips(List.of(depot, end)))
            .withSettings(
                line()
                    .startKwh(37)
                    .set("charging.target_soc", 0.21)
                    .set("charging.epoch_min", 1)
                    .scenario()
                    .settings())
            .with(Keys.POLICY, policy);

    DayLog day = Simulator.of(scenario, Progress.NONE).record(Layout.NONE, Day.plain(1));

    assertThat(day.charges())
        .isNotEmpty()
        .allSatisfy(
            charge -> {
              assertThat(charge.kwhLeft()).isLessThan(20);
              assertThat(charge.unpluggedS()).isGreaterThan(charge.pluggedInS());
            });
  }

  @Test
  void fcfsTakesTheQuickestCharger() {
    DayLog day = line().charger(1, 30).charger(8, 60).vehicle(0).startKwh(19).run(Policy.FCFS);

    assertThat(plugs(day)).containsExactly("s2/1");
  }

  @ParameterizedTest
  @CsvSource({"50, s1/1", "2, s2/1"})
  void fcfsWaitsForAFastChargerOnlyIfThatIsQuicker(double secondTripMin, String plug) {
    // The fast plug is taken until 64.8 and needs 60.4 more; the other takes 82.2 from 0.9 km on.
    DayLog day =
        line()
            .charger(0, 60)
            .charger(-0.5, 45)
            .vehicle(0)
            .vehicle(0)
            .startKwh(24)
            .set("fleet.seats", 1)
            .trip(0, 0, 2.2)
            .trip(secondTripMin, 0, 2.2)
            .run(Policy.FCFS);

    assertThat(plugs(day)).containsExactly("s1/1", plug);
  }

  @Test
  void ocpMinimisesTheSumRatherThanEachVehiclesOwnTime() {
    // The first vehicle is nearer to s1, but only it has s2 close by as well.
    DayLog day =
        line().charger(1, 60).charger(-2, 60).vehicle(0).vehicle(3).startKwh(19).run(Policy.OCP);

    assertThat(day.charges())
        .extracting(DayLog.Charge::vehicle, charge -> charge.plug().id())
        .containsExactlyInAnyOrder(tuple(0, "s2/1"), tuple(1, "s1/1"));
  }

  @Test
  void ocpQueuesTheVehicleThatWasLeftOutAtTheNextDecision() {
    DayLog day = line().charger(0, 60).vehicle(0).vehicle(1).startKwh(19).run(Policy.OCP);

    assertThat(story(day, 1))
        .startsWith("idle 0-30", "to_charger 30-31", "queue 31-61", "charge 61-123");
    assertThat(day.figures().get(Figure.HELD_MIN)).isCloseTo(30, within(1e-6));
  }

  @Test
  void ocpAHoldsItUntilAPlugIsFree() {
    DayLog day = line().charger(0, 60).vehicle(0).vehicle(1).startKwh(19).run(Policy.OCP_A);

    assertThat(story(day, 1)).startsWith("idle 0-90", "to_charger 90-91", "charge 91-153");
    assertThat(day.figures().get(Figure.HELD_MIN)).isCloseTo(90, within(1e-6));
    assertThat(day.figures().idleMin()).isCloseTo(61 + 63, within(1e-6));
  }

  @Test
  void aVehicleWithRidersIsAssignedFromItsLastDropOff() {
    // At minute 30 it is at km 5 with 19 kWh, bound for km 1.
    DayLog day =
        line()
            .charger(5, 60)
            .charger(0, 60)
            .vehicle(0)
            .startKwh(34)
            .trip(15, 10, 1)
            .run(Policy.OCP_A);

    assertThat(story(day, 0)).contains("to_dropoff 25-34", "to_charger 34-35", "charge 35-101");
    assertThat(plugs(day)).containsExactly("s2/1");
  }

  @ParameterizedTest
  @EnumSource
  void theReserveRulesOutAFasterCharger(Policy policy) {
    DayLog day = line().charger(2, 15).charger(6, 60).vehicle(0).startKwh(15).run(policy);

    assertThat(plugs(day)).startsWith("s1/1");
    assertThat(day.figures().get(Figure.RESERVE_BREACHES)).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void withNoChargerInsideTheReserveTheNearestIsTakenAndABreachCounted(Policy policy) {
    DayLog day = line().charger(8, 15).charger(9, 60).vehicle(0).startKwh(15).run(policy);

    assertThat(plugs(day)).startsWith("s1/1");
    assertThat(day.figures().get(Figure.RESERVE_BREACHES)).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource
  void aVehicleThatReachesNoChargerIsStranded(Policy policy) {
    Line none = line().vehicle(0).startKwh(15).trip(5, 0, 1);

    assertThat(story(none.run(policy), 0)).containsExactly("stranded 0-600");
    assertThat(none.charger(16, 60).run(policy).figures().get(Figure.STRANDED)).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource
  void noChargeIsBookedAfterClosing(Policy policy) {
    DayLog day = line().charger(0, 60).vehicle(0).trip(590, 0, 33).run(policy);

    assertThat(day.charges()).isEmpty();
    assertThat(day.figures().get(Figure.END_SOC)).isCloseTo(0.14, within(1e-6));
  }

  @Test
  void aBookedChargeCountsInFullAfterClosing() {
    DayLog day = line().charger(0, 60).vehicle(0).startKwh(19).set("service.end", "00:10").run();

    assertThat(day.figures().idleMin()).isCloseTo(61, within(1e-6));
  }

  @Test
  void siteUseIsTheShareOfTheServiceHoursAtThePlugs() {
    Line world = line().site(0, PlugGroup.of(2, 60)).charger(50, 60).vehicle(0).startKwh(19);
    DayLog day = world.run();
    Rules rules = Simulator.of(world.scenario(), Progress.NONE).rules();

    List<SiteUse> uses = SiteUse.of(day.banks(), List.of(day.charges()), rules);

    assertThat(uses).extracting(SiteUse::charges).containsExactly(1.0, 0.0);
    assertThat(uses.get(0).busyShare()).isCloseTo(61 / 1200.0, within(1e-9));
  }
}
