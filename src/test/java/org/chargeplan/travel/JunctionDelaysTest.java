package org.chargeplan.travel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.chargeplan.testing.RoadMap.KM_A_MINUTE;
import static org.chargeplan.testing.RoadMap.at;

import java.io.IOException;
import java.util.List;
import org.assertj.core.api.AbstractDoubleAssert;
import org.assertj.core.data.Offset;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.testing.RoadMap;
import org.junit.jupiter.api.Test;

class JunctionDelaysTest extends RoadFixture {
  private static final Offset<Double> ROUNDING = within(0.1);
  private static final String LIGHTS = "highway=traffic_signals";
  private static final LatLon WEST = at(-1, 0);
  private static final LatLon EAST = at(1, 0);
  private static final LatLon SOUTH = at(0, -1);
  private static final LatLon NORTH = at(0, 1);

  /** A main road from west to east and another across it, with stop lines 15 m from the centre. */
  private static RoadMap crossroads(String across) {
    return new RoadMap()
        .road(KM_A_MINUTE, WEST, at(-0.015, 0), at(0, 0), at(0.015, 0), at(0.5, 0), EAST)
        .road(across, SOUTH, at(0, -0.015), at(0, 0), at(0, 0.015), NORTH);
  }

  private AbstractDoubleAssert<?> secondsLost(RoadMap map, LatLon from, LatLon to)
      throws IOException {
    Scenario scenario = scenario(map, NO_TRIPS);
    double unhindered =
        minutes(travel(library(), scenario.with(Keys.JUNCTION_DELAYS, false)), from, to);
    return assertThat(60 * (minutes(travel(library(), scenario), from, to) - unhindered));
  }

  @Test
  void aTurnCostsTimeAndGoingStraightOnDoesNot() throws IOException {
    secondsLost(crossroads(KM_A_MINUTE), WEST, EAST).isCloseTo(0, ROUNDING);
    secondsLost(crossroads(KM_A_MINUTE), WEST, NORTH).isCloseTo(8, ROUNDING);
    secondsLost(crossroads(KM_A_MINUTE), EAST, NORTH).isCloseTo(8, ROUNDING);
  }

  @Test
  void aSideStreetGivesWayToAMainRoad() throws IOException {
    secondsLost(crossroads("highway=residential"), SOUTH, NORTH).isCloseTo(5, ROUNDING);
    secondsLost(crossroads("highway=residential"), WEST, EAST).isCloseTo(0, ROUNDING);
  }

  @Test
  void aSignHoldsOnlyThoseWhoComeToIt() throws IOException {
    RoadMap map = crossroads(KM_A_MINUTE).point("highway=stop", at(0, -0.015));

    secondsLost(map, SOUTH, NORTH).isCloseTo(5, ROUNDING);
    secondsLost(map, NORTH, SOUTH).isCloseTo(0, ROUNDING);
  }

  @Test
  void lightsCostTheSameHoweverTheyAreMapped() throws IOException {
    RoadMap onStopLines = crossroads(KM_A_MINUTE);
    List.of(at(-0.015, 0), at(0.015, 0), at(0, -0.015), at(0, 0.015))
        .forEach(line -> onStopLines.point(LIGHTS, line));
    RoadMap dualCarriageway =
        crossroads(KM_A_MINUTE)
            .road(KM_A_MINUTE, at(0.015, -1), at(0.015, 0), at(0.015, 0.5))
            .point(LIGHTS, at(0, 0))
            .point(LIGHTS, at(0.015, 0));

    for (RoadMap map :
        List.of(crossroads(KM_A_MINUTE).point(LIGHTS, at(0, 0)), onStopLines, dualCarriageway)) {
      secondsLost(map, WEST, EAST).isCloseTo(15, ROUNDING);
      secondsLost(map, EAST, NORTH).isCloseTo(15, ROUNDING);
    }
  }

  @Test
  void lightsFurtherOnCountAgain() throws IOException {
    RoadMap map = crossroads(KM_A_MINUTE).point(LIGHTS, at(0, 0)).point(LIGHTS, at(0.5, 0));

    secondsLost(map, WEST, EAST).isCloseTo(30, ROUNDING);
    secondsLost(map, EAST, WEST).isCloseTo(30, ROUNDING);
  }

  @Test
  void aRoundaboutCostsOneWaitToEnter() throws IOException {
    RoadMap map =
        new RoadMap()
            .road(
                "highway=primary junction=roundabout",
                at(-0.02, 0),
                at(0, -0.02),
                at(0.02, 0),
                at(0, 0.02),
                at(-0.02, 0))
            .road(KM_A_MINUTE, WEST, at(-0.02, 0))
            .road(KM_A_MINUTE, SOUTH, at(0, -0.02))
            .road(KM_A_MINUTE, NORTH, at(0, 0.02));

    secondsLost(map, WEST, NORTH).isCloseTo(5, ROUNDING);
  }

  @Test
  void stoppingAtTheJunctionIsNoWayRoundTheWait() throws IOException {
    Travel travel = travel(crossroads("highway=residential"));

    assertThat(minutes(travel, WEST, at(0, 0)) + minutes(travel, at(0, 0), NORTH))
        .isGreaterThanOrEqualTo(minutes(travel, WEST, NORTH) - 1e-9);
  }
}
