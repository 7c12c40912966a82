package org.chargeplan.demand;

import org.chargeplan.scenario.settings.DailySpan;
import org.chargeplan.scenario.settings.Settings;

/**
 * When requests are taken, in seconds after the midnight before the service opens: from the start,
 * up to but not at the end, which is past 24 hours for a night service.
 */
public record ServiceHours(int startS, int endS) {
  public static ServiceHours of(Settings settings) {
    DailySpan service = settings.service();
    return new ServiceHours(60 * service.startMin(), 60 * service.endMin());
  }

  public boolean contains(double timeS) {
    return timeS >= startS && timeS < endS;
  }
}
