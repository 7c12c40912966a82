package org.chargeplan.simulation.charging;

import java.util.ArrayList;
import java.util.List;
import org.chargeplan.simulation.fleet.Battery;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.simulation.sites.ChargerGroup;

/**
 * A vehicle's cheapest plugs. Among n vehicles, each needs only its n cheapest: the others cannot
 * take them all, so no optimum uses a dearer one.
 *
 * @param freeOnly whether to pass over occupied plugs
 */
record Shortlist(Rules rules, Plugs plugs, boolean freeOnly) {
  /** Cheapest first; among equals, the first plug. */
  List<Option> cheapest(Need need, int most, double nowMin) {
    Battery battery = rules.battery();
    double factor = rules.traffic().factorAt(nowMin);
    var kept = new ArrayList<Option>();
    double limitMin = Double.POSITIVE_INFINITY;
    double powerKw = 0;
    double leastChargeMin = 0;
    for (int index = 0; index < plugs.bankCount(); index++) {
      ChargerGroup bank = plugs.bank(index);
      if (bank.powerKw() != powerKw) {
        powerKw = bank.powerKw();
        leastChargeMin = battery.chargeMin(need.kwh(), battery.targetKwh(), powerKw);
      }
      if (leastChargeMin >= limitMin) {
        // Banks come in order of power: the rest are slower still.
        break;
      }
      double accessMin = factor * rules.travel().minutes(need.place(), bank.place());
      if (accessMin + leastChargeMin < limitMin) {
        addBank(kept, need, index, accessMin, most, nowMin);
        limitMin = kept.size() < most ? limitMin : kept.get(most - 1).costMin();
      }
    }
    return kept;
  }

  /** Whether any charger, taken or not, can be reached with the reserve intact. */
  boolean anyInReach(Need need) {
    for (int bank = 0; bank < plugs.bankCount(); bank++) {
      if (rules.keepsReserve(
          need.kwh(), rules.travel().km(need.place(), plugs.bank(bank).place()))) {
        return true;
      }
    }
    return false;
  }

  private void addBank(
      List<Option> kept, Need need, int index, double accessMin, int most, double nowMin) {
    ChargerGroup bank = plugs.bank(index);
    double km = rules.travel().km(need.place(), bank.place());
    if (!rules.keepsReserve(need.kwh(), km)) {
      return;
    }
    Battery battery = rules.battery();
    double arrivalKwh = need.kwh() - km * battery.kwhPerKm();
    double neededKwh = battery.targetKwh() - arrivalKwh;
    double chargeMin = battery.chargeMin(arrivalKwh, battery.targetKwh(), bank.powerKw());
    for (int plug = plugs.firstPlug(index); plug < plugs.firstPlug(index + 1); plug++) {
      double freeInMin = plugs.freeMin(plug, nowMin) - nowMin;
      if (freeInMin == 0 || !freeOnly) {
        var option = new Option(plug, accessMin, freeInMin, neededKwh, bank.powerKw(), chargeMin);
        if (!keep(kept, option, most) && freeInMin == 0) {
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
