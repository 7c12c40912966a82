package org.chargeplan.travel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.chargeplan.testing.RoadMap.at;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.Edits;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.Candidate;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.testing.GraphHopperRoutes;
import org.chargeplan.testing.RoadMap;
import org.chargeplan.travel.graph.Dijkstra;
import org.chargeplan.travel.graph.NodeIndex;
import org.chargeplan.travel.graph.RoadNetwork;
import org.chargeplan.travel.matrix.StopTables;
import org.junit.jupiter.api.Test;

class StopTablesTest extends RoadFixture {
  private static final RoadMap TOWN = RoadMap.town(20, 0.25, 1);
  private static final List<LatLon> POSITIONS = scattered(30, 4.7, 2);

  private Scenario town() throws IOException {
    return scenario(TOWN, RoadMap.trips(scattered(600, 4.7, 3))).with(Keys.MAX_STOPS, 120);
  }

  private static Scenario withCandidates(Scenario scenario, List<LatLon> positions) {
    List<Candidate> added =
        positions.stream()
            .map(position -> Candidate.at(position.toString(), "", position))
            .toList();
    return scenario.withEdits(new Edits(added, Set.of(), Layout.NONE, List.of(), Set.of()));
  }

  /** A third of them have the stops of edits. */
  private Travel editedTown() throws IOException {
    return travel(library(), withCandidates(town(), POSITIONS.subList(0, 10)));
  }

  @Test
  void noWayRoundByAThirdPlaceIsQuicker() throws IOException {
    Travel travel = editedTown();
    List<Place> places = POSITIONS.stream().map(travel::place).toList();
    double mostGainedMin = 0;
    for (Place from : places) {
      assertThat(travel.minutes(from, from)).isZero();
      for (Place to : places) {
        assertThat(travel.minutesInto(to, from)).isEqualTo(travel.minutes(from, to));
        assertThat(travel.km(from, to)).isGreaterThanOrEqualTo(from.chordKm(to));
        for (Place via : places) {
          mostGainedMin =
              Math.max(
                  mostGainedMin,
                  travel.minutes(from, to) - travel.minutes(from, via) - travel.minutes(via, to));
        }
      }
    }
    assertThat(mostGainedMin).isLessThan(1e-9);
  }

  @Test
  void betweenStopsTheTablesAgreeWithGraphHopper() throws IOException {
    Travel travel =
        travel(
            library(),
            withCandidates(town().with(Keys.JUNCTION_DELAYS, false), POSITIONS.subList(0, 10)));
    try (var oracle =
        new GraphHopperRoutes(folder.resolve("roads.osm"), folder.resolve("oracle"), true)) {
      for (int index = 1; index < POSITIONS.size(); index++) {
        Place from = travel.place(POSITIONS.get(index - 1));
        Place to = travel.place(POSITIONS.get(index));
        var route = oracle.route(from.position(), to.position()).orElseThrow();

        assertThat(travel.minutes(from, to)).isCloseTo(route.getTime() / 60_000.0, within(0.005));
        assertThat(travel.km(from, to)).isCloseTo(route.getDistance() / 1000, within(0.01));
      }
    }
  }

  @Test
  void aPathRunsFromEndToEndAndIsAsLongAsTheTablesSay() throws IOException {
    Travel travel = editedTown();
    List<Place> places = POSITIONS.stream().map(travel::place).toList();
    for (Place from : places) {
      for (Place to : places) {
        List<LatLon> path = travel.path(from, to);
        double km =
            IntStream.range(1, path.size())
                .mapToDouble(point -> path.get(point - 1).kmTo(path.get(point)))
                .sum();

        assertThat(km).isCloseTo(travel.km(from, to), within(0.01));
        assertThat(path.get(0).kmTo(from.position())).isLessThan(1e-6);
        assertThat(path.get(path.size() - 1).kmTo(to.position())).isLessThan(1e-6);
      }
    }
  }

  @Test
  void aTurningPointIsStillAheadAndCloseToTheWay() throws IOException {
    Travel travel = editedTown();
    for (int index = 1; index < POSITIONS.size(); index++) {
      Place from = travel.place(POSITIONS.get(index - 1));
      Place to = travel.place(POSITIONS.get(index));
      double wholeMin = travel.minutes(from, to);
      for (double drivenMin = 0.1; drivenMin < wholeMin; drivenMin += 0.7) {
        Place turn = travel.turningPoint(from, to, drivenMin);

        assertThat(travel.minutes(from, turn)).isBetween(drivenMin, wholeMin);
        assertThat(travel.minutes(from, turn) + travel.minutes(turn, to))
            .isLessThan(wholeMin + 1.001);
      }
    }
  }

