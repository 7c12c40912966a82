package org.chargeplan.travel;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.testing.RoadMap;
import org.junit.jupiter.api.io.TempDir;

/** Lets a test draw a map and travel on it, with a cache of its own. */
abstract class RoadFixture {
  static final TripSource NO_TRIPS = RoadMap.trips(List.of());

  @TempDir Path folder;

  Path cacheFolder() {
    return folder.resolve("cache");
  }

  /** As a new process has it: nothing in memory. */
  RoadLibrary library() {
    return new RoadLibrary(cacheFolder());
  }

  Scenario scenario(RoadMap map, TripSource trips) throws IOException {
    return RoadMap.scenario(map.writeTo(folder.resolve("roads.osm")), trips);
  }

  Travel travel(RoadMap map) throws IOException {
    return travel(library(), scenario(map, NO_TRIPS));
  }

  static Travel travel(RoadLibrary library, Scenario scenario) {
    return library.travel(scenario.inputs().roadFile().orElseThrow(), scenario, Progress.NONE);
  }

  static double minutes(Travel travel, LatLon from, LatLon to) {
    return travel.minutes(travel.place(from), travel.place(to));
  }

  static List<LatLon> scattered(int count, double acrossKm, long seed) {
    var random = new Random(seed);
    return Stream.generate(
            () -> RoadMap.at(random.nextDouble(acrossKm), random.nextDouble(acrossKm)))
        .limit(count)
        .toList();
  }

  /** All that a travel says about every pair of some positions. */
  static List<List<Object>> answers(Travel travel, List<LatLon> positions) {
    List<Place> places = positions.stream().map(travel::place).toList();
    var answers = new ArrayList<List<Object>>();
    for (Place from : places) {
      for (Place to : places) {
        answers.add(
            List.of(
                travel.minutes(from, to),
                travel.minutesInto(to, from),
                travel.km(from, to),
                travel.turningPoint(from, to, 1).position()));
      }
    }
    return answers;
  }
}
