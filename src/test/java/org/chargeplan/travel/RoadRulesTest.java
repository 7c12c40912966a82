package org.chargeplan.travel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.chargeplan.testing.RoadMap.KM_A_MINUTE;
import static org.chargeplan.testing.RoadMap.at;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.sites.Site;
import org.chargeplan.testing.RoadMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoadRulesTest extends RoadFixture {
  private static RoadMap street() {
    return new RoadMap().road(KM_A_MINUTE, at(0, 0), at(5, 0));
  }

  @Test
  void timeAndDistanceFollowTheBendsOfTheRoad() throws IOException {
    Travel travel = travel(new RoadMap().road(KM_A_MINUTE, at(0, 0), at(3, 0), at(3, 4)));
    Place from = travel.place(at(0, 0));
    Place to = travel.place(at(3, 4));

    assertThat(travel.minutes(from, to)).isCloseTo(7, within(0.01));
    assertThat(travel.km(from, to)).isCloseTo(7, within(0.01));
    assertThat(travel.path(from, to)).anyMatch(point -> point.kmTo(at(3, 0)) < 0.001);
  }

  @Test
  void theWayBackFromAOneWayStreetGoesRoundTheBlock() throws IOException {
    Travel travel =
        travel(
            new RoadMap()
                .road(KM_A_MINUTE + " oneway=yes", at(0, 0), at(1, 0))
                .road(KM_A_MINUTE, at(1, 0), at(1, 2), at(0, 2), at(0, 0)));

    assertThat(minutes(travel, at(0, 0), at(1, 0))).isCloseTo(1, within(0.01));
    assertThat(minutes(travel, at(1, 0), at(0, 0))).isCloseTo(5, within(0.01));
  }

  @Test
  void theQuickestWayWinsOverTheShortest() throws IOException {
    Travel travel =
        travel(
            new RoadMap()
                .road("highway=living_street", at(0, 0), at(2, 0))
                .road(KM_A_MINUTE, at(0, 0), at(0, 1), at(2, 1), at(2, 0)));

    assertThat(travel.km(travel.place(at(0, 0)), travel.place(at(2, 0))))
        .isCloseTo(4, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "highway=footway",
        "highway=primary access=private",
        "highway=primary motor_vehicle=no",
        "waterway=river"
      })
  void aWayClosedToCarsIsNoShortCut(String tags) throws IOException {
    Travel travel =
        travel(
            new RoadMap()
                .road(tags, at(0, 0), at(0.1, 0))
                .road(KM_A_MINUTE, at(0, 0), at(0, 5), at(0.1, 5), at(0.1, 0)));

    assertThat(minutes(travel, at(0, 0), at(0.1, 0))).isCloseTo(10.1, within(0.01));
  }

  @Test
  void aPlaceBetweenJunctionsJoinsTheRoadWhereItIs() throws IOException {
    assertThat(minutes(travel(street()), at(0, 0), at(2.3, 0.2))).isCloseTo(2.3, within(0.05));
  }

  @Test
  void aPlaceBeyondTheLimitIsOffTheNetwork() throws IOException {
    Scenario scenario = scenario(street(), NO_TRIPS).with(Keys.MAX_SNAP_M, 300.0);
    Travel travel = travel(library(), scenario);

    assertThat(travel.place(at(2.05, 0.299))).isNotNull();
    assertThat(travel.place(at(2, 0.31))).isNull();
    assertThat(travel.place(new LatLon(-40, -170))).isNull();
  }

  @Test
  void aPlaceOnAnIslandIsNotMovedAcrossTheRiver() throws IOException {
    Travel travel =
        travel(
            street()
                .road(KM_A_MINUTE, at(1, 0.6), at(2, 0.6))
                .road("highway=service", at(4, 0.08), at(4.2, 0.08)));

    assertThat(travel.place(at(1.5, 0.6))).isNull();
    assertThat(travel.place(at(4.1, 0.08))).as("a yard beside the street").isNotNull();
  }

  @Test
  void nobodyBoardsOnAMotorwayWhileAStreetIsNear() throws IOException {
    Travel travel =
        travel(street().road("highway=motorway oneway=no", at(0, 0), at(0, 0.4), at(9, 0.4)));

    assertThat(travel.place(at(2, 0.39)).position().kmTo(at(2, 0))).isLessThan(0.06);
    assertThat(travel.place(at(9, 0.4))).isNotNull();
  }

  @Test
  void aVehicleOnItsWayCanTurnWithinAboutHalfAMinute() throws IOException {
    Travel travel = travel(street());
    Place from = travel.place(at(0, 0));
    Place to = travel.place(at(5, 0));

    assertThat(travel.minutes(from, travel.turningPoint(from, to, 2.05))).isBetween(2.05, 2.65);
    assertThat(travel.turningPoint(from, to, 6)).isEqualTo(to);
    assertThat(travel.turningPoint(from, to, 0)).isEqualTo(from);
  }

  @Test
  void theSummaryCountsAndNamesWhatIsLeftOut() throws IOException {
    Path file =
        street().road(KM_A_MINUTE, at(1, 3), at(2, 3)).writeTo(folder.resolve("island.osm"));
    var sites =
        List.of(
            new Site("1", "Gare", at(1, 0.1), List.of()),
            new Site("2", "Île", at(1, 3), List.of()),
            new Site("3", "Forêt", at(9, 9), List.of()));
    Scenario scenario =
        RoadMap.scenario(
            file,
            sites,
            List.of(),
            RoadMap.trips(List.of(at(0, 0), at(5, 0), at(0, 0), at(20, 0))));

    RoadSummary summary = Travels.summary(scenario, Progress.NONE).orElseThrow();

    assertThat(summary.junctions()).isEqualTo(4);
    assertThat(summary.roadKm()).isCloseTo(6, within(0.01));
    assertThat(summary.islandKm()).isCloseTo(1, within(0.01));
    assertThat(summary.toRoad().longestM()).isBetween(100.0, 112.0);
    assertThat(summary.warnings())
        .containsExactly(
            "2 sites are off the road network: Île (on a cut-off road), Forêt.",
            "1 trip is off the road network: t1.");
  }
}
