package org.chargeplan.simulation.charging;

import org.chargeplan.simulation.fleet.Battery;
import org.chargeplan.simulation.fleet.Request;
import org.chargeplan.simulation.fleet.Rules;

/** What an operator can expect of the rest of a day, from its requests so far and nothing else. */
final class Outlook {
  /** A tour is about a ride and the way back. */
  private static final double KM_A_TOUR_PER_RIDE_KM = 2;

  /** Sharing shortens that: this is what fleets drive, empty or not, for each km asked for. */
  private static final double KM_DRIVEN_PER_RIDE_KM = 1.4;

  /** The pace of the first minutes says little, so they are stretched to this. */
  private static final double LEAST_WATCHED_MIN = 30;

  private final Rules rules;
  private final int vehicles;
  private int requests;
  private double askedKm;

  Outlook(Rules rules, int vehicles) {
    this.rules = rules;
    this.vehicles = vehicles;
  }

  void note(Request request) {
    requests++;
    askedKm += rules.travel().km(request.origin(), request.destination());
  }

  /**
   * The level below which a vehicle cannot serve a usual request. It is at least the threshold, and
   * at most halfway from there to the target, or very long trips would keep the fleet plugged in.
   */
  double usableKwh(Battery battery) {
    double tourKwh = KM_A_TOUR_PER_RIDE_KM * battery.kwhPerKm() * askedKm / Math.max(1, requests);
    double mostKwh = (battery.thresholdKwh() + battery.targetKwh()) / 2;
    return Math.min(mostKwh, Math.max(battery.thresholdKwh(), battery.reserveKwh() + tourKwh));
  }

  /** What a vehicle will use until closing, if requests keep their pace. */
  double stillNeededKwh(Battery battery, double nowMin) {
    double watchedMin = Math.max(LEAST_WATCHED_MIN, nowMin - rules.openingMin());
    double kmPerMin = KM_DRIVEN_PER_RIDE_KM * askedKm / vehicles / watchedMin;
    return kmPerMin * battery.kwhPerKm() * (rules.closingMin() - nowMin);
  }
}
