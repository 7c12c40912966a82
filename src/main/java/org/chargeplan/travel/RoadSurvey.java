package org.chargeplan.travel;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Located;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.demand.Trip;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.sites.Site;
import org.chargeplan.travel.graph.RoadNetwork;
import org.chargeplan.travel.graph.Snapper;
import org.chargeplan.travel.matrix.Stops;
import org.chargeplan.travel.matrix.TripEndSample;

/** Works out a {@link RoadSummary}. */
final class RoadSurvey {
  private static final int MOST_NAMED_TRIPS = 100;

  private final Stops stops;
  private final RoadNetwork network;
  private final Scenario scenario;
  private final double maxSnapKm;
  private final List<RoadSummary.OffRoad> offRoad = new ArrayList<>();

  RoadSurvey(Stops stops, Scenario scenario) {
    this.stops = stops;
    this.network = stops.roads().network();
    this.scenario = scenario;
    this.maxSnapKm = RoadLibrary.maxSnapKm(scenario);
  }

  RoadSummary summary(Progress progress) {
    Set<LatLon> sitePositions =
        scenario.sites().stream().map(Site::position).collect(Collectors.toSet());
    check("depot", scenario.depots());
    check("site", scenario.sites());
    check(
        "candidate",
        scenario.openCandidates().stream()
            .filter(each -> !sitePositions.contains(each.position()))
            .toList());
    check("zone", TripEndSample.zones(scenario.inputs().trips()));
    long tripsOffRoad = checkTrips(progress);

    var placed = new ArrayList<>(TripEndSample.sample(scenario.inputs().trips()));
    Stream.<Located>concat(scenario.sites().stream(), scenario.inputs().depots().stream())
        .map(Located::position)
        .forEach(placed::add);
    placed.removeIf(position -> snap(position) < 0);
    return new RoadSummary(
        (int)
            lines()
                .flatMap(
                    line ->
                        IntStream.of(
                            network.node(line, 0), network.node(line, network.size(line) - 1)))
                .distinct()
                .count(),
        km(lines()),
        km(lines().filter(line -> !network.isMainland(line))),
        network.southWest(),
        network.northEast(),
        stops.nodes().length,
        distances(placed, node -> node),
        distances(placed, node -> stops.nodes()[stops.servingNode(node)]),
        offRoad,
        tripsOffRoad);
  }

  private void check(String kind, List<? extends Located> places) {
    for (Located place : places) {
      int node = snap(place.position());
      if (node < 0) {
        offRoad.add(new RoadSummary.OffRoad(kind, place.label(), node == Snapper.ON_ISLAND));
      }
    }
  }

  private long checkTrips(Progress progress) {
    long count = 0;
    if (scenario.inputs().trips() instanceof TripSource.Recorded recorded) {
      for (TripSource.RecordedDay day : recorded.days()) {
        for (Trip trip : day.trips()) {
          progress.checkCancelled();
          int worse = Math.min(snap(trip.origin()), snap(trip.destination()));
          if (worse < 0 && ++count <= MOST_NAMED_TRIPS) {
            offRoad.add(
                new RoadSummary.OffRoad(RoadSummary.TRIP, trip.id(), worse == Snapper.ON_ISLAND));
          }
        }
      }
    }
    return count;
  }

  private RoadSummary.Distances distances(List<LatLon> positions, IntUnaryOperator standIn) {
    return RoadSummary.Distances.of(
        positions.stream()
            .mapToDouble(
                position -> position.kmTo(network.position(standIn.applyAsInt(snap(position))))));
  }

  private int snap(LatLon position) {
    return stops.roads().snapper().snap(position, maxSnapKm);
  }

  private IntStream lines() {
    return IntStream.range(0, network.lineCount());
  }

  private double km(IntStream lines) {
    return lines
        .mapToDouble(
            line ->
                IntStream.range(0, network.size(line) - 1)
                    .mapToDouble(point -> network.stepKm(line, point))
                    .sum())
        .sum();
  }
}
