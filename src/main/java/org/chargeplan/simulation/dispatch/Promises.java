package org.chargeplan.simulation.dispatch;

import org.chargeplan.simulation.fleet.Request;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.simulation.fleet.Stop;
import org.chargeplan.simulation.fleet.Tour;
import org.chargeplan.simulation.fleet.Vehicle;
import org.chargeplan.simulation.sites.RangeCheck;
import org.chargeplan.travel.Place;

/**
 * What a tour must keep: the vehicle's reserve and appointment, and the longest wait and detour of
 * every rider, not just the newest. Times are checked on the clock, with the congestion of the
 * hours that are driven in.
 */
public final class Promises {
  private final Rules rules;
  private final RangeCheck range;
  private final double maxWaitMin;
  private final double maxDetourMin;
  private final boolean keepsAppointments;

  /** By request: when the rider is or would be picked up, as last worked out. */
  private final double[] pickupsMin;

  public Promises(RangeCheck range, int requests) {
    this(
        range,
        range.rules().maxWaitMin(),
        range.rules().maxDetourMin(),
        true,
        new double[requests]);
  }

  private Promises(
      RangeCheck range,
      double maxWaitMin,
      double maxDetourMin,
      boolean keepsAppointments,
      double[] pickupsMin) {
    rules = range.rules();
    this.range = range;
    this.maxWaitMin = maxWaitMin;
    this.maxDetourMin = maxDetourMin;
    this.keepsAppointments = keepsAppointments;
    this.pickupsMin = pickupsMin;
  }

  double maxWaitMin() {
    return maxWaitMin;
  }

  /** The energy alone. */
  Promises energyOnly() {
    return new Promises(
        range, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, false, pickupsMin);
  }

  /** Everything but the riders' limits, and of those only this wait. */
  Promises waitingUpTo(double waitMin) {
    return new Promises(range, waitMin, Double.POSITIVE_INFINITY, true, pickupsMin);
  }

  /** Notes the time of a pickup that is under way. */
  public void pickUp(Request request, double timeMin) {
    pickupsMin[request.index()] = timeMin;
  }

  /**
   * Whether the vehicle's tour would keep them all with this request in it.
   *
   * @param km of that tour up to its last stop
   */
  public boolean allow(Vehicle vehicle, Request request, int pickupLeg, int dropoffLeg, double km) {
    double kwh = vehicle.battery().afterKm(vehicle.schedule().readyKwh(), km);
    return allowWith(kwh, vehicle, request, pickupLeg, dropoffLeg);
  }

  /** The same for a tour that ends at this level. */
  boolean allowWith(
      double endKwh, Vehicle vehicle, Request request, int pickupLeg, int dropoffLeg) {
    Tour tour = vehicle.tour();
    Place end = dropoffLeg == tour.stops() ? request.destination() : tour.end();
    if (!range.holdsReserve(vehicle, end, endKwh)) {
      return false;
    }
    boolean hasAppointment = keepsAppointments && vehicle.appointment() != null;
    if (!hasAppointment && Double.isInfinite(maxWaitMin) && Double.isInfinite(maxDetourMin)) {
      return true;
    }
    double endMin = endMin(vehicle, request, pickupLeg, dropoffLeg);
    return Double.isFinite(endMin)
        && (!hasAppointment || range.keepsAppointment(vehicle, end, endMin, endKwh));
  }

  /** When the last rider is out; infinite if one of them is let down. */
  private double endMin(Vehicle vehicle, Request request, int pickupLeg, int dropoffLeg) {
    Tour tour = vehicle.tour();
    Place at = tour.place(0);
    double clockMin = vehicle.schedule().readyMin();
    int node = 1;
    for (int position = 0; position < tour.stops() + 2; position++) {
      Stop stop =
          position == pickupLeg
              ? Stop.pickup(request)
              : position == dropoffLeg + 1 ? Stop.dropoff(request) : tour.stop(node++);
      double freeMin = rules.travel().minutes(at, stop.place());
      clockMin += tour.isStop(position) ? rules.haltMin(freeMin) : 0;
      clockMin = Math.max(rules.traffic().arrivalMin(clockMin, freeMin), stop.earliestMin());
      if (clockMin > latestMin(stop) + Rules.ROUNDING_MIN) {
        return Double.POSITIVE_INFINITY;
      }
      if (stop.isPickup()) {
        pickupsMin[stop.request().index()] = clockMin;
      }
      at = stop.place();
    }
    return clockMin + rules.boardingMin();
  }

  /** The last moment at which a stop may be made, given the pickups worked out so far. */
  double latestMin(Stop stop) {
    Request request = stop.request();
    if (stop.isPickup()) {
      return request.timeMin() + maxWaitMin;
    }
    double departureMin = pickupsMin[request.index()] + rules.haltMin(request.directMin());
    return rules.traffic().arrivalMin(departureMin, request.directMin()) + maxDetourMin;
  }
}
