package org.chargeplan.travel.osm;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.routing.subnetwork.TarjanSCC;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.EdgeIteratorState;
import java.util.List;
import java.util.stream.IntStream;

/** The strongly connected components of some roads: within one, all can be reached from all. */
final class Components {
  /** Of a junction that is on its own. The others are numbered from one. */
  private static final int NONE = 0;

  private final int[] ofNode;
  private final int largest;

  /** The filter says whether an edge may be driven from its base node. */
  Components(BaseGraph graph, EdgeFilter drivable) {
    List<IntArrayList> found = TarjanSCC.findComponents(graph, drivable, true).getComponents();
    ofNode = new int[graph.getNodes()];
    for (int index = 0; index < found.size(); index++) {
      for (int node : found.get(index).toArray()) {
        ofNode[node] = index + 1;
      }
    }
    double[] metres = new double[found.size() + 1];
    for (var edge = graph.getAllEdges(); edge.next(); ) {
      if (holds(edge) && (drivable.accept(edge) || drivable.accept(edge.detach(true)))) {
        metres[ofNode[edge.getBaseNode()]] += edge.getDistance();
      }
    }
    largest =
        IntStream.rangeClosed(1, found.size())
            .reduce((best, other) -> metres[other] > metres[best] ? other : best)
            .orElse(NONE);
  }

  boolean isEmpty() {
    return largest == NONE;
  }

  /** Whether both ends are in one component. */
  boolean holds(EdgeIteratorState edge) {
    return ofNode[edge.getBaseNode()] != NONE
        && ofNode[edge.getBaseNode()] == ofNode[edge.getAdjNode()];
  }

  /** In the one with the most road. */
  boolean isInLargest(int node) {
    return !isEmpty() && ofNode[node] == largest;
  }
}
