package org.chargeplan.simulation.charging;

import java.util.List;
import java.util.function.Function;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.settings.Solver;
import org.chargeplan.simulation.fleet.Request;
import org.chargeplan.simulation.fleet.Vehicle;
import org.jspecify.annotations.Nullable;

/**
 * Decides when vehicles charge and where. An instance serves one day. It is asked only before
 * closing, and gives orders only to vehicles that {@linkplain Vehicle#takesOrders take} them, for
 * plugs that their {@link Need} admits.
 */
public interface ChargingPolicy {
  /** The policy that the settings name. */
  static Function<ChargingState, ChargingPolicy> of(Settings settings) {
    Assigner assigner =
        settings.get(Keys.SOLVER) == Solver.MILP ? new MilpAssigner() : new FastAssigner();

    double vehicleHourCost = settings.get(Keys.VEHICLE_HOUR_COST);
    return switch (settings.get(Keys.POLICY)) {
      case NCP -> NearestFree::new;
      case FCFS -> FirstComeFirstServed::new;
      case OCP -> state -> new AssignedTogether(state, assigner, false);
      case OCP_A -> state -> new AssignedTogether(state, assigner, true);
      case LOOKAHEAD -> state -> new Lookahead(state, vehicleHourCost);
    };
  }

  /**
   * Asked whenever a vehicle has nothing to do: when its shift begins, after its last rider, at the
   * end of an empty drive, before and after its break, and at the moment when it becomes low.
   */
  default @Nullable Order whenEmpty(Vehicle vehicle, double nowMin) {
    return null;
  }

  /** Asked at opening and then every {@code charging.epoch_min}. */
  default List<Order> atDecisionTime(double nowMin) {
    return List.of();
  }

  /** Told of each request after it was accepted or turned down. */
  default void noteRequest(Request request) {}
}
