package org.chargeplan.simulation.fleet;

import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.travel.Travel;

/** The settings that a day runs by, parsed once, with the travel that goes with them. */
public record Rules(
    Travel travel,
    Traffic traffic,
    Battery battery,
    double openingMin,
    double closingMin,
    int seats,
    double boardingMin,
    double alpha,
    double beta) {

  /** Forgives the rounding of a sum of legs, when a level is compared with a limit. */
  public static final double ROUNDING_KWH = 1e-9;

  public static Rules of(Settings settings, Travel travel) {
    return new Rules(
        travel,
        new Traffic(settings.get(Keys.CONGESTION)),
        Battery.of(settings),
        settings.get(Keys.SERVICE_START),
        settings.get(Keys.SERVICE_END),
        settings.get(Keys.SEATS),
        settings.get(Keys.BOARDING_MIN),
        settings.get(Keys.ALPHA),
        settings.get(Keys.BETA));
  }

  /** The same service, run by vehicles that never charge. */
  public Rules onPetrol() {
    return new Rules(
        travel,
        traffic,
        battery.endless(),
        openingMin,
        closingMin,
        seats,
        boardingMin,
        alpha,
        beta);
  }

  /** Whether a battery at this level still holds its reserve after a drive. */
  public boolean keepsReserve(double kwh, double km) {
    return kwh - km * battery.kwhPerKm() >= battery.reserveKwh() - ROUNDING_KWH;
  }
}
