package org.chargeplan.travel.matrix;

import java.util.stream.IntStream;
import org.chargeplan.travel.graph.Catchments;
import org.chargeplan.travel.graph.Roads;

/** The stops that follow from a scenario's data files, and the one that serves each node. */
public final class Stops {
  private final Roads roads;
  private final int[] nodes;
  private final int[] stopOfNode;

  public Stops(Roads roads, int[] nodes) {
    this.roads = roads;
    this.nodes = nodes;
    stopOfNode =
        IntStream.range(0, roads.network().nodeCount())
            .map(new Catchments(roads.nearness(), nodes)::stopOf)
            .toArray();
  }

  public Roads roads() {
    return roads;
  }

  /** The node of each stop. Not copied. */
  public int[] nodes() {
    return nodes;
  }

  public int servingNode(int node) {
    return stopOfNode[node];
  }

  public boolean hasStopAt(int node) {
    return nodes[stopOfNode[node]] == node;
  }
}
