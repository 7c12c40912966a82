package org.chargeplan.simulation.charging;

import java.util.List;
import org.chargeplan.simulation.fleet.Vehicle;
import org.jspecify.annotations.Nullable;

/**
 * {@code fcfs}: an empty, low vehicle takes the charger with the least driving, waiting and
 * charging, judged by who is there now (eq. 19 of the study).
 */
record FirstComeFirstServed(ChargingState state) implements ChargingPolicy {
  @Override
  public @Nullable Order whenEmpty(Vehicle vehicle, double nowMin) {
    if (!vehicle.isLow(nowMin)) {
      return null;
    }
    Need need = Need.of(state, vehicle, nowMin);
    List<Option> quickest = new Shortlist(need, false, nowMin).cheapest(1);
    return quickest.isEmpty()
        ? LastResorts.nearestPlug(need, nowMin)
        : need.fillUpAt(quickest.get(0).plug());
  }
}
