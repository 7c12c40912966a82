package org.chargeplan.simulation.fleet;

import java.util.Collections;
import java.util.List;

/**
 * Turns free-flowing minutes into clock minutes. A drive that spans two hours goes at each hour's
 * pace in turn, so leaving later never means arriving earlier.
 */
public final class Traffic {
  private final double[] factors;
  private final double leastFactor;
  private final boolean steady;

  Traffic(List<Double> factorByHour) {
    factors = factorByHour.stream().mapToDouble(Double::doubleValue).toArray();
    leastFactor = Collections.min(factorByHour);
    steady = leastFactor == Collections.max(factorByHour);
  }

  /** Whether the factor is the same all day. */
  public boolean isSteady() {
    return steady;
  }

  public double leastFactor() {
    return leastFactor;
  }

  public double factorAt(double clockMin) {
    return factors[hourOf(clockMin)];
  }

  public double arrivalMin(double departureMin, double freeMin) {
    if (steady) {
      return departureMin + freeMin * leastFactor;
    }
    double clockMin = departureMin;
    double leftMin = freeMin;
    while (clockMin + leftMin * factorAt(clockMin) > nextHourMin(clockMin)) {
      leftMin -= (nextHourMin(clockMin) - clockMin) / factorAt(clockMin);
      clockMin = nextHourMin(clockMin);
    }
    return clockMin + leftMin * factorAt(clockMin);
  }

  /** The free-flowing minutes that are covered between two times. */
  public double freeMinBetween(double fromMin, double toMin) {
    if (steady) {
      return (toMin - fromMin) / leastFactor;
    }
    double freeMin = 0;
    for (double clockMin = fromMin; clockMin < toMin; clockMin = nextHourMin(clockMin)) {
      freeMin += (Math.min(toMin, nextHourMin(clockMin)) - clockMin) / factorAt(clockMin);
    }
    return freeMin;
  }

  /** The latest departure that arrives by a time, which may be infinite. */
  public double departureMin(double arrivalMin, double freeMin) {
    if (steady || Double.isInfinite(arrivalMin)) {
      return arrivalMin - freeMin * leastFactor;
    }
    double clockMin = arrivalMin;
    double leftMin = freeMin;
    double hourMin = 60 * (Math.ceil(clockMin / 60) - 1);
    while (clockMin - leftMin * factorAt(hourMin) < hourMin) {
      leftMin -= (clockMin - hourMin) / factorAt(hourMin);
      clockMin = hourMin;
      hourMin -= 60;
    }
    return clockMin - leftMin * factorAt(hourMin);
  }

  /** From 0 to 23, for a time on any day. */
  public static int hourOf(double clockMin) {
    return Math.floorMod((long) Math.floor(clockMin / 60), 24);
  }

  public static double nextHourMin(double clockMin) {
    return 60 * (Math.floor(clockMin / 60) + 1);
  }
}
