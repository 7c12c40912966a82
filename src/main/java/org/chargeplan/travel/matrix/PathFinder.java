package org.chargeplan.travel.matrix;

import java.util.ArrayDeque;
import java.util.List;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.travel.graph.Catchments;
import org.chargeplan.travel.graph.Dijkstra;
import org.chargeplan.travel.graph.Graph;
import org.chargeplan.travel.graph.Roads;

/**
 * Finds the course of the quickest way between two stops. The tables tell how long it takes, and
 * give a lower bound on the rest from any node, so the search keeps to a narrow corridor.
 */
final class PathFinder {
  private static final double MS_PER_MINUTE = Graph.MS_PER_HOUR / 60;

  private final Roads roads;
  private final StopTables tables;
  private final Catchments catchments;

  PathFinder(Stops stops, StopTables tables) {
    this.roads = stops.roads();
    this.tables = tables;
    catchments = new Catchments(roads.forward(), stops.nodes());
  }

  List<LatLon> path(int from, int to) {
    // One rounding covers that of the lower bound, and a second the arithmetic in minutes.
    double allowedMs = tables.minutes(from, to) * MS_PER_MINUTE + 2 * tables.roundingMs();
    int goal = tables.node(to);
    Dijkstra search = new Dijkstra(roads.forward()).from(tables.node(from));
    for (int node = search.next(); node != goal; node = search.next()) {
      // From the stop that serves this node, the goal is no further than by way of the node.
      double restMs =
          tables.minutesInto(to, catchments.stopOf(node)) * MS_PER_MINUTE
              - catchments.msFromStop(node);
      if (search.ms(node) + restMs <= allowedMs) {
        search.expand(node);
      }
    }
    var course = new ArrayDeque<LatLon>();
    for (int node = goal; node != Dijkstra.NONE; node = search.previous(node)) {
      if (!roads.position(node).equals(course.peekFirst())) {
        course.addFirst(roads.position(node));
      }
    }
    if (course.size() == 1) {
      course.add(course.getFirst());
    }
    return List.copyOf(course);
  }
}
