package org.chargeplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.testing.RoadMap;
import org.chargeplan.testing.SharedData;
import org.chargeplan.travel.MapFeatures;
import org.chargeplan.travel.MapLine;
import org.chargeplan.travel.MapLineKind;
import org.chargeplan.travel.Travels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoadsCommandTest {
  @TempDir Path folder;

  /** A call with a depot and a charger at the first position, and trips between the positions. */
  private CliRun simulate(Path roads, List<LatLon> positions, String setting) throws IOException {
    Function<LatLon, String> cells = at -> at.lat() + "," + at.lon();
    var trips = new StringBuilder("time,origin_lat,origin_lon,destination_lat,destination_lon\n");
    for (int trip = 1; trip < positions.size(); trip++) {
      trips.append(
          String.format(
              Locale.ROOT,
              "%02d:%02d,%s,%s\n",
              7 + trip / 6,
              10 * (trip % 6),
              cells.apply(positions.get(trip - 1)),
              cells.apply(positions.get(trip))));
    }
    String home = "a," + cells.apply(positions.get(0));
    return CliRun.of(
        "simulate",
        "--json",
        "--roads",
        roads,
        "--set",
        setting,
        "--trips",
        Files.writeString(folder.resolve("trips.csv"), trips),
        "--depots",
        Files.writeString(folder.resolve("depots.csv"), "id,lat,lon,vehicles\n" + home + ",10\n"),
        "--chargers",
        Files.writeString(
            folder.resolve("sites.csv"), "id,lat,lon,plugs,power_kw\n" + home + ",4,50\n"));
  }

  private Path corner() throws IOException {
    return new RoadMap()
        .road(RoadMap.KM_A_MINUTE, RoadMap.at(0, 0), RoadMap.at(30, 0), RoadMap.at(30, 4))
        .writeTo(folder.resolve("roads.osm"));
  }

  @Test
  void aRideFollowsTheRoadAndCongestionSlowsIt() throws IOException {
    JsonNode mean =
        simulate(corner(), List.of(RoadMap.at(0, 0), RoadMap.at(30, 4)), "travel.congestion=1.5")
            .json()
            .get("mean");

    assertThat(mean.get("rider_journey_min").asDouble()).isCloseTo(34 * 1.5, within(0.05));
    assertThat(mean.get("fleet_km").asDouble()).isCloseTo(2 * 34, within(0.1));
  }

  @Test
  void placesThatAreFarFromTheirStopAreNotMovedSilently() throws IOException {
    List<LatLon> everyKm = IntStream.range(0, 30).mapToObj(km -> RoadMap.at(km, 0)).toList();

    assertThat(simulate(corner(), everyKm, "travel.max_stops=10").err())
        .contains("Raise travel.max_stops");
    assertThat(simulate(corner(), everyKm, "travel.max_stops=100").err())
        .doesNotContain("Raise travel.max_stops");
  }

  @ParameterizedTest
  @ValueSource(strings = {"andorra.osm.pbf", "north-bayreuth.osm.gz", "luxembourg-city-josm.osm"})
  void tripsAlongTheMainRoadsOfARealFileAreServed(String name) throws IOException {
    Path roads = SharedData.file("roads/" + name);
    MapFeatures map =
        Travels.features(RoadMap.scenario(roads, RoadMap.trips(List.of())), Progress.NONE)
            .orElseThrow();
    List<MapLine> lines =
        map.lines().stream().filter(line -> line.kind() == MapLineKind.SECONDARY).toList();
    List<LatLon> positions =
        new Random(1)
            .ints(41, 0, lines.size())
            .mapToObj(lines::get)
            .map(line -> new LatLon(line.lat(0), line.lon(0)))
            .toList();
    double crowKm =
        IntStream.range(1, 41)
            .mapToDouble(end -> positions.get(end - 1).kmTo(positions.get(end)))
            .sum();

    JsonNode mean = simulate(roads, positions, "travel.max_stops=300").json().get("mean");

    assertThat(mean.get("served").asInt()).isBetween(36, 40);
    assertThat(mean.get("fleet_km").asDouble()).isBetween(crowKm, 6 * crowKm);
  }
}
