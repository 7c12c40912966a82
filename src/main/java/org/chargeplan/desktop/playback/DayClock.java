package org.chargeplan.desktop.playback;

import org.chargeplan.scenario.settings.DailySpan;

/** Times of a service day as a clock shows them, though the day may run past midnight. */
final class DayClock {
  private static final double DAY_S = 60.0 * DailySpan.DAY_MIN;

  private DayClock() {}

  /** Such as "01:10". */
  static String time(double timeS) {
    return DailySpan.clock((int) Math.floor(timeS / 60));
  }

  /** Empty on the date that the service opens. */
  static String day(double timeS) {
    return timeS < 0 ? "day before" : timeS >= DAY_S ? "next day" : "";
  }
}
