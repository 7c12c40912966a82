package org.chargeplan.files.columns;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;

/** Reads lengths of time: 30, 30 min, 0.5 h, 0:30, 00:30:00, PT30M. */
public final class Durations {
  private static final String UNIT =
      "(?<unit>s|secs?|seconds?|sek|mn|mins?|minutes?|minuten|h|hrs?|hours?|std)";
  private static final Pattern WITH_UNIT = Pattern.compile("(?i)([\\d.,]+)\\h?" + UNIT + "\\.?");
  private static final Pattern UNIT_IN_HEADING =
      Pattern.compile("(?:[\\s_(\\[]|(?<=[a-z])(?=[A-Z]))(?i)" + UNIT + "[)\\]]?$");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:0 days |1899-12-3\\d[T ])?(\\d{1,2})[:h]([0-5]\\d)(?::([0-5]\\d(?:\\.\\d{1,9})?))?");

  private Durations() {}

  /** The seconds in the unit that a column's name ends with, if it does. */
  public static OptionalInt unitIn(String heading) {
    Matcher unit = UNIT_IN_HEADING.matcher(heading);
    return unit.find() ? OptionalInt.of(unitS(unit)) : OptionalInt.empty();
  }

  /**
   * The seconds that a cell says, or NaN.
   *
   * @param unitS what a bare number counts
   */
  public static double seconds(Row row, Role role, int unitS) {
    String cell = row.value(role);
    double bare = row.parse(cell);
    if (!Double.isNaN(bare)) {
      return bare * unitS;
    }
    Matcher clock = CLOCK.matcher(cell);
    if (clock.matches()) {
      double sixtieths = 60.0 * Integer.parseInt(clock.group(1)) + Integer.parseInt(clock.group(2));
      // Where seconds are counted, 12:30 is minutes and seconds.
      boolean stopwatch = unitS == 1 && clock.group(3) == null && cell.contains(":");
      return stopwatch ? sixtieths : 60 * sixtieths + NumberUtils.toDouble(clock.group(3));
    }
    Matcher withUnit = WITH_UNIT.matcher(cell);
    if (withUnit.matches()) {
      return row.parse(withUnit.group(1)) * unitS(withUnit);
    }
    try {
      return Duration.parse(cell).toSeconds();
    } catch (DateTimeParseException none) {
      return Double.NaN;
    }
  }

  private static int unitS(Matcher matched) {
    String unit = matched.group("unit").toLowerCase(Locale.ROOT);
    if (unit.startsWith("h") || unit.equals("std")) {
      return 3600;
    }
    return unit.startsWith("m") ? 60 : 1;
  }
}
