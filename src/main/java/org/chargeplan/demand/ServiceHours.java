package org.chargeplan.demand;

import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;

/** When requests are taken, in seconds after midnight: from the start, up to but not at the end. */
public record ServiceHours(int startS, int endS) {
  public static ServiceHours of(Settings settings) {
    return new ServiceHours(
        60 * settings.get(Keys.SERVICE_START), 60 * settings.get(Keys.SERVICE_END));
  }

  public boolean contains(double timeS) {
    return timeS >= startS && timeS < endS;
  }
}
