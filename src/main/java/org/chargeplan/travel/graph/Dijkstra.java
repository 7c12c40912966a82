package org.chargeplan.travel.graph;

import java.util.Arrays;

/** Dijkstra's search from one or many sources, which a caller may also drive node by node. */
public final class Dijkstra {
  public static final int NONE = -1;

  private final Graph graph;
  private final long[] cost;
  private final int[] previous;
  private final NodeQueue queue = new NodeQueue();

  public Dijkstra(Graph graph) {
    this.graph = graph;
    cost = new long[graph.nodeCount()];
    previous = new int[graph.nodeCount()];
    Arrays.fill(cost, Graph.UNREACHED);
  }

  /** Forgets a finished search, to start another in the same memory. */
  public Dijkstra reset() {
    Arrays.fill(cost, Graph.UNREACHED);
    return this;
  }

  /** Adds sources. After a finished search, only what is nearer to them is visited again. */
  public Dijkstra from(int... sources) {
    for (int source : sources) {
      cost[source] = 0;
      previous[source] = NONE;
      queue.add(source, 0);
    }
    return this;
  }

  public Dijkstra finish() {
    for (int node = next(); node != NONE; node = next()) {
      expand(node);
    }
    return this;
  }

  /** The nearest node not yet returned, whose cost is now final, or {@link #NONE}. */
  public int next() {
    while (!queue.isEmpty()) {
      int ms = queue.leastKey();
      int node = queue.poll();
      if (ms == Graph.ms(cost[node])) {
        return node;
      }
    }
    return NONE;
  }

  /** Lets the search go on through a node that {@link #next} returned. */
  public void expand(int node) {
    long here = cost[node];
    for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
      int target = graph.target[arc];
      long known = cost[target];
      long offered = here + graph.cost[arc];
      if (offered < known) {
        cost[target] = offered;
        previous[target] = node;
        if (Graph.ms(offered) < Graph.ms(known)) {
          queue.add(target, Graph.ms(offered));
        }
      }
    }
  }

  public long cost(int node) {
    return cost[node];
  }

  public int ms(int node) {
    return Graph.ms(cost[node]);
  }

  /** The time to the furthest node that was reached. */
  public int longestMs() {
    return Graph.ms(Arrays.stream(cost).filter(each -> each < Graph.UNREACHED).max().orElse(0));
  }

  /** The node before a reached one on its way; {@link #NONE} for a source. */
  public int previous(int node) {
    return previous[node];
  }
}
