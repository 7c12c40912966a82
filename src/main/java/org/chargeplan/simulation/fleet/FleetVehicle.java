package org.chargeplan.simulation.fleet;

import org.chargeplan.scenario.fleet.VehicleSpec;
import org.chargeplan.travel.Place;

/**
 * A vehicle of the fleet as it is on every day; a {@link Vehicle} is its course through one.
 *
 * @param depotIndex among the depots that vehicles start from
 */
public record FleetVehicle(VehicleSpec spec, Battery battery, int depotIndex, Place depot) {
  /** The same vehicle, had it never to charge. */
  public FleetVehicle onPetrol() {
    return new FleetVehicle(spec, battery.endless(), depotIndex, depot);
  }
}
