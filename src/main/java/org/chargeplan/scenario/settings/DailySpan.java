package org.chargeplan.scenario.settings;

import java.util.Locale;

/**
 * A stretch of time that comes back every day, in minutes after a midnight. It may pass the next.
 */
public record DailySpan(int startMin, int endMin) {
  public static final int DAY_MIN = 24 * 60;

  /**
   * From one time of day to the next time that the clock shows another: a day if both are alike.
   */
  public static DailySpan between(int fromMin, int toMin) {
    int startMin = Math.floorMod(fromMin, DAY_MIN);
    return new DailySpan(startMin, startMin + Math.floorMod(toMin - fromMin - 1, DAY_MIN) + 1);
  }

  /** As a clock shows it, such as 01:10 for the minute 1510. */
  public static String clock(int minute) {
    int ofDay = Math.floorMod(minute, DAY_MIN);
    return String.format(Locale.ROOT, "%02d:%02d", ofDay / 60, ofDay % 60);
  }

  public int minutes() {
    return endMin - startMin;
  }

  public DailySpan daysLater(int days) {
    return new DailySpan(startMin + days * DAY_MIN, endMin + days * DAY_MIN);
  }

  /** The minutes in common; if there are none, the gap between the two as a negative number. */
  public int overlapMin(DailySpan other) {
    return Math.min(endMin, other.endMin) - Math.max(startMin, other.startMin);
  }

  /** Such as "22:00 to 04:00". */
  public String text() {
    return clock(startMin) + " to " + (endMin == DAY_MIN ? "24:00" : clock(endMin));
  }
}
