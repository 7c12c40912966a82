package org.chargeplan.desktop.playback;

import java.util.List;
import org.chargeplan.platform.Thinning;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.simulation.DayLog;

/**
 * How much the map shows of each vehicle. It depends on the zoom and on the day, and not on the
 * moment, so that symbols never flicker between two sizes while the day plays.
 */
enum DetailLevel {
  /** Shapes with batteries and riders, every plug, and a count of the vehicles at each depot. */
  FULL(1),
  /** Small shapes; a site only counts who charges and who queues. */
  SMALL(0.62),
  /** Small arrows, but for the vehicles that need a charger; no waiting riders. */
  LEAST(0.55);

  private static final double FULL_FROM_PX = 22;
  private static final double SMALL_FROM_PX = 8;

  /** So few cannot hide a map, however close together they work. */
  private static final int FEW_VEHICLES = 20;

  private static final int MOST_MEASURED = 400;

  private final double scale;

  DetailLevel(double scale) {
    this.scale = scale;
  }

  /** The size of a shape, as a share of its full one. */
  double scale() {
    return scale;
  }

  static DetailLevel forSpacing(double betweenVehiclesPx) {
    return betweenVehiclesPx >= FULL_FROM_PX
        ? FULL
        : betweenVehiclesPx >= SMALL_FROM_PX ? SMALL : LEAST;
  }

  /** The usual distance from a vehicle to the next, were the fleet spread as its requests are. */
  static double spacingKm(List<DayLog.Ride> rides, int vehicles) {
    List<LatLon> spread =
        Thinning.evenly(rides, Math.min(vehicles, MOST_MEASURED)).stream()
            .map(ride -> ride.trip().origin())
            .distinct()
            .toList();
    if (vehicles <= FEW_VEHICLES || spread.size() < 2) {
      return Double.POSITIVE_INFINITY;
    }
    double[] nearestKm =
        spread.stream()
            .mapToDouble(
                one ->
                    spread.stream()
                        .filter(other -> !other.equals(one))
                        .mapToDouble(one::kmTo)
                        .min()
                        .orElseThrow())
            .sorted()
            .toArray();
    // On a plane, four times as many points lie half as far apart.
    return nearestKm[nearestKm.length / 2] * Math.sqrt((double) spread.size() / vehicles);
  }
}
