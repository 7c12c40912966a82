package org.chargeplan.simulation;

import org.chargeplan.simulation.charging.ChargingState;
import org.chargeplan.simulation.charging.Order;
import org.chargeplan.simulation.dispatch.Rejection;
import org.chargeplan.simulation.fleet.Inflow;
import org.chargeplan.simulation.fleet.Request;
import org.chargeplan.simulation.fleet.Vehicle;
import org.chargeplan.simulation.sites.Visit;
import org.jspecify.annotations.Nullable;

/** Is told what happens during a day. */
interface DayObserver {
  DayObserver NONE = new DayObserver() {};

  /**
   * A vehicle has finished its current leg.
   *
   * @param plug the one that it drove to, waited for or charged at; else {@link Order#NO_PLUG}
   * @param inflow if it charged
   */
  default void finished(Vehicle vehicle, int plug, @Nullable Inflow inflow) {}

  default void ordered(Order order, double nowMin) {}

  /** A vehicle has reached a charging site. */
  default void arrived(Visit visit) {}

  /** A visit is over, and all its legs are finished. */
  default void left(Visit visit, double nowMin) {}

  default void rejected(Request request, Rejection reason) {}

  /** The charging policy is about to decide. */
  default void deciding(ChargingState state, double nowMin) {}
}
