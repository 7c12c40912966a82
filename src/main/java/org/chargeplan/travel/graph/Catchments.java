package org.chargeplan.travel.graph;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.chargeplan.travel.Place;

/** The nodes that each stop reaches sooner than any other stop does: a Voronoi diagram on roads. */
public final class Catchments {
  private final Dijkstra search;
  private final int[] stopOfNode;
  private final int[] nearestFirst;

  /** The stops are given by their nodes, and named by their place in that array. */
  public Catchments(Graph graph, int[] stops) {
    search = new Dijkstra(graph).from(stops);
    stopOfNode = new int[graph.nodeCount()];
    Arrays.setAll(stopOfNode, node -> Place.NO_STOP);
    IntStream.range(0, stops.length).forEach(stop -> stopOfNode[stops[stop]] = stop);
    var order = new IntArrayList();
    for (int node = search.next(); node != Dijkstra.NONE; node = search.next()) {
      if (search.previous(node) != Dijkstra.NONE) {
        stopOfNode[node] = stopOfNode[search.previous(node)];
        order.add(node);
      }
      search.expand(node);
    }
    nearestFirst = order.toArray();
  }

  public int stopOf(int node) {
    return stopOfNode[node];
  }

  public int msFromStop(int node) {
    return search.ms(node);
  }

  /**
   * Moves each stop to the weighted median of its tree of quickest ways: down the branch that holds
   * more than half of the weight, for as long as there is one, but only onto nodes with a weight.
   */
  public int[] medians(int[] stops, double[] weight) {
    double[] below = weight.clone();
    for (int index = nearestFirst.length - 1; index >= 0; index--) {
      below[search.previous(nearestFirst[index])] += below[nearestFirst[index]];
    }
    int[] medians = stops.clone();
    for (int node : nearestFirst) {
      if (weight[node] > 0 && below[node] > below[stops[stopOfNode[node]]] / 2) {
        medians[stopOfNode[node]] = node;
      }
    }
    return medians;
  }
}
