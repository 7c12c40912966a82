package org.chargeplan.demand;

import org.chargeplan.platform.InputException;
import org.chargeplan.scenario.settings.Keys;

/** Keeps a grown day within what can be simulated. */
final class DaySize {
  private static final int MOST_REQUESTS = 5_000_000;

  private DaySize() {}

  static int scaled(int requests, double scale) {
    long scaled = Math.round(requests * scale);
    if (scaled > MOST_REQUESTS) {
      throw new InputException(
          "A day would have " + scaled + " requests, above the limit of " + MOST_REQUESTS,
          "Lower " + Keys.DEMAND_SCALE.key());
    }
    return (int) scaled;
  }
}
