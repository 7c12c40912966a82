package org.chargeplan.travel.osm;

import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.PointList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.travel.graph.RoadNetwork.Control;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Works out where a driver meets traffic lights or must give way. Mappers put a crossroads' lights
 * on its centre, on each stop line, or on the four corners of a dual carriageway. Lights that stand
 * close together are therefore taken as one installation, at which a driver waits once.
 */
final class TrafficControls {
  /** A light or a sign controls the junctions within this much road. */
  private static final double REACH_M = 30;

  /** Less than a short city block, and more than the width of a junction. */
  private static final double TOGETHER_KM = 0.04;

  private static final int NONE = -1;

  /** A junction is split into a few short edges at most. */
  private static final int SPREADING_ROUNDS = 3;

  private static final class Light {
    final LatLon position;
    final double fromStartM;
    int installation = NONE;

    Light(LatLon position, double fromStartM) {
      this.position = position;
      this.fromStartM = fromStartM;
    }
  }

  private final List<Light> lights = new ArrayList<>();
  private final Map<Integer, List<Light>> lightsOfEdge = new HashMap<>();
  private final BitSet signAtStart = new BitSet();
  private final BitSet signAtEnd = new BitSet();
  private int[] installationOfNode = {};
  private double[] lightWithinM = {};

  /** Notes the lights and signs among the points of an edge. */
  void add(int edge, PointList points, List<Map<String, Object>> tags) {
    double[] metres = new double[points.size()];
    for (int point = 1; point < points.size(); point++) {
      metres[point] =
          metres[point - 1] + 1000 * position(points, point - 1).kmTo(position(points, point));
    }
    for (int point = 0; point < points.size(); point++) {
      Object kind = tags.get(point).get("highway");
      double toEndM = metres[metres.length - 1] - metres[point];
      if ("traffic_signals".equals(kind)) {
        var light = new Light(position(points, point), metres[point]);
        lights.add(light);
        lightsOfEdge.computeIfAbsent(edge, first -> new ArrayList<>()).add(light);
      } else if (("stop".equals(kind) || "give_way".equals(kind))
          && Math.min(metres[point], toEndM) <= REACH_M) {
        (metres[point] < toEndM ? signAtStart : signAtEnd).set(edge);
      }
    }
  }

  /** To be called once, after the last edge. */
  void finish(BaseGraph graph) {
    groupLights();
    installationOfNode = new int[graph.getNodes()];
    lightWithinM = new double[graph.getNodes()];
    Arrays.fill(installationOfNode, NONE);
    Arrays.fill(lightWithinM, REACH_M);
    for (int round = 0; round <= SPREADING_ROUNDS; round++) {
      for (var edge = graph.getAllEdges(); edge.next(); ) {
        int start = edge.getBaseNode();
        int end = edge.getAdjNode();
        for (Light light : lightsOn(edge)) {
          offer(start, light.installation, light.fromStartM);
          offer(end, light.installation, edge.getDistance() - light.fromStartM);
        }
        offer(start, installationOfNode[end], lightWithinM[end] + edge.getDistance());
        offer(end, installationOfNode[start], lightWithinM[start] + edge.getDistance());
      }
    }
  }

  /** The installations that a driver newly comes to along an edge and at its end. */
  int lightsMet(EdgeIteratorState edge, boolean forward) {
    var passed = new ArrayList<Integer>();
    passed.add(installationOfNode[edge.getBaseNode()]);
    lightsOn(edge).forEach(light -> passed.add(light.installation));
    passed.add(installationOfNode[edge.getAdjNode()]);
    if (!forward) {
      Collections.reverse(passed);
    }
    return (int)
        passed.stream().distinct().skip(1).filter(installation -> installation != NONE).count();
  }

  Control atEnd(EdgeIteratorState edge, boolean forward) {
    if (installationOfNode[forward ? edge.getAdjNode() : edge.getBaseNode()] != NONE) {
      return Control.LIGHTS;
    }
    return (forward ? signAtEnd : signAtStart).get(edge.getEdge())
        ? Control.GIVE_WAY
        : Control.NONE;
  }

  private List<Light> lightsOn(EdgeIteratorState edge) {
    return lightsOfEdge.getOrDefault(edge.getEdge(), List.of());
  }

  private void offer(int node, int installation, double metres) {
    if (metres < lightWithinM[node]) {
      lightWithinM[node] = metres;
      installationOfNode[node] = installation;
    }
  }

  /** Single-linkage clustering. */
  private void groupLights() {
    var index = new STRtree();
    lights.forEach(light -> index.insert(around(light.position), light));
    var open = new ArrayDeque<Light>();
    for (int first = 0; first < lights.size(); first++) {
      if (lights.get(first).installation == NONE) {
        lights.get(first).installation = first;
        open.add(lights.get(first));
      }
      while (!open.isEmpty()) {
        LatLon at = open.remove().position;
        for (Object found : index.query(new Envelope(at.lon(), at.lon(), at.lat(), at.lat()))) {
          if (found instanceof Light near
              && near.installation == NONE
              && near.position.kmTo(at) <= TOGETHER_KM) {
            near.installation = first;
            open.add(near);
          }
        }
      }
    }
  }

  private static Envelope around(LatLon position) {
    LatLon low = position.moved(-TOGETHER_KM, -TOGETHER_KM);
    LatLon high = position.moved(TOGETHER_KM, TOGETHER_KM);
    return new Envelope(low.lon(), high.lon(), low.lat(), high.lat());
  }

  private static LatLon position(PointList points, int point) {
    return new LatLon(points.getLat(point), points.getLon(point));
  }
}
