package org.chargeplan.simulation.charging;

import java.util.List;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.settings.Solver;
import org.chargeplan.simulation.fleet.Request;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.simulation.fleet.Vehicle;
import org.jspecify.annotations.Nullable;

/**
 * Decides when vehicles charge and where. An instance serves one day, and is asked only while the
 * service is open and only about vehicles that are not booked.
 */
public interface ChargingPolicy {
  /** The policy that the settings name. */
  static ChargingPolicy of(Settings settings, Rules rules, Plugs plugs, List<Vehicle> vehicles) {
    Assigner assigner =
        settings.get(Keys.SOLVER) == Solver.MILP ? new MilpAssigner() : new FastAssigner();
    return switch (settings.get(Keys.POLICY)) {
      case NCP -> new NearestFree(rules, plugs);
      case FCFS -> new FirstComeFirstServed(rules, plugs);
      case OCP -> new AssignedTogether(rules, plugs, vehicles, assigner, false);
      case OCP_A -> new AssignedTogether(rules, plugs, vehicles, assigner, true);
      case LOOKAHEAD -> new Lookahead(rules, plugs, vehicles);
    };
  }

  /**
   * Asked whenever a vehicle has nothing to do: at opening, after its last rider, at its depot, and
   * at the moment when it falls below the threshold on its way there.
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
