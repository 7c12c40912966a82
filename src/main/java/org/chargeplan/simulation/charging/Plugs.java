package org.chargeplan.simulation.charging;

import java.util.Arrays;
import java.util.List;
import org.chargeplan.simulation.sites.ChargerGroup;
import org.chargeplan.simulation.sites.Plug;

/**
 * Every plug during one day, numbered bank by bank, and how long each is taken. It knows who is
 * plugged in or queueing, but not who is on the way.
 */
public final class Plugs {
  private final ChargerGroup[] banks;
  private final int[] firstPlugs;
  private final int[] banksByPlug;
  private final double[] fleetUntilMin;
  private final OtherDrivers others;

  public Plugs(List<ChargerGroup> allBanks, OtherDrivers others) {
    this.others = others;
    banks = allBanks.toArray(ChargerGroup[]::new);
    firstPlugs = new int[banks.length + 1];
    for (int bank = 0; bank < banks.length; bank++) {
      firstPlugs[bank + 1] = firstPlugs[bank] + banks[bank].plugs();
    }
    banksByPlug = new int[firstPlugs[banks.length]];
    for (int bank = 0; bank < banks.length; bank++) {
      Arrays.fill(banksByPlug, firstPlugs[bank], firstPlugs[bank + 1], bank);
    }
    fleetUntilMin = new double[banksByPlug.length];
    Arrays.fill(fleetUntilMin, Double.NEGATIVE_INFINITY);
  }

  int count() {
    return banksByPlug.length;
  }

  int bankCount() {
    return banks.length;
  }

  ChargerGroup bank(int bank) {
    return banks[bank];
  }

  int bankIndexOf(int plug) {
    return banksByPlug[plug];
  }

  /** A bank's plugs run from here up to the first of the next bank. */
  int firstPlug(int bank) {
    return firstPlugs[bank];
  }

  public ChargerGroup bankOf(int plug) {
    return banks[banksByPlug[plug]];
  }

  public Plug describe(int plug) {
    return new Plug(bankOf(plug), plug - firstPlugs[banksByPlug[plug]]);
  }

  /** When those now at the plug will have left; the present time if it is unoccupied. */
  public double freeMin(int plug, double nowMin) {
    if (fleetUntilMin[plug] > nowMin) {
      return fleetUntilMin[plug];
    }
    int bank = banksByPlug[plug];
    return others.leavesMin(banks[bank], plug - firstPlugs[bank], nowMin, fleetUntilMin[plug]);
  }

  /** The first of a bank's plugs that is free soonest. */
  int soonestFree(int bank, double nowMin) {
    int soonest = firstPlugs[bank];
    double soonestMin = freeMin(soonest, nowMin);
    for (int plug = soonest + 1; plug < firstPlugs[bank + 1] && soonestMin > nowMin; plug++) {
      double freeMin = freeMin(plug, nowMin);
      if (freeMin < soonestMin) {
        soonest = plug;
        soonestMin = freeMin;
      }
    }
    return soonest;
  }

  /** Puts an arriving vehicle at the back of the plug's queue, and returns when it plugs in. */
  public double join(int plug, double nowMin, double chargeMin) {
    double startMin = freeMin(plug, nowMin);
    fleetUntilMin[plug] = startMin + chargeMin;
    return startMin;
  }
}
