package org.chargeplan.travel.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fits a congestion factor to each hour: the time that rides really took in it, over their
 * free-flowing time. A ratio of sums gets the fleet's total driving time right, which is what its
 * size depends on.
 *
 * <p>How much of a ride's way falls into each hour depends on the factors, so the two are worked
 * out in turn. Each hour is then drawn towards the day's ratio as far as chance could explain the
 * difference (empirical Bayes): a few hundred rides give one factor, many thousands a profile.
 */
public final class CongestionFit {
  private static final int HOURS = 24;
  private static final int ROUNDS = 20;

  /** The range of the setting that the factors replace. */
  private static final double LEAST_FACTOR = 0.2;

  private static final double MOST_FACTOR = 10;

  private final List<TimedRide> rides;
  private final double dayFactor;
  private final double[] factors = new double[HOURS];
  private final double[] freeMin = new double[HOURS];
  private final double[] freeMinSquared = new double[HOURS];

  private CongestionFit(List<TimedRide> rides) {
    this.rides = rides;
    dayFactor =
        rides.stream().mapToDouble(TimedRide::observedMin).sum()
            / rides.stream().mapToDouble(TimedRide::freeMin).sum();
    Arrays.fill(factors, dayFactor);
  }

  /** There must be at least one ride. */
  public static List<Double> factorByHour(List<TimedRide> rides) {
    var fit = new CongestionFit(rides);
    for (int round = 0; round < ROUNDS; round++) {
      fit.refine();
    }
    return fit.shrunk();
  }

  private void refine() {
    double[] observedMin = new double[HOURS];
    Arrays.fill(freeMin, 0);
    Arrays.fill(freeMinSquared, 0);
    for (TimedRide ride : rides) {
      double covered = 0;
      for (int hour = ride.firstHour(); hour <= ride.lastHour(); hour++) {
        covered += ride.observedMinIn(hour) / factors[Math.floorMod(hour, HOURS)];
      }
      for (int hour = ride.firstHour(); hour <= ride.lastHour(); hour++) {
        int slot = Math.floorMod(hour, HOURS);
        double part = ride.freeMin() * ride.observedMinIn(hour) / factors[slot] / covered;
        observedMin[slot] += ride.observedMinIn(hour);
        freeMin[slot] += part;
        freeMinSquared[slot] += part * part;
      }
    }
    hoursSeen().forEach(hour -> factors[hour] = observedMin[hour] / freeMin[hour]);
  }

  private List<Double> shrunk() {
    double noise = noiseVariance();
    double[] byChance = new double[HOURS];
    hoursSeen()
        .forEach(
            hour -> byChance[hour] = noise * freeMinSquared[hour] / Math.pow(freeMin[hour], 2));
    double betweenHours =
        hoursSeen()
                .mapToDouble(
                    hour ->
                        freeMin[hour] * (Math.pow(factors[hour] - dayFactor, 2) - byChance[hour]))
                .sum()
            / Arrays.stream(freeMin).sum();
    return IntStream.range(0, HOURS)
        .mapToObj(
            hour -> {
              double trust = betweenHours > 0 ? betweenHours / (betweenHours + byChance[hour]) : 0;
              double factor = dayFactor + trust * (factors[hour] - dayFactor);
              return Math.max(
                  LEAST_FACTOR, Math.min(MOST_FACTOR, Math.round(1000 * factor) / 1000.0));
            })
        .toList();
  }

  /** Of one ride's own factor around its hour's; without bound if rides are as few as hours. */
  private double noiseVariance() {
    List<Double> fitted = Arrays.stream(factors).boxed().toList();
    double errors =
        rides.stream()
            .mapToDouble(ride -> Math.pow(ride.observedMin() - ride.modelledMin(fitted), 2))
            .sum();
    double sizes = rides.stream().mapToDouble(ride -> Math.pow(ride.freeMin(), 2)).sum();
    long spare = rides.size() - hoursSeen().count();
    return spare > 0 ? errors / sizes * rides.size() / spare : Double.POSITIVE_INFINITY;
  }

  private IntStream hoursSeen() {
    return IntStream.range(0, HOURS).filter(hour -> freeMin[hour] > 0);
  }
}
