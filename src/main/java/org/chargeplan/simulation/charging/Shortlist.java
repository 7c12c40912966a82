package org.chargeplan.simulation.charging;

import java.util.ArrayList;
import java.util.List;
import org.chargeplan.simulation.fleet.Battery;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.simulation.sites.ChargerGroup;
import org.chargeplan.simulation.sites.ChargerNetwork;
import org.chargeplan.simulation.sites.ChargingSites;

/**
 * A vehicle's cheapest plugs. Among n vehicles, each needs only its n cheapest: the others cannot
 * take them all, so no optimum uses a dearer one.
 *
 * @param freeOnly whether to pass over occupied plugs
 */
record Shortlist(Need need, boolean freeOnly, double nowMin) {
  /** Cheapest first; among equals, the first plug. */
  List<Option> cheapest(int most) {
    Rules rules = need.state().rules();
    ChargerNetwork network = need.state().network();
    Battery battery = need.battery();
    double factor = rules.traffic().factorAt(nowMin);
    var kept = new ArrayList<Option>();
    double limitMin = Double.POSITIVE_INFINITY;
    double powerKw = 0;
    double leastChargeMin = 0;
    for (int index = 0; index < network.groupCount(); index++) {
      ChargerGroup group = network.group(index);
      if (group.powerKw() != powerKw) {
        powerKw = group.powerKw();
        leastChargeMin = battery.chargeMin(need.kwh(), battery.targetKwh(), powerKw);
      }
      if (leastChargeMin >= limitMin) {
        // Groups come in order of power: the rest are slower still.
        break;
      }
      double accessMin = factor * rules.travel().minutes(need.place(), group.place());
      if (accessMin + leastChargeMin < limitMin) {
        addGroup(kept, index, accessMin, most);
        limitMin = kept.size() < most ? limitMin : kept.get(most - 1).costMin();
      }
    }
    return kept;
  }

  /** Whether any charger, taken or not, can be reached with the reserve intact. */
  boolean anyInReach() {
    ChargingSites sites = need.state().sites();
    for (int index = 0; index < sites.network().groupCount(); index++) {
      ChargerGroup group = sites.network().group(index);
      if (need.reaches(group, need.kmTo(group))
          && need.hasTimeAt(group, sites.freeMin(sites.soonestFree(index, nowMin), nowMin))) {
        return true;
      }
    }
    return false;
  }

  private void addGroup(List<Option> kept, int index, double accessMin, int most) {
    ChargingSites sites = need.state().sites();
    ChargerNetwork network = sites.network();
    ChargerGroup group = network.group(index);
    double km = need.kmTo(group);
    if (!need.reaches(group, km)) {
      return;
    }
    Battery battery = need.battery();
    double arrivalKwh = battery.afterKm(need.kwh(), km);
    double neededKwh = battery.targetKwh() - arrivalKwh;
    double powerKw = sites.expectedKw(index, battery);
    double chargeMin = battery.chargeMin(arrivalKwh, battery.targetKwh(), powerKw);
    for (int plug = network.firstPlug(index); plug < network.firstPlug(index + 1); plug++) {
      double freeMin = sites.freeMin(plug, nowMin);
      if ((freeMin == nowMin || !freeOnly) && need.hasTimeAt(group, freeMin)) {
        var option = new Option(plug, accessMin, freeMin - nowMin, neededKwh, powerKw, chargeMin);
        if (!keep(kept, option, most) && freeMin == nowMin) {
          return;
        }
      }
    }
  }

  private static boolean keep(List<Option> kept, Option option, int most) {
    int low = 0;
    int high = kept.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (kept.get(middle).costMin() > option.costMin()) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    if (low == most) {
      return false;
    }
    if (kept.size() == most) {
      kept.remove(most - 1);
    }
    kept.add(low, option);
    return true;
  }
}
