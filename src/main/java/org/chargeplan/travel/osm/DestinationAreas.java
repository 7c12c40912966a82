package org.chargeplan.travel.osm;

import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.EdgeIteratorState;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chargeplan.travel.graph.Dijkstra;
import org.chargeplan.travel.graph.Graph;

/**
 * Keeps through traffic out of streets that are open only to those who have business there.
 *
 * <p>A rule such as "only at the start or the end of a route" would break the triangle inequality:
 * two legs by way of such a street would beat the direct one. So each place in such an area is tied
 * to the nearest gate, a junction of the through roads, and the streets are cut where the
 * catchments of two gates meet. Vehicles leave as they came, which makes these streets two-way.
 */
final class DestinationAreas {
  private final Components through;
  private final Predicate<EdgeIteratorState> destinationOnly;
  private final Predicate<EdgeIteratorState> mainland;
  private final Dijkstra fromGates;
  private final int[] gate;

  /**
   * Finds each junction's gate.
   *
   * @param through the components of the roads that are open to all
   */
  DestinationAreas(
      BaseGraph graph,
      Components through,
      Predicate<EdgeIteratorState> destinationOnly,
      Predicate<EdgeIteratorState> mainland) {
    this.through = through;
    this.destinationOnly = destinationOnly;
    this.mainland = mainland;
    // Ordinary streets behind such an area cost nothing, so that all of them share one gate.
    Graph decimetres =
        Graph.of(
            graph.getNodes(),
            arcs -> {
              for (var edge = graph.getAllEdges(); edge.next(); ) {
                if (mainland.test(edge)) {
                  long cost =
                      Graph.cost(isAccess(edge) ? (int) Math.ceil(10 * edge.getDistance()) : 0, 0);
                  arcs.visit(edge.getBaseNode(), edge.getAdjNode(), cost);
                  arcs.visit(edge.getAdjNode(), edge.getBaseNode(), cost);
                }
              }
            });
    fromGates =
        new Dijkstra(decimetres)
            .from(IntStream.range(0, graph.getNodes()).filter(through::isInLargest).toArray());
    gate = new int[graph.getNodes()];
    for (int node = fromGates.next(); node != Dijkstra.NONE; node = fromGates.next()) {
      int before = fromGates.previous(node);
      gate[node] = before == Dijkstra.NONE ? node : gate[before];
      fromGates.expand(node);
    }
  }

  /**
   * Whether a street is for destination traffic, or cannot be left or reached without one that is.
   */
  boolean isAccess(EdgeIteratorState edge) {
    return mainland.test(edge) && (destinationOnly.test(edge) || !through.holds(edge));
  }

  /** How far along a street it is cut, if it is. */
  OptionalDouble cutKm(EdgeIteratorState edge) {
    int from = edge.getBaseNode();
    int to = edge.getAdjNode();
    return isAccess(edge) && gate[from] != gate[to]
        ? OptionalDouble.of(
            (edge.getDistance() / 1000 + (fromGates.ms(to) - fromGates.ms(from)) / Graph.DM_PER_KM)
                / 2)
        : OptionalDouble.empty();
  }
}
