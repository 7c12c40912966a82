package org.chargeplan.simulation.fleet;

import org.chargeplan.travel.Place;

/**
 * A pickup or a drop-off.
 *
 * @param earliestMin it is not made before; for a booking, the time that the rider was given
 */
public record Stop(Request request, boolean isPickup, double earliestMin) {
  public static Stop pickup(Request request) {
    return new Stop(request, true, request.timeMin());
  }

  public static Stop dropoff(Request request) {
    return new Stop(request, false, Double.NEGATIVE_INFINITY);
  }

  public Place place() {
    return isPickup ? request.origin() : request.destination();
  }

  /** The change in the number of riders aboard. */
  public int boarding() {
    return isPickup ? request.passengers() : -request.passengers();
  }
}
