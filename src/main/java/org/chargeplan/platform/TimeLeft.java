package org.chargeplan.platform;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/**
 * Estimates when a task will end, from its pace over the last third of its time so far. The start
 * says little: a resumed run jumps ahead, and early stages differ from late ones.
 */
public final class TimeLeft {
  private static final long FIRST_ESTIMATE_NS = Duration.ofSeconds(10).toNanos();
  private static final long MARK_EVERY_NS = Duration.ofSeconds(1).toNanos();

  private record Mark(long atNs, double fraction) {}

  private final Deque<Mark> marks = new ArrayDeque<>();
  private long startNs;

  /**
   * Notes how far the task is, and words the rest, as in "about 12 min left". Empty until the pace
   * is known. A fraction that falls back begins a new task.
   *
   * @param nowNs of {@link System#nanoTime}
   */
  public synchronized Optional<String> at(long nowNs, double fraction) {
    if (Double.isNaN(fraction)) {
      return Optional.empty();
    }
    // Threads report a little out of turn.
    if (marks.isEmpty() || fraction < marks.getLast().fraction - 0.05) {
      marks.clear();
      startNs = nowNs;
    }
    if (marks.isEmpty() || nowNs - marks.getLast().atNs >= MARK_EVERY_NS) {
      marks.add(new Mark(nowNs, fraction));
    }
    Mark since = marks.removeFirst();
    while (marks.size() > 1 && 3 * (nowNs - marks.getFirst().atNs) >= nowNs - startNs) {
      since = marks.removeFirst();
    }
    marks.addFirst(since);
    if (nowNs - startNs < FIRST_ESTIMATE_NS || fraction <= since.fraction || fraction >= 1) {
      return Optional.empty();
    }
    return Optional.of(
        words((1 - fraction) / (fraction - since.fraction) * (nowNs - since.atNs) / 60e9));
  }

  private static String words(double minutes) {
    if (minutes < 1) {
      return "less than a minute left";
    }
    return "about "
        + (minutes < 100 ? Math.round(minutes) + " min" : Math.round(minutes / 60) + " h")
        + " left";
  }
}
