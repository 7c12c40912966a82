package org.chargeplan.simulation.charging;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.chargeplan.simulation.fleet.Vehicle;
import org.chargeplan.simulation.sites.ChargingSites;

/**
 * {@code ocp} and {@code ocp-a}: at each decision time, all low vehicles are assigned to plugs
 * together, at the least total cost. One that gets none is tried again next time.
 *
 * @param freeOnly whether only unoccupied plugs are offered, as in {@code ocp-a}
 */
record AssignedTogether(ChargingState state, Assigner assigner, boolean freeOnly)
    implements ChargingPolicy {
  @Override
  public List<Order> atDecisionTime(double nowMin) {
    List<Need> needs = lowVehicles(state, nowMin);
    List<List<Option>> options = options(needs, freeOnly, nowMin);
    int[] assigned = assigner.assign(options);
    var orders = new ArrayList<Order>();
    var handedOut = new BitSet();
    for (int index = 0; index < needs.size(); index++) {
      Need need = needs.get(index);
      if (assigned[index] != Assigner.UNASSIGNED) {
        int plug = firstLike(assigned[index], handedOut, nowMin);
        handedOut.set(plug);
        orders.add(need.fillUpAt(plug));
      } else if (options.get(index).isEmpty()
          && !new Shortlist(need, freeOnly, nowMin).anyInReach()) {
        Optional.ofNullable(LastResorts.nearestPlug(need, nowMin)).ifPresent(orders::add);
      }
    }
    return orders;
  }

  static List<Need> lowVehicles(ChargingState state, double nowMin) {
    var needs = new ArrayList<Need>();
    for (Vehicle vehicle : state.vehicles()) {
      if (vehicle.takesOrders(nowMin) && vehicle.isLow(nowMin)) {
        needs.add(Need.of(state, vehicle, nowMin));
      }
    }
    return needs;
  }

  static List<List<Option>> options(List<Need> needs, boolean freeOnly, double nowMin) {
    var options = new ArrayList<List<Option>>();
    for (Need need : needs) {
      options.add(new Shortlist(need, freeOnly, nowMin).cheapest(needs.size()));
    }
    return options;
  }

  /**
   * A group's free plugs are handed out in order, so that the day is the same with either solver.
   */
  private int firstLike(int plug, BitSet handedOut, double nowMin) {
    ChargingSites sites = state.sites();
    if (sites.freeMin(plug, nowMin) > nowMin) {
      return plug;
    }
    int first = state.network().firstPlug(state.network().groupIndexOf(plug));
    while (handedOut.get(first) || sites.freeMin(first, nowMin) > nowMin) {
      first++;
    }
    return first;
  }
}