  @Test
  void stopsAreBoundedYetNearEveryPlaceOnTheNetwork() throws IOException {
    Scenario oneCorner =
        scenario(TOWN, RoadMap.trips(scattered(600, 1, 3))).with(Keys.MAX_STOPS, 120);
    Travel travel = travel(library(), oneCorner);
    List<LatLon> anywhere = scattered(2000, 4.7, 4);

    assertThat(anywhere.stream().map(travel::place).distinct().count()).isBetween(60L, 120L);
    assertThat(anywhere)
        .allMatch(position -> travel.place(position).position().kmTo(position) < 1.5);
  }

  @Test
  void aFewTripsKeepTheirOwnPlaces() throws IOException {
    Travel travel =
        travel(library(), scenario(TOWN, RoadMap.trips(POSITIONS)).with(Keys.MAX_STOPS, 40));

    assertThat(POSITIONS)
        .allMatch(position -> travel.place(position).position().kmTo(position) < 0.17);
  }

  @Test
  void earlierEditsLeaveNoTrace() throws IOException {
    Scenario town = town();
    Scenario last = withCandidates(town, POSITIONS.subList(3, 8));
    RoadLibrary busy = library();
    travel(busy, withCandidates(town, POSITIONS.subList(6, 12)));
    travel(busy, withCandidates(town, POSITIONS.subList(0, 4)));

    assertThat(answers(travel(busy, last), POSITIONS))
        .isEqualTo(answers(travel(library(), last), POSITIONS));
    assertThat(answers(travel(busy, town), POSITIONS))
        .isEqualTo(answers(travel(library(), town), POSITIONS))
        .isNotEqualTo(answers(travel(busy, last), POSITIONS));
  }

  @Test
  void aChangeOfLayoutOrFleetReusesTheTravel() throws IOException {
    Scenario town = town();
    RoadLibrary library = library();
    Scenario changed =
        town.with(Keys.FLEET_SIZE, 7)
            .withLayout(Layout.NONE.plus(Candidate.at("new", "", at(1, 1)), 2, 50));

    assertThat(travel(library, changed)).isSameAs(travel(library, town));
  }

  @Test
  void theTablesAreFilledOnTheThreadsAllowedAndAreTheSameOnAny() throws IOException {
    Scenario town = town();
    Path file = town.inputs().roadFile().orElseThrow();
    var alone = new RoadLibrary(folder.resolve("other"));
    RoadLibrary several = library();
    Set<Thread> used = ConcurrentHashMap.newKeySet();

    new Workers(1)
        .limitProgram(
            () -> alone.travel(file, town, (stage, fraction) -> used.add(Thread.currentThread())));
    new Workers(3).limitProgram(() -> travel(several, town));

    assertThat(used).containsExactly(Thread.currentThread());
    assertThat(answers(travel(alone, town), POSITIONS))
        .isEqualTo(answers(travel(several, town), POSITIONS));
  }

  @Test
  void tablesThatCannotFitAreRefusedWithANumberThatDoes() {
    assertThatThrownBy(() -> StopTables.checkRoom(20_000, 1L << 30))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("2288 MB")
        .hasMessageContaining("travel.max_stops to 7000");
    StopTables.checkRoom(7000, 1L << 30);
  }

  @Test
  void theNearestNodeIsTheOneThatAFullScanFinds() throws IOException {
    RoadNetwork network =
        library()
            .roads(TOWN.writeTo(folder.resolve("town.osm")), Settings.DEFAULTS, Progress.NONE)
            .network();
    BitSet members = network.nodesOf(line -> line % 7 == 0);
    var index = new NodeIndex(network, members);
    for (LatLon position : scattered(300, 6.5, 5)) {
      double leastKm =
          members.stream()
              .mapToDouble(node -> network.position(node).kmTo(position))
              .min()
              .orElseThrow();

      assertThat(network.position(index.nearest(position, leastKm + 0.002)).kmTo(position))
          .isCloseTo(leastKm, within(0.001));
      assertThat(index.nearest(position, leastKm - 0.002)).isEqualTo(Dijkstra.NONE);
    }
  }
}
