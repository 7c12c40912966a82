package org.chargeplan.demand;

import java.util.List;
import org.chargeplan.scenario.demand.Trip;

/**
 * The recorded trips of one service day, within its hours and in order of time.
 *
 * @param label the date on which the service opens; empty if the file has times only
 * @param epochDay that date, or the day's number if the file only numbers its days
 */
public record ServiceDate(String label, long epochDay, List<Trip> trips) {
  private static final int WEEK = 7;

  /** From 0 for Monday. Numbered days have a weekly rhythm too, though it may start on any day. */
  int weekday() {
    return Math.floorMod(epochDay + 3, WEEK);
  }

  /** Working days are like each other, and Saturdays and Sundays each like their own kind. */
  boolean isLike(ServiceDate other) {
    return !label.contains("-") || Math.max(weekday(), 4) == Math.max(other.weekday(), 4);
  }
}
