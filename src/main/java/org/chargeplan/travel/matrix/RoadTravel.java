package org.chargeplan.travel.matrix;

import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.travel.Place;
import org.chargeplan.travel.PlaceRow;
import org.chargeplan.travel.Travel;
import org.chargeplan.travel.cache.LastResultCache;
import org.jspecify.annotations.Nullable;

/** Travel on a road network, by looking up the stops that stand for the places. */
public final class RoadTravel implements Travel {
  private final Stops stops;
  private final StopTables tables;
  private final double maxSnapKm;
  private final Place[] places;
  private final IntIntHashMap addedStopAtNode = new IntIntHashMap();
  private final TurningPoints turningPoints;
  private final LastResultCache<Stops, PathFinder> pathFinder = new LastResultCache<>();

  /**
   * The tables may hold the stops of edits that were undone since.
   *
   * @param addedNodes of the edits that stand; their stops serve no other node
   */
  public RoadTravel(Stops stops, StopTables tables, Set<Integer> addedNodes, double maxSnapKm) {
    this.stops = stops;
    this.tables = tables;
    this.maxSnapKm = maxSnapKm;
    places = new Place[tables.size()];
    Arrays.setAll(
        places, stop -> Place.of(stops.roads().network().position(tables.node(stop)), stop));
    IntStream.range(0, tables.size())
        .filter(stop -> addedNodes.contains(tables.node(stop)))
        .forEach(stop -> addedStopAtNode.put(tables.node(stop), stop));
    turningPoints = new TurningPoints(tables, stops.nodes().length);
  }

  @Override
  public @Nullable Place place(LatLon position) {
    int node = stops.roads().snapper().snap(position, maxSnapKm);
    return node < 0 ? null : places[addedStopAtNode.getOrDefault(node, stops.servingNode(node))];
  }

  @Override
  public double minutes(Place from, Place to) {
    return tables.minutes(from.stop(), to.stop());
  }

  @Override
  public double minutesInto(Place to, Place from) {
    return tables.minutesInto(to.stop(), from.stop());
  }

  @Override
  public PlaceRow rowNear(Place centre) {
    return new PlaceRow() {
      private int[] row = new int[0];

      @Override
      public void set(int index, Place place) {
        if (index >= row.length) {
          row = Arrays.copyOf(row, 2 * index + 16);
        }
        row[index] = place.stop();
      }

      @Override
      public void leastMinutes(Place hub, int count, float factor, float[] toMin, float[] fromMin) {
        tables.minutesAround(hub.stop(), row, count, factor, toMin, fromMin);
      }
    };
  }

  @Override
  public boolean isSymmetric() {
    return false;
  }

  @Override
  public double km(Place from, Place to) {
    return tables.km(from.stop(), to.stop());
  }

  @Override
  public Place turningPoint(Place from, Place to, double drivenMin) {
    return drivenMin <= 0 ? from : places[turningPoints.after(from.stop(), to.stop(), drivenMin)];
  }

  @Override
  public List<LatLon> path(Place from, Place to) {
    return pathFinder
        .get(stops, Progress.NONE, () -> new PathFinder(stops, tables))
        .path(from.stop(), to.stop());
  }
}
