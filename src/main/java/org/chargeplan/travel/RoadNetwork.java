package org.chargeplan.travel;

import com.carrotsearch.hppc.IntArrayList;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.travel.cache.RoadCache;

/**
 * The roads that a car may use. A line runs from one junction to the next through nodes, which are
 * its bends and enough other points to leave no long gap. All is in flat arrays, as in the cache.
 */
public final class RoadNetwork {
  /** No two neighbouring nodes are further apart, so the nearest node stands for the road. */
  public static final double MAX_GAP_KM = 0.1;

  private static final double UNITS_PER_DEGREE = 1e7;
  private static final List<RoadClass> CLASSES = List.of(RoadClass.values());
  private static final int MAINLAND = 1;
  private static final int BOARDING = 2;

  /** A line's record in {@link #lines}. */
  private static final int START = 0;

  private static final int SIZE = 1;
  private static final int CLASS = 2;
  private static final int FLAGS = 3;
  private static final int FORWARD_KMH = 4;
  private static final int BACKWARD_KMH = 5;
  private static final int FIELDS = 6;

  private final int[] latLons;
  private final int[] lines;
  private final int[] lineNodes;

  private RoadNetwork(int[] latLons, int[] lines, int[] lineNodes) {
    this.latLons = latLons;
    this.lines = lines;
    this.lineNodes = lineNodes;
  }

  static RoadNetwork read(RoadCache.Source in) throws IOException {
    return new RoadNetwork(in.ints(), in.ints(), in.ints());
  }

  public void write(RoadCache.Sink out) throws IOException {
    out.ints(latLons);
    out.ints(lines);
    out.ints(lineNodes);
  }

  /** Every road, those on islands of the network too. */
  public List<RoadLine> lines() {
    return IntStream.range(0, lineCount()).mapToObj(line -> new RoadLine(this, line)).toList();
  }

  public LatLon southWest() {
    return new LatLon(
        eachNode(this::lat).min().orElseThrow(), eachNode(this::lon).min().orElseThrow());
  }

  public LatLon northEast() {
    return new LatLon(
        eachNode(this::lat).max().orElseThrow(), eachNode(this::lon).max().orElseThrow());
  }

  public int nodeCount() {
    return latLons.length / 2;
  }

  public double lat(int node) {
    return latLons[2 * node] / UNITS_PER_DEGREE;
  }

  public double lon(int node) {
    return latLons[2 * node + 1] / UNITS_PER_DEGREE;
  }

  public LatLon position(int node) {
    return new LatLon(lat(node), lon(node));
  }

  public int lineCount() {
    return lines.length / FIELDS;
  }

  public int size(int line) {
    return lines[line * FIELDS + SIZE];
  }

  public int node(int line, int point) {
    return lineNodes[lines[line * FIELDS + START] + point];
  }

  RoadClass roadClass(int line) {
    return CLASSES.get(lines[line * FIELDS + CLASS]);
  }

  /** Whether it is in the largest part of the network in which all can be reached from all. */
  public boolean isMainland(int line) {
    return (lines[line * FIELDS + FLAGS] & MAINLAND) != 0;
  }

  /** False on motorways, in tunnels and on ferries, where nobody gets in or out. */
  public boolean allowsBoarding(int line) {
    return (lines[line * FIELDS + FLAGS] & BOARDING) != 0;
  }

  /** Zero where that direction is closed. */
  public int kmh(int line, boolean forward) {
    return lines[line * FIELDS + (forward ? FORWARD_KMH : BACKWARD_KMH)];
  }

  /** The length from a point of a line to the next. */
  public double stepKm(int line, int point) {
    return position(node(line, point)).kmTo(position(node(line, point + 1)));
  }

  /** The nodes of the lines that pass a test. */
  public BitSet nodesOf(IntPredicate lineTest) {
    var nodes = new BitSet(nodeCount());
    IntStream.range(0, lineCount())
        .filter(lineTest)
        .forEach(
            line -> IntStream.range(0, size(line)).forEach(point -> nodes.set(node(line, point))));
    return nodes;
  }

  private DoubleStream eachNode(IntToDoubleFunction value) {
    return IntStream.range(0, nodeCount()).mapToDouble(value);
  }

  /** What a line is like; see the accessors of the same names. */
  public record Traits(
      RoadClass roadClass, boolean mainland, boolean boarding, int forwardKmh, int backwardKmh) {}

  public static final class Builder {
    /** Keeps a stray node on another continent from making millions more. */
    private static final int MOST_PIECES = 1000;

    private final IntArrayList latLons = new IntArrayList();
    private final IntArrayList lines = new IntArrayList();
    private final IntArrayList lineNodes = new IntArrayList();

    public int addNode(double lat, double lon) {
      latLons.add(
          (int) Math.round(lat * UNITS_PER_DEGREE), (int) Math.round(lon * UNITS_PER_DEGREE));
      return latLons.size() / 2 - 1;
    }

    /** Adds a line between two nodes, along a course that includes both. */
    public void addLine(int from, int to, List<LatLon> course, Traits traits) {
      int start = lineNodes.size();
      lineNodes.add(from);
      for (int point = 1; point < course.size(); point++) {
        LatLon last = course.get(point - 1);
        LatLon next = course.get(point);
        int pieces = Math.min(MOST_PIECES, (int) Math.ceil(last.kmTo(next) / MAX_GAP_KM));
        for (int piece = 1; piece < pieces; piece++) {
          double share = piece / (double) pieces;
          lineNodes.add(
              addNode(
                  last.lat() + share * (next.lat() - last.lat()),
                  last.lon() + share * (next.lon() - last.lon())));
        }
        lineNodes.add(point == course.size() - 1 ? to : addNode(next.lat(), next.lon()));
      }
      int flags = (traits.mainland ? MAINLAND : 0) | (traits.boarding ? BOARDING : 0);
      lines.add(
          start,
          lineNodes.size() - start,
          CLASSES.indexOf(traits.roadClass),
          flags,
          traits.forwardKmh,
          traits.backwardKmh);
    }

    public RoadNetwork build() {
      return new RoadNetwork(latLons.toArray(), lines.toArray(), lineNodes.toArray());
    }
  }
}
