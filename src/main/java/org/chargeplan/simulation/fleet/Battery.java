package org.chargeplan.simulation.fleet;

import org.chargeplan.scenario.fleet.VehicleSpec;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;

/**
 * A vehicle's battery: its levels, and how it fills and empties. Powers are on the grid's side.
 *
 * @param overnightKwh what it is filled to at the depot, off duty
 * @param efficiency battery kWh for each grid kWh
 * @param taperKwh above this level, power falls in a straight line
 * @param taperPerKwh the share of the power that is lost with each kWh above it
 */
public record Battery(
    double capacityKwh,
    double startKwh,
    double thresholdKwh,
    double targetKwh,
    double reserveKwh,
    double overnightKwh,
    double kwhPerKm,
    double maxAcKw,
    double maxDcKw,
    double efficiency,
    double plugInMin,
    double taperKwh,
    double taperPerKwh) {
  /** Forgives the rounding of a sum of legs, when a level is compared with a limit. */
  public static final double ROUNDING_KWH = 1e-9;

  public static Battery of(VehicleSpec spec, Settings settings) {
    double capacityKwh = spec.batteryKwh();
    double taperKwh = capacityKwh * settings.get(Keys.TAPER_SOC);
    return new Battery(
        capacityKwh,
        capacityKwh * spec.startSoc(),
        capacityKwh * settings.get(Keys.THRESHOLD_SOC),
        capacityKwh * settings.get(Keys.TARGET_SOC),
        capacityKwh * settings.get(Keys.RESERVE_SOC),
        capacityKwh * settings.get(Keys.OVERNIGHT_SOC),
        spec.kwhPerKm() * settings.get(Keys.WINTER_FACTOR),
        spec.maxAcKw(),
        spec.maxDcKw(),
        settings.get(Keys.EFFICIENCY),
        settings.get(Keys.PLUG_IN_MIN),
        taperKwh,
        taperKwh < capacityKwh
            ? (1 - settings.get(Keys.TAPER_END_SHARE)) / (capacityKwh - taperKwh)
            : 0);
  }

  /** A tank that lasts the day: always full. */
  public Battery endless() {
    return new Battery(
        capacityKwh, capacityKwh, 0, capacityKwh, 0, 0, 0, maxAcKw, maxDcKw, 1, 0, capacityKwh, 0);
  }

  /** The level after a drive; negative if the energy does not last. */
  public double afterKm(double kwh, double km) {
    return kwh - km * kwhPerKm;
  }

  /** Whether a battery at this level still holds its reserve after a drive. */
  public boolean keepsReserve(double kwh, double km) {
    return keeps(reserveKwh, kwh, km);
  }

  /** Whether a battery at this level lasts a drive, if need be on its reserve. */
  public boolean lasts(double kwh, double km) {
    return keeps(0, kwh, km);
  }

  /** Whether a battery at this level still holds so much after a drive. */
  public boolean keeps(double leastKwh, double kwh, double km) {
    return afterKm(kwh, km) >= leastKwh - ROUNDING_KWH;
  }

  /** The time at a plug of its own, plugging in included. */
  public double chargeMin(double fromKwh, double toKwh, double powerKw) {
    return plugInMin + (effortKwh(toKwh) - effortKwh(fromKwh)) * 60 / (efficiency * powerKw);
  }

  /** The time for a kWh in the battery, where charging has not slowed. */
  public double minPerKwh(double powerKw) {
    return 60 / (efficiency * powerKw);
  }

  /** How long energy must flow to raise the level. */
  public double flowMin(double fromKwh, double toKwh, Inflow inflow) {
    double kneeKwh = Math.min(toKwh, Math.max(fromKwh, kneeKwh(inflow)));
    return (kneeKwh - fromKwh) * minPerKwh(inflow.allowedKw())
        + (effortKwh(toKwh) - effortKwh(kneeKwh)) * 60 / (efficiency * inflow.plugKw());
  }

  /** The level at a time, given the level when the inflow began. */
  public double kwhAt(double timeMin, double fromKwh, Inflow inflow) {
    double flowMin = Math.max(0, timeMin - inflow.fromMin());
    double kneeKwh = Math.max(fromKwh, kneeKwh(inflow));
    double toKneeMin = (kneeKwh - fromKwh) * minPerKwh(inflow.allowedKw());
    if (flowMin <= toKneeMin) {
      return fromKwh + flowMin / minPerKwh(inflow.allowedKw());
    }
    double effortKwh = effortKwh(kneeKwh) + (flowMin - toKneeMin) / minPerKwh(inflow.plugKw());
    return isLinearAt(effortKwh)
        ? effortKwh
        : taperKwh - StrictMath.expm1(-taperPerKwh * (effortKwh - taperKwh)) / taperPerKwh;
  }

  /** The share of the plug's power that the battery takes at a level. */
  public double powerShareAt(double kwh) {
    return isLinearAt(kwh) ? 1 : 1 - taperPerKwh * (kwh - taperKwh);
  }

  /** The level from which the battery, and no longer the site's limit, sets the pace. */
  private double kneeKwh(Inflow inflow) {
    double cutShare = 1 - inflow.allowedKw() / inflow.plugKw();
    return cutShare <= 0 ? 0 : taperKwh + cutShare / taperPerKwh;
  }

  /** What full power would deliver in the time that it takes to fill from empty to a level. */
  private double effortKwh(double kwh) {
    return isLinearAt(kwh) ? kwh : taperKwh - StrictMath.log(powerShareAt(kwh)) / taperPerKwh;
  }

  private boolean isLinearAt(double kwh) {
    return kwh <= taperKwh || taperPerKwh == 0;
  }
}
