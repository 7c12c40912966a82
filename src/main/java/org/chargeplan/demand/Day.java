package org.chargeplan.demand;

import java.util.List;
import java.util.stream.IntStream;
import org.chargeplan.platform.Seeds;

/**
 * Names one service day. Days of different uses share no chance, and no real date if there are
 * enough, so a gain that is measured on one kind was neither fitted to it nor chosen on it.
 *
 * @param number from 1
 */
public record Day(Use use, int number) {
  /** What a day is for. */
  public enum Use {
    /** The days of a simulation or a playback: a trips file's dates, in order. */
    PLAIN,
    /** For fitting: whatever a search learns from, or tries its moves on. */
    SEARCH,
    /** For choosing among the finalists of a search. */
    CHOICE,
    /** For running in the batteries before a day that counts. */
    WARM_UP,
    /** For measuring a result. With generated trips they are the plain days. */
    VALIDATION;

    /** The days from 1 up to a count. */
    public List<Day> first(int count) {
      return after(0, count);
    }

    /** A run of days that follows those already used. */
    public List<Day> after(int used, int count) {
      return IntStream.rangeClosed(used + 1, used + count).mapToObj(n -> new Day(this, n)).toList();
    }
  }

  public static Day plain(int number) {
    return new Day(Use.PLAIN, number);
  }

  /** The root of all chance on this day. */
  public long seed(long scenarioSeed) {
    return Seeds.mix(
        scenarioSeed,
        switch (use) {
          case PLAIN, VALIDATION -> number;
          case SEARCH -> -number;
          case CHOICE -> (1L << Integer.SIZE) + number;
          case WARM_UP -> (2L << Integer.SIZE) + number;
        });
  }
}
