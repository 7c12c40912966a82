package org.chargeplan.simulation.dispatch;

import java.util.List;
import java.util.Locale;
import org.chargeplan.simulation.fleet.Request;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.simulation.fleet.Vehicle;

/** Why a request was turned down: the first of these that applies. */
public enum Rejection {
  OFF_NETWORK("Starts or ends off the road network"),
  GROUP_TOO_LARGE("More riders than seats"),
  /** Also if none could be back in time for the end of its shift or for a booking. */
  NO_VEHICLE("Every vehicle is charging, off duty or spoken for"),
  LOW_BATTERY("No vehicle has the energy"),
  WAIT_TOO_LONG("The wait would be too long"),
  DETOUR_TOO_LONG("A detour would be too long");

  private final String label;

  Rejection(String label) {
    this.label = label;
  }

  /**
   * The reason for a request that the dispatcher could not place, found by easing the rules.
   *
   * @param hasAppointments whether any vehicle has a time to keep on this day
   */
  public static Rejection of(
      Request request,
      Rules rules,
      List<Vehicle> vehicles,
      Dispatcher dispatcher,
      Promises promises,
      boolean hasAppointments) {
    boolean anyFits = false;
    boolean anyInService = false;
    for (int index = 0; index < vehicles.size() && !anyInService; index++) {
      Vehicle vehicle = vehicles.get(index);
      if (vehicle.seats() >= request.passengers()) {
        anyFits = true;
        anyInService = request.timeMin() < vehicle.takesRequestsUntilMin();
      }
    }
    if (!anyInService) {
      return anyFits ? NO_VEHICLE : GROUP_TOO_LARGE;
    }
    boolean limitsWait = Double.isFinite(rules.maxWaitMin());
    boolean limitsDetour = Double.isFinite(rules.maxDetourMin());
    if (limitsDetour && dispatcher.canPlace(request, promises.waitingUpTo(rules.maxWaitMin()))) {
      return DETOUR_TOO_LONG;
    }
    if (limitsWait
        && dispatcher.canPlace(request, promises.waitingUpTo(Double.POSITIVE_INFINITY))) {
      return WAIT_TOO_LONG;
    }
    return hasAppointments && dispatcher.canPlace(request, promises.energyOnly())
        ? NO_VEHICLE
        : LOW_BATTERY;
  }

  /** As the request log writes it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }
}
