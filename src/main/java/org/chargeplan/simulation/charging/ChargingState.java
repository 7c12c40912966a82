package org.chargeplan.simulation.charging;

import java.util.List;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.simulation.fleet.Vehicle;
import org.chargeplan.simulation.sites.ChargerNetwork;
import org.chargeplan.simulation.sites.ChargingSites;
import org.chargeplan.simulation.sites.RangeCheck;

/** What a charging policy may read. */
public record ChargingState(RangeCheck range, ChargingSites sites, List<Vehicle> vehicles) {
  public Rules rules() {
    return range.rules();
  }

  public ChargerNetwork network() {
    return sites.network();
  }
}
