package org.chargeplan.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;

/** A mean with its 95 % confidence interval. */
public record Interval(double mean, double low, double high) {
  /** By the number of samples. Each is found by iteration, and a search asks very often. */
  private static final Map<Integer, Double> QUANTILES = new ConcurrentHashMap<>();

  /** Student's interval. One sample gives no width, and must not be shown as an interval. */
  public static Interval of(double[] samples) {
    double mean = Arrays.stream(samples).average().orElse(0);
    if (samples.length < 2) {
      return new Interval(mean, mean, mean);
    }
    double half = halfWidthFor(deviation(samples), samples.length);
    return new Interval(mean, mean - half, mean + half);
  }

  static double deviation(double[] samples) {
    return Math.sqrt(Math.max(0, StatUtils.variance(samples)));
  }

  /** Of the interval of at least two samples that have this standard deviation. */
  static double halfWidthFor(double deviation, int count) {
    double quantile =
        QUANTILES.computeIfAbsent(
            count, any -> new TDistribution(null, count - 1).inverseCumulativeProbability(0.975));
    return quantile * deviation / Math.sqrt(count);
  }

  /** Of a figure over some days. */
  public static Interval of(List<Figures> days, Figure figure) {
    return of(days.stream().mapToDouble(day -> day.get(figure)).toArray());
  }

  public double halfWidth() {
    return (high - low) / 2;
  }

  /** Whether the interval leaves out zero. If not, there is "no clear difference". */
  public boolean isClear() {
    return low > 0 || high < 0;
  }

  public Interval plus(double amount) {
    return new Interval(mean + amount, low + amount, high + amount);
  }

  public Interval times(double factor) {
    // Adding zero turns a negative zero, which would print as "-0", into a plain one.
    double one = low * factor + 0.0;
    double other = high * factor + 0.0;
    return new Interval(mean * factor + 0.0, Math.min(one, other), Math.max(one, other));
  }
}
