package org.chargeplan.simulation.charging;

import java.util.Collections;
import java.util.List;
import org.chargeplan.platform.Seeds;
import org.chargeplan.simulation.sites.ChargerGroup;

/**
 * The public's use of shared plugs on one day. Each plug's day is cut into stays of equal length,
 * at a phase of its own, and chance decides for each stay whether a driver comes. It does not
 * depend on the layout, so layouts are compared under the same pressure.
 */
public final class OtherDrivers {
  private final double[] shareByHour;
  private final double stayMin;
  private final long seed;
  private final boolean absent;

  public OtherDrivers(List<Double> shareByHour, double stayMin, long daySeed) {
    this.shareByHour = shareByHour.stream().mapToDouble(Double::doubleValue).toArray();
    this.stayMin = stayMin;
    seed = Seeds.mix(daySeed, 1);
    absent = Collections.max(shareByHour) == 0;
  }

  /**
   * When the driver who is on a plug now leaves it; the present time if there is none. A driver who
   * found a fleet vehicle there went elsewhere.
   *
   * @param fleetLeftMin when the last fleet vehicle unplugged
   */
  public double leavesMin(ChargerGroup bank, int offset, double nowMin, double fleetLeftMin) {
    if (absent || !bank.shared()) {
      return nowMin;
    }
    int number = bank.firstNumber() + offset;
    long plugSeed =
        Seeds.mix(Seeds.mix(seed, bank.id().hashCode()), bank.isNew() ? -number : number);
    double phaseMin = stayMin * Seeds.fraction(plugSeed, Long.MIN_VALUE);
    long stay = (long) Math.floor((nowMin - phaseMin) / stayMin);
    double cameMin = phaseMin + stay * stayMin;
    int hour = Math.floorMod((int) Math.floor((cameMin + stayMin / 2) / 60), shareByHour.length);
    boolean taken = cameMin >= fleetLeftMin && Seeds.fraction(plugSeed, stay) < shareByHour[hour];
    return taken ? cameMin + stayMin : nowMin;
  }
}
