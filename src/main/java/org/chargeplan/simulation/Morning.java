package org.chargeplan.simulation;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.chargeplan.simulation.fleet.Battery;
import org.chargeplan.simulation.fleet.FleetVehicle;

/**
 * What each vehicle brings into a day.
 *
 * @param homeSinceMin when it came off duty, on this day's clock
 */
record Morning(List<Double> kwh, List<Double> homeSinceMin) {
  /** With nothing carried over. */
  static Morning first(List<FleetVehicle> fleet) {
    return new Morning(
        fleet.stream().map(vehicle -> vehicle.battery().startKwh()).toList(),
        Collections.nCopies(fleet.size(), Double.NEGATIVE_INFINITY));
  }

  /** Whether the night filled every battery, so that earlier days have left no trace. */
  boolean isFull(List<FleetVehicle> fleet) {
    return IntStream.range(0, fleet.size())
        .allMatch(
            at -> kwh.get(at) >= fleet.get(at).battery().overnightKwh() - Battery.ROUNDING_KWH);
  }
}
