package org.chargeplan.simulation.charging;

import org.chargeplan.simulation.fleet.Battery;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.simulation.fleet.Vehicle;
import org.chargeplan.simulation.sites.ChargerGroup;
import org.chargeplan.simulation.sites.Tariff;

/**
 * What a kWh costs one type of vehicle, in minutes: the time that it takes, and the money that it
 * costs above the day's lowest price, at the rate of a vehicle-hour. It learns the going rate from
 * the day's charges that could not wait, so the same rules hold wherever plugs are fast or slow,
 * plenty or scarce.
 */
final class EnergyPrice {
  /** The going rate until charges have shown it, in multiples of the fastest plug's time. */
  private static final double FIRST_GUESS = 1.4;

  /** The guess weighs as much as so many full charges. */
  private static final double GUESS_CHARGES = 2;

  /** The weight that the past keeps with each new charge. */
  private static final double MEMORY = 0.95;

  private final Tariff tariff;
  private final double lowestPrice;
  private final double minPerMoney;
  private final double bestMinPerKwh;
  private final double guessMinPerKwh;
  private double paidMin;
  private double boughtKwh;

  EnergyPrice(ChargingState state, Vehicle vehicle, double vehicleHourCost) {
    Battery battery = vehicle.battery();
    tariff = state.sites().tariff();
    lowestPrice = tariff.lowestPrice();
    // Below one unit of money an hour, time would count for nothing at all.
    minPerMoney = 60 / Math.max(1, vehicleHourCost) / battery.efficiency();
    ChargerGroup fastest = null;
    for (ChargerGroup group : state.network().groups()) {
      if (fastest != null && group.powerKw() <= fastest.acceptedKw(battery)) {
        break;
      }
      if (fastest == null || group.acceptedKw(battery) > fastest.acceptedKw(battery)) {
        fastest = group;
      }
    }
    double timeMin = fastest == null ? 0 : battery.minPerKwh(fastest.acceptedKw(battery));
    double moneyMin = fastest == null ? 0 : meanMoneyMin(fastest, state.rules());
    bestMinPerKwh = timeMin + moneyMin;
    guessMinPerKwh = FIRST_GUESS * timeMin + moneyMin;
    boughtKwh = GUESS_CHARGES * (battery.targetKwh() - battery.thresholdKwh());
    paidMin = boughtKwh * guessMinPerKwh;
  }

  /** At the fastest plug, with no drive and no queue. */
  double bestMinPerKwh() {
    return bestMinPerKwh;
  }

  /** Where fast plugs are near and free. */
  double guessMinPerKwh() {
    return guessMinPerKwh;
  }

  /** When charging cannot wait. */
  double goingMinPerKwh() {
    return Math.max(guessMinPerKwh, paidMin / boughtKwh);
  }

  /** The money's part, at a group and a time. */
  double moneyMinPerKwh(ChargerGroup group, double timeMin) {
    return minPerMoney * (tariff.price(group.isOwn(), timeMin) - lowestPrice);
  }

  /** Learns from a charge that could not wait. */
  void note(double costMin, double kwh) {
    paidMin = MEMORY * paidMin + costMin;
    boughtKwh = MEMORY * boughtKwh + kwh;
  }

  private double meanMoneyMin(ChargerGroup group, Rules rules) {
    double sumMin = 0;
    int hours = 0;
    for (double timeMin = rules.openingMin(); timeMin < rules.closingMin(); timeMin += 60) {
      sumMin += moneyMinPerKwh(group, timeMin);
      hours++;
    }
    return sumMin / hours;
  }
}
