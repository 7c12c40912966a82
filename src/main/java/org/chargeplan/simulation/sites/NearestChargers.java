package org.chargeplan.simulation.sites;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.chargeplan.travel.Place;
import org.chargeplan.travel.Travel;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nearest charger by sweeping outwards along the axis on which they are most spread out:
 * no drive is shorter than the gap along one axis.
 */
final class NearestChargers {
  /** Distances on roads are stored rounded, and may be this much under the straight line. */
  private static final double ROUNDING_KM = 0.05;

  private final Travel travel;
  private final List<ChargerGroup> all;
  private final ToDoubleFunction<Place> axis;
  private final ChargerGroup[] open;
  private final double[] coordinates;
  private final int[] groupsByDepot;

  NearestChargers(List<ChargerGroup> all, Travel travel) {
    this.travel = travel;
    this.all = all;
    axis =
        Stream.<ToDoubleFunction<Place>>of(Place::x, Place::y, Place::z)
            .max(Comparator.comparingDouble(each -> spreadKm(all, each)))
            .orElseThrow();
    open =
        all.stream()
            .filter(group -> !group.isDepot())
            .sorted(Comparator.comparingDouble(group -> axis.applyAsDouble(group.place())))
            .toArray(ChargerGroup[]::new);
    coordinates = Arrays.stream(open).map(ChargerGroup::place).mapToDouble(axis).toArray();
    groupsByDepot = new int[1 + all.stream().mapToInt(ChargerGroup::depot).max().orElse(-1)];
    Arrays.fill(groupsByDepot, -1);
    for (int group = 0; group < all.size(); group++) {
      if (all.get(group).isDepot()) {
        groupsByDepot[all.get(group).depot()] = group;
      }
    }
  }

  /** Negative if the depot has no plugs. */
  int depotGroup(int depot) {
    return depot < groupsByDepot.length ? groupsByDepot[depot] : -1;
  }

  double km(Place from, int depot) {
    ChargerGroup nearest = to(from, depot);
    return nearest == null ? Double.POSITIVE_INFINITY : travel.km(from, nearest.place());
  }

  @Nullable ChargerGroup to(Place from, int depot) {
    ChargerGroup best = depotGroup(depot) < 0 ? null : all.get(depotGroup(depot));
    double bestKm = best == null ? Double.POSITIVE_INFINITY : travel.km(from, best.place());
    double own = axis.applyAsDouble(from);
    int found = Arrays.binarySearch(coordinates, own);
    int above = found < 0 ? -found - 1 : found;
    int below = above - 1;
    while (below >= 0 || above < open.length) {
      boolean goesUp =
          below < 0 || (above < open.length && coordinates[above] - own < own - coordinates[below]);
      int next = goesUp ? above++ : below--;
      if (Math.abs(coordinates[next] - own) > bestKm + ROUNDING_KM) {
        break;
      }
      if (from.chordKm(open[next].place()) <= bestKm + ROUNDING_KM) {
        double km = travel.km(from, open[next].place());
        if (km < bestKm
            || (km == bestKm && best != null && open[next].powerKw() > best.powerKw())) {
          best = open[next];
          bestKm = km;
        }
      }
    }
    return best;
  }

  private static double spreadKm(List<ChargerGroup> groups, ToDoubleFunction<Place> axis) {
    var range = groups.stream().map(ChargerGroup::place).mapToDouble(axis).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
