package org.chargeplan.travel.graph;

import java.util.stream.Stream;
import org.chargeplan.scenario.LatLon;

/** A road file, prepared for searching. */
public final class Roads {
  private final String fingerprint;
  private final RoadNetwork network;
  private final Snapper snapper;
  private final Graph nearness;
  private final Graph forward;
  private final Graph backward;
  private final int[] junctionOfApproach;

  /** The fingerprint stands for the file's content and the rules of driving. */
  public Roads(String fingerprint, RoadNetwork network, boolean junctionDelays) {
    this.fingerprint = fingerprint;
    this.network = network;
    snapper = new Snapper(network);
    Graph unhindered = Graph.of(network);
    nearness = unhindered.twoWay();
    if (junctionDelays) {
      var delays = new JunctionDelays(network);
      forward = delays.graph();
      junctionOfApproach = delays.junctionOfApproach();
    } else {
      forward = unhindered;
      junctionOfApproach = new int[0];
    }
    backward = forward.reversed();
  }

  public String fingerprint() {
    return fingerprint;
  }

  public RoadNetwork network() {
    return network;
  }

  public Snapper snapper() {
    return snapper;
  }

  /** The network's nodes, with no one-way street and no delay: how near one is to another. */
  public Graph nearness() {
    return nearness;
  }

  /** What is driven on: the network's nodes, and after them the approaches to its junctions. */
  public Graph forward() {
    return forward;
  }

  public Graph backward() {
    return backward;
  }

  /** Where a vertex of the driven graph lies. */
  public LatLon position(int vertex) {
    int approach = vertex - network.nodeCount();
    return network.position(approach < 0 ? vertex : junctionOfApproach[approach]);
  }

  /** The nodes of those positions that are on the network. */
  public int[] snapAll(Stream<LatLon> positions, double maxSnapKm) {
    return positions
        .mapToInt(position -> snapper.snap(position, maxSnapKm))
        .filter(node -> node >= 0)
        .toArray();
  }
}
