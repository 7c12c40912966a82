package org.chargeplan.travel.graph;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.travel.graph.RoadNetwork.Control;

/**
 * Builds the graph of a network with the time that is lost at lights, turns and junctions. The
 * values are those of OpenTripPlanner's {@code SimpleIntersectionTraversalCalculator}.
 *
 * <p>A delay depends on the way in and the way out, yet stopping at a junction must not be a way
 * round it, or the triangle inequality would fail. So a junction's own node is reached at the
 * greatest delay of the way in, and leads everywhere. The quicker movements bypass it from an
 * approach vertex of their own. All times are then least costs in one graph.
 */
final class JunctionDelays {
  private static final int LIGHTS_MS = 15_000;
  private static final int TURN_MS = 8_000;

  /** Its former value for every junction without lights; here only where others have priority. */
  private static final int GIVE_WAY_MS = 5_000;

  private static final double LEAST_TURN_RADIANS = Math.toRadians(45);

  /** A heading is taken over at least this much road, since kerb lines are drawn with kinks. */
  private static final double HEADING_OVER_KM = 0.015;

  private static final int NO_VERTEX = -1;

  private final RoadNetwork network;

  /** From each junction to the passages that start there, closed ones too. */
  private final Graph legs;

  private final int[] approachOfPassage;
  private final int[] longestDelayMs;
  private final IntArrayList junctionOfApproach = new IntArrayList();

  /** A passage is a line in one direction: twice its number, plus one if backwards. */
  JunctionDelays(RoadNetwork network) {
    this.network = network;
    legs =
        Graph.of(
            network.nodeCount(),
            arcs ->
                mainlandPassages().forEach(passage -> arcs.visit(node(passage, 0), passage, 0)));
    approachOfPassage = new int[2 * network.lineCount()];
    longestDelayMs = new int[2 * network.lineCount()];
    Arrays.fill(approachOfPassage, NO_VERTEX);
    mainlandPassages().filter(this::isOpen).forEach(this::weighExits);
  }

  /** Its first vertices are the network's nodes. */
  Graph graph() {
    return Graph.of(
        network.nodeCount() + junctionOfApproach.size(),
        arcs -> mainlandPassages().filter(this::isOpen).forEach(passage -> addArcs(passage, arcs)));
  }

  /** The node at which each of the further vertices lies. */
  int[] junctionOfApproach() {
    return junctionOfApproach.toArray();
  }

  private void weighExits(int passage) {
    var delaysMs = exits(passage).map(exit -> delayMs(passage, exit)).summaryStatistics();
    longestDelayMs[passage] = Math.max(0, delaysMs.getMax());
    if (delaysMs.getMin() < delaysMs.getMax()) {
      approachOfPassage[passage] = network.nodeCount() + junctionOfApproach.size();
      junctionOfApproach.add(end(passage));
    }
  }

  private void addArcs(int passage, Graph.ArcVisitor arcs) {
    for (int step = 0; step < steps(passage); step++) {
      addStep(node(passage, step), 0, passage, step, arcs);
    }
    int approach = approachOfPassage[passage];
    if (approach != NO_VERTEX) {
      arcs.visit(approach, end(passage), Graph.cost(longestDelayMs[passage], 0));
      exits(passage)
          .filter(exit -> delayMs(passage, exit) < longestDelayMs[passage])
          .forEach(exit -> addStep(approach, delayMs(passage, exit), exit, 0, arcs));
    }
  }

  private void addStep(int from, int waitedMs, int passage, int step, Graph.ArcVisitor arcs) {
    int to = node(passage, step + 1);
    double km = network.position(node(passage, step)).kmTo(network.position(to));
    int delayMs = waitedMs;
    if (step + 1 == steps(passage)) {
      delayMs += LIGHTS_MS * network.lights(passage / 2, isForward(passage));
      if (approachOfPassage[passage] == NO_VERTEX) {
        delayMs += longestDelayMs[passage];
      } else {
        to = approachOfPassage[passage];
      }
    }
    arcs.visit(
        from,
        to,
        Graph.driving(km, network.kmh(passage / 2, isForward(passage))) + Graph.cost(delayMs, 0));
  }

  /** The wait at lights is the same for every exit, and is part of the way to them. */
  private int delayMs(int in, int out) {
    Control control = network.control(in / 2, isForward(in));
    boolean flows =
        network.isRoundabout(in / 2)
            || (roadClass(in) == RoadClass.MOTORWAY && roadClass(out) == RoadClass.MOTORWAY);
    if (flows || control == Control.LIGHTS || legsAtEnd(in).count() < 3) {
      return 0;
    }
    if (network.isRoundabout(out / 2)) {
      return GIVE_WAY_MS;
    }
    double turn = Math.IEEEremainder(heading(out) - heading(in ^ 1) - Math.PI, 2 * Math.PI);
    if (Math.abs(turn) >= LEAST_TURN_RADIANS) {
      return TURN_MS;
    }
    // A motorway meets other roads by its slip roads, which have no priority.
    boolean minor =
        legsAtEnd(in)
            .mapToObj(this::roadClass)
            .anyMatch(other -> other != RoadClass.MOTORWAY && other.compareTo(roadClass(in)) < 0);
    return minor || control == Control.GIVE_WAY ? GIVE_WAY_MS : 0;
  }

  /** At its start. NaN, which makes no turn, for the passage of no length at a barrier. */
  private double heading(int passage) {
    LatLon from = network.position(node(passage, 0));
    LatLon to = from;
    for (int point = 1; point <= steps(passage) && from.kmTo(to) < HEADING_OVER_KM; point++) {
      to = network.position(node(passage, point));
    }
    return from.equals(to)
        ? Double.NaN
        : StrictMath.atan2(
            (to.lon() - from.lon()) * StrictMath.cos(Math.toRadians(from.lat())),
            to.lat() - from.lat());
  }

  private IntStream exits(int passage) {
    return legsAtEnd(passage).filter(exit -> exit != (passage ^ 1) && isOpen(exit));
  }

  private IntStream legsAtEnd(int passage) {
    return Arrays.stream(legs.target, legs.firstArc[end(passage)], legs.firstArc[end(passage) + 1]);
  }

  private IntStream mainlandPassages() {
    return IntStream.range(0, 2 * network.lineCount())
        .filter(passage -> network.isMainland(passage / 2));
  }

  private boolean isOpen(int passage) {
    return network.kmh(passage / 2, isForward(passage)) > 0;
  }

  private RoadClass roadClass(int passage) {
    return network.roadClass(passage / 2);
  }

  private int steps(int passage) {
    return network.size(passage / 2) - 1;
  }

  private int node(int passage, int point) {
    return network.node(passage / 2, isForward(passage) ? point : steps(passage) - point);
  }

  private int end(int passage) {
    return node(passage, steps(passage));
  }

  private static boolean isForward(int passage) {
    return passage % 2 == 0;
  }
}
