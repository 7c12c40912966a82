package org.chargeplan.travel.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chargeplan.platform.Progress;
import org.chargeplan.travel.graph.Graph;

/**
 * A much smaller graph with the same least costs between the stops. A node that is no stop and has
 * few neighbours is replaced by direct links between those, again and again, which removes bends,
 * dead ends and most side streets.
 */
final class StopGraph {
  /** Joins two nodes in both directions, either of which may be closed. */
  private static final class Link {
    final int low;
    final int high;
    long upCost = Graph.UNREACHED;
    long downCost = Graph.UNREACHED;

    Link(int one, int other) {
      low = Math.min(one, other);
      high = Math.max(one, other);
    }

    int otherThan(int node) {
      return node == low ? high : low;
    }

    long costFrom(int node) {
      return node == low ? upCost : downCost;
    }

    void lowerCostFrom(int node, long cost) {
      if (node == low) {
        upCost = Math.min(upCost, cost);
      } else {
        downCost = Math.min(downCost, cost);
      }
    }
  }

  private StopGraph() {}

  /** In the result, node i is stop i. */
  static Graph of(Graph full, int[] stops, Progress progress) {
    List<List<Link>> links =
        Stream.<List<Link>>generate(() -> new ArrayList<>(2)).limit(full.nodeCount()).toList();
    full.forEachArc((from, to, cost) -> connect(links, from, to, cost));
    var isStop = new BitSet();
    Arrays.stream(stops).forEach(isStop::set);
    boolean shrank;
    do {
      progress.checkCancelled();
      shrank = false;
      for (int node = 0; node < links.size(); node++) {
        if (!isStop.get(node) && isWorthBypassing(links.get(node), node)) {
          bypass(links, node);
          shrank = true;
        }
      }
    } while (shrank);
    IntStream others =
        IntStream.range(0, links.size())
            .filter(node -> !isStop.get(node) && !links.get(node).isEmpty());
    return renumbered(links, IntStream.concat(Arrays.stream(stops), others).toArray());
  }

  /** If no more arcs come than go, so that the graph never grows. */
  private static boolean isWorthBypassing(List<Link> around, int node) {
    int in = 0;
    int out = 0;
    int both = 0;
    for (Link link : around) {
      boolean enters = link.costFrom(link.otherThan(node)) < Graph.UNREACHED;
      boolean leaves = link.costFrom(node) < Graph.UNREACHED;
      in += enters ? 1 : 0;
      out += leaves ? 1 : 0;
      both += enters && leaves ? 1 : 0;
    }
    return !around.isEmpty() && in * out - both <= in + out;
  }

  private static void bypass(List<List<Link>> links, int node) {
    for (Link in : links.get(node)) {
      int from = in.otherThan(node);
      links.get(from).remove(in);
      for (Link out : links.get(node)) {
        connect(links, from, out.otherThan(node), in.costFrom(from) + out.costFrom(node));
      }
    }
    links.get(node).clear();
  }

  private static void connect(List<List<Link>> links, int from, int to, long cost) {
    if (from == to || cost >= Graph.UNREACHED) {
      return;
    }
    for (Link link : links.get(from)) {
      if (link.otherThan(from) == to) {
        link.lowerCostFrom(from, cost);
        return;
      }
    }
    var link = new Link(from, to);
    link.lowerCostFrom(from, cost);
    links.get(from).add(link);
    links.get(to).add(link);
  }

  private static Graph renumbered(List<List<Link>> links, int[] kept) {
    int[] number = new int[links.size()];
    IntStream.range(0, kept.length).forEach(index -> number[kept[index]] = index);
    return Graph.of(
        kept.length,
        arcs -> {
          for (int node : kept) {
            for (Link link : links.get(node)) {
              if (link.costFrom(node) < Graph.UNREACHED) {
                arcs.visit(number[node], number[link.otherThan(node)], link.costFrom(node));
              }
            }
          }
        });
  }
}
