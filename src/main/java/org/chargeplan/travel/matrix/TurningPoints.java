package org.chargeplan.travel.matrix;

import java.util.ArrayDeque;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The stops at which a vehicle on its way can be sent elsewhere. Few stops lie exactly on a given
 * route, so one beside it will do if it comes much sooner. They follow from the tables alone, and
 * are remembered for each pair that is asked for, which is from anywhere to a depot.
 */
final class TurningPoints {
  /** A minute of detour is accepted for being free this many minutes sooner. */
  private static final double DETOUR_WEIGHT = 4;

  private static final double LONGEST_DETOUR_MIN = 1;

  /**
   * A driver needs some notice anyway, and each turning point passed is work for the dispatcher.
   */
  private static final double LEAST_GAP_MIN = 0.5;

  /** The turning points of one way in order of time; the last is its end. */
  private static final class Way {
    final int[] stops;
    final double[] minutes;

    Way(int[] stops, double[] minutes) {
      this.stops = stops;
      this.minutes = minutes;
    }
  }

  private final StopTables tables;
  private final int lastingStops;
  private final AtomicReferenceArray<@Nullable AtomicReferenceArray<@Nullable Way>> waysInto;

  /** Only the first stops qualify, so that the planner's earlier edits leave no trace. */
  TurningPoints(StopTables tables, int lastingStops) {
    this.tables = tables;
    this.lastingStops = lastingStops;
    waysInto = new AtomicReferenceArray<>(tables.size());
  }

  int after(int from, int to, double drivenMin) {
    // Threads may work out the same way at once; they come to the same answer.
    var ways = waysInto.get(to);
    if (ways == null) {
      ways = new AtomicReferenceArray<>(tables.size());
      waysInto.set(to, ways);
    }
    Way way = ways.get(from);
    if (way == null) {
      way = way(from, to);
      ways.set(from, way);
    }
    int index = 0;
    while (index < way.stops.length - 1 && way.minutes[index] < drivenMin) {
      index++;
    }
    return way.stops[index];
  }

  private Way way(int from, int to) {
    double directMin = tables.minutes(from, to);
    var kept = new ArrayDeque<>(List.of(to));
    double bestLaterMin = directMin;
    double nextMin = directMin;
    for (int stop : tables.besideWay(from, to, LONGEST_DETOUR_MIN, lastingStops)) {
      double reachedMin = tables.minutes(from, stop);
      double detourMin = Math.max(0, reachedMin + tables.minutesInto(to, stop) - directMin);
      if (reachedMin <= nextMin - LEAST_GAP_MIN
          && reachedMin + DETOUR_WEIGHT * detourMin < bestLaterMin) {
        nextMin = reachedMin;
        bestLaterMin = reachedMin + DETOUR_WEIGHT * detourMin;
        kept.addFirst(stop);
      }
    }
    return new Way(
        kept.stream().mapToInt(stop -> stop).toArray(),
        kept.stream().mapToDouble(stop -> tables.minutes(from, stop)).toArray());
  }
}
