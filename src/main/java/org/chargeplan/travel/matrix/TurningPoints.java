package org.chargeplan.travel.matrix;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The stops at which a vehicle on its way can be sent elsewhere. Few stops lie exactly on a given
 * route, so one beside it will do if it comes much sooner. They follow from the tables alone, and
 * are remembered in a cache of fixed size, which holds the ways from anywhere to every depot.
 */
final class TurningPoints {
  /** A minute of detour is accepted for being free this many minutes sooner. */
  private static final double DETOUR_WEIGHT = 4;

  private static final double LONGEST_DETOUR_MIN = 1;

  /**
   * A driver needs some notice anyway, and each turning point passed is work for the dispatcher.
   */
  private static final double LEAST_GAP_MIN = 0.5;

  /** A power of two. When all are in use, they take some 20 MB. */
  private static final int SLOTS = 1 << 18;

  private static final int STOP_BITS = Character.SIZE;

  private final StopTables tables;
  private final int lastingStops;

  /**
   * Each way is one short array, to be fetched from memory at once: its key, and then for each
   * turning point the time in the tables' counts and the stop. The last point is its end.
   */
  private final AtomicReferenceArray<int @Nullable []> ways = new AtomicReferenceArray<>(SLOTS);

  /** Only the first stops qualify, so that the planner's earlier edits leave no trace. */
  TurningPoints(StopTables tables, int lastingStops) {
    this.tables = tables;
    this.lastingStops = lastingStops;
  }

  int after(int from, int to, double drivenMin) {
    int key = to * tables.size() + from;
    int[] way = ways.get(key & (SLOTS - 1));
    if (way == null || way[0] != key) {
      // Threads may work out the same way at once; they come to the same answer.
      IntStream points =
          stops(from, to).stream().mapToInt(stop -> (tables.count(from, stop) << STOP_BITS) | stop);
      way = IntStream.concat(IntStream.of(key), points).toArray();
      ways.set(key & (SLOTS - 1), way);
    }
    int index = 1;
    while (index < way.length - 1 && tables.minutesOf(way[index] >>> STOP_BITS) < drivenMin) {
      index++;
    }
    return (char) way[index];
  }

  private Deque<Integer> stops(int from, int to) {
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
    return kept;
  }
}
