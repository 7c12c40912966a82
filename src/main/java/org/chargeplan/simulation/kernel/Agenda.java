package org.chargeplan.simulation.kernel;

import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * The alarms that are set, in order of time: an indexed binary heap, because an alarm is moved as
 * often as it rings. At one instant the lower rank rings first.
 */
public final class Agenda {
  /** Added to the rank of an alarm that lets all others of its instant go first. */
  private static final long LAST = 1L << 40;

  private static final int UNSET = -1;

  private Alarm[] heap = new Alarm[64];
  private int size;

  /** One actor's next moment. It rings once, and must then be set again. */
  public final class Alarm {
    private final long ownRank;
    private final DoubleConsumer action;
    private long rank;
    private double timeMin;
    private int slot = UNSET;
    private boolean isSpent;

    private Alarm(long rank, DoubleConsumer action) {
      this.ownRank = rank;
      this.action = action;
    }

    /** Replaces the time set before. An infinite time switches the alarm off. */
    public void set(double atMin) {
      move(atMin, ownRank);
    }

    /** Rings after everything else that happens at that instant. */
    public void setLast(double atMin) {
      move(atMin, ownRank + LAST);
    }

    private void move(double atMin, long atRank) {
      timeMin = atMin;
      rank = atRank;
      isSpent = false;
      if (atMin == Double.POSITIVE_INFINITY) {
        remove(this);
      } else {
        place(this, slot == UNSET ? grow() : slot);
      }
    }

    private boolean isBefore(Alarm other) {
      return timeMin < other.timeMin || (timeMin == other.timeMin && rank < other.rank);
    }
  }

  /**
   * A new alarm, switched off.
   *
   * @param rank unique among the alarms, so that the order never depends on how they were set
   * @param action is given the time in minutes
   */
  public Alarm alarm(long rank, DoubleConsumer action) {
    return new Alarm(rank, action);
  }

  /** Calls an action at regular times, from the first up to but not at the end. */
  public void repeat(
      long rank, double firstMin, double everyMin, double endMin, DoubleConsumer action) {
    class Timer implements DoubleConsumer {
      final Alarm alarm = alarm(rank, this);
      int rung;

      @Override
      public void accept(double nowMin) {
        action.accept(nowMin);
        double nextMin = firstMin + ++rung * everyMin;
        alarm.set(nextMin < endMin ? nextMin : Double.POSITIVE_INFINITY);
      }
    }
    new Timer().alarm.set(firstMin);
  }

  /** Rings alarms until none is set. */
  public void run() {
    while (size > 0) {
      Alarm first = heap[0];
      first.isSpent = true;
      // It keeps its slot meanwhile: most are set again at once, which then moves them only once.
      first.action.accept(first.timeMin);
      if (first.isSpent) {
        remove(first);
      }
    }
  }

  private int grow() {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
    }
    return size++;
  }

  private void remove(Alarm alarm) {
    int slot = alarm.slot;
    alarm.slot = UNSET;
    if (slot != UNSET && slot != --size) {
      place(heap[size], slot);
    }
  }

  /** Puts an alarm where it belongs, starting from a vacant slot. */
  private void place(Alarm alarm, int vacant) {
    int slot = vacant;
    while (slot > 0 && alarm.isBefore(heap[(slot - 1) / 2])) {
      put(heap[(slot - 1) / 2], slot);
      slot = (slot - 1) / 2;
    }
    for (int child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && heap[child + 1].isBefore(heap[child])) {
        child++;
      }
      if (!heap[child].isBefore(alarm)) {
        break;
      }
      put(heap[child], slot);
      slot = child;
    }
    put(alarm, slot);
  }

  private void put(Alarm alarm, int slot) {
    heap[slot] = alarm;
    alarm.slot = slot;
  }
}
