package org.chargeplan.demand;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.chargeplan.scenario.LatLon;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.shape.fractal.HilbertCode;

/**
 * Places where trips really start, or end, lined up along a Hilbert curve. A random step along it
 * is short where they are dense and long where they are sparse, and reaches each place as often as
 * it leaves it; a step to one of the nearest neighbours would drain the outskirts instead.
 */
final class NearbyEnds {
  private static final int LEVEL = 15;

  private final List<LatLon> places;
  private final int[] byRank;
  private final int[] rankOf;
  private final int reach;

  NearbyEnds(List<LatLon> places) {
    this.places = places;
    var bounds = new Envelope();
    places.forEach(place -> bounds.expandToInclude(place.lon(), place.lat()));
    double squeeze = Math.cos(Math.toRadians(places.get(0).lat()));
    double side = Math.max(1e-6, Math.max(squeeze * bounds.getWidth(), bounds.getHeight()));
    double cellsPerDegree = HilbertCode.maxOrdinate(LEVEL) / side;
    long[] keys = new long[places.size()];
    for (int index = 0; index < keys.length; index++) {
      int x = (int) ((places.get(index).lon() - bounds.getMinX()) * squeeze * cellsPerDegree);
      int y = (int) ((places.get(index).lat() - bounds.getMinY()) * cellsPerDegree);
      keys[index] = (long) HilbertCode.encode(LEVEL, x, y) << Integer.SIZE | index;
    }
    Arrays.sort(keys);
    byRank = Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    rankOf = new int[keys.length];
    for (int rank = 0; rank < keys.length; rank++) {
      rankOf[byRank[rank]] = rank;
    }
    // As in a density estimate, the neighbourhood holds the root of the number of places.
    reach = (int) Math.round(Math.sqrt(keys.length) / 2);
  }

  /** A place near the one with this index. */
  LatLon near(int index, Random random) {
    int rank = rankOf[index] + random.nextInt(2 * reach + 1) - reach;
    // Reflected at the ends of the line, which keeps every place equally likely.
    int inside = rank < 0 ? -1 - rank : Math.min(rank, 2 * byRank.length - 1 - rank);
    return places.get(byRank[inside]);
  }
}
