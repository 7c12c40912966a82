package org.chargeplan.travel.graph;

import java.util.stream.Stream;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.travel.RoadNetwork;

/**
 * A road file, prepared for searching.
 *
 * @param fingerprint of the file's content
 */
public record Roads(
    String fingerprint, RoadNetwork network, Snapper snapper, Graph forward, Graph backward) {
  public static Roads of(String fingerprint, RoadNetwork network) {
    Graph forward = Graph.of(network);
    return new Roads(fingerprint, network, new Snapper(network), forward, forward.reversed());
  }

  /** The nodes of those positions that are on the network. */
  public int[] snapAll(Stream<LatLon> positions, double maxSnapKm) {
    return positions
        .mapToInt(position -> snapper.snap(position, maxSnapKm))
        .filter(node -> node >= 0)
        .toArray();
  }
}
