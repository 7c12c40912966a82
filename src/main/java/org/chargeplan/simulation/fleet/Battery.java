package org.chargeplan.simulation.fleet;

import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;

/**
 * A vehicle's battery: its levels, and how it fills and empties.
 *
 * @param taperKwh above this level, power falls in a straight line
 * @param taperPerKwh the share of the power that is lost with each kWh above it
 */
public record Battery(
    double capacityKwh,
    double startKwh,
    double thresholdKwh,
    double targetKwh,
    double reserveKwh,
    double kwhPerKm,
    double plugInMin,
    double taperKwh,
    double taperPerKwh) {

  static Battery of(Settings settings) {
    double capacityKwh = settings.get(Keys.BATTERY_KWH);
    double taperKwh = capacityKwh * settings.get(Keys.TAPER_SOC);
    return new Battery(
        capacityKwh,
        capacityKwh * settings.get(Keys.START_SOC),
        capacityKwh * settings.get(Keys.THRESHOLD_SOC),
        capacityKwh * settings.get(Keys.TARGET_SOC),
        capacityKwh * settings.get(Keys.RESERVE_SOC),
        settings.get(Keys.KWH_PER_KM) * settings.get(Keys.WINTER_FACTOR),
        settings.get(Keys.PLUG_IN_MIN),
        taperKwh,
        taperKwh < capacityKwh
            ? (1 - settings.get(Keys.TAPER_END_SHARE)) / (capacityKwh - taperKwh)
            : 0);
  }

  /** A tank that lasts the day: always full. */
  Battery endless() {
    return new Battery(capacityKwh, capacityKwh, 0, capacityKwh, 0, 0, 0, capacityKwh, 0);
  }

  /** The time at the plug, plugging in included. */
  public double chargeMin(double fromKwh, double toKwh, double powerKw) {
    return plugInMin + (effortKwh(toKwh) - effortKwh(fromKwh)) * 60 / powerKw;
  }

  /** The level after some time at the plug. */
  public double kwhAfter(double fromKwh, double pluggedMin, double powerKw) {
    double effortKwh = effortKwh(fromKwh) + Math.max(0, pluggedMin - plugInMin) * powerKw / 60;
    return isLinearAt(effortKwh)
        ? effortKwh
        : taperKwh - StrictMath.expm1(-taperPerKwh * (effortKwh - taperKwh)) / taperPerKwh;
  }

  /** The share of the plug's power that the battery takes at a level. */
  public double powerShareAt(double kwh) {
    return isLinearAt(kwh) ? 1 : 1 - taperPerKwh * (kwh - taperKwh);
  }

  /** What full power would deliver in the time that it takes to fill from empty to a level. */
  private double effortKwh(double kwh) {
    return isLinearAt(kwh) ? kwh : taperKwh - StrictMath.log(powerShareAt(kwh)) / taperPerKwh;
  }

  private boolean isLinearAt(double kwh) {
    return kwh <= taperKwh || taperPerKwh == 0;
  }
}
