package org.chargeplan.study;

import java.util.List;
import org.chargeplan.scenario.settings.Policy;

/**
 * The results of T.-Y. Ma and S. Xie, "Optimal fast charging station locations for electric
 * ridesharing with vehicle-charging station assignment". They are only ever shown beside ours.
 */
public final class Published {
  /** Table 2: means of five days with the k-means layout. */
  public static final List<PolicyRow> POLICIES =
      List.of(
          new PolicyRow(1000, Policy.NCP, 2.4, 65.1, 6.0, 14.5, 35.6, 98.6),
          new PolicyRow(1000, Policy.FCFS, 3.7, 61.6, 9.3, 14.7, 35.6, 98.4),
          new PolicyRow(1000, Policy.OCP, 1.5, 52.5, 3.7, 17.2, 39.7, 94.0),
          new PolicyRow(1000, Policy.OCP_A, 0, 57.1, 0, 16.6, 39.0, 93.0),
          new PolicyRow(2000, Policy.NCP, 1.9, 66.7, 4.0, 30.1, 54.5, 55.5),
          new PolicyRow(2000, Policy.FCFS, 6.3, 62.4, 20.0, 30.7, 55.3, 70.6),
          new PolicyRow(2000, Policy.OCP, 16.7, 59.2, 50.3, 29.8, 55.0, 66.4),
          new PolicyRow(2000, Policy.OCP_A, 0.1, 62.0, 0.2, 29.3, 54.4, 68.1));

  public static final double KMEANS_IDLE_MIN = 7797.43;
  public static final double BEST_IDLE_MIN = 7026.63;
  static final int SEARCH_RUNS = 150;

  /** The least and the most idle time that ten chargers save, from 500 to 2,000 requests. */
  public static final double LEAST_SAVING = 0.108;

  public static final double MOST_SAVING = 0.278;

  /** The text gives only the ends of the range of demand. */
  public static final List<EmissionRow> EMISSIONS =
      List.of(
          new EmissionRow(500, 182, 417, 1781, 277, 2.77),
          new EmissionRow(2000, 534, 1225, 4463, 696, 6.96));

  static final double FOSSIL_G_PER_KWH = 500;
  static final double NUCLEAR_G_PER_KWH = 5;

  private Published() {}

  /** Queueing and charging times are those of one charge. */
  public record PolicyRow(
      int requests,
      Policy policy,
      double queueMin,
      double chargeMin,
      double fleetQueueHours,
      double waitMin,
      double journeyMin,
      double servedPercent) {}

  /** Kilometres are those of a vehicle's day, energy that of the fleet's day, tonnes a year's. */
  public record EmissionRow(
      int requests,
      double petrolKm,
      double petrolTonnes,
      double chargedKwh,
      double fossilTonnes,
      double nuclearTonnes) {}
}
