package org.chargeplan.simulation.fleet;

import org.chargeplan.travel.Place;

/**
 * Where a vehicle has to be next, once its tour is over: at a booked pickup, or at its depot at the
 * end of a shift. Every tour, charge and move must leave it able to keep this.
 *
 * @param dueMin infinite if any time will do
 * @param wantedKwh the level to arrive with
 * @param leastKwh the level to arrive with if the reserve is given up
 * @param isPickup whether riders wait there
 * @param guardsBookings whether accepted bookings depend on the energy, so that no charge that
 *     could still fail may be counted on
 */
public record Appointment(
    Place place,
    double dueMin,
    double wantedKwh,
    double leastKwh,
    boolean isPickup,
    boolean guardsBookings) {
  public Appointment dueAt(double timeMin) {
    return new Appointment(place, timeMin, wantedKwh, leastKwh, isPickup, guardsBookings);
  }

  /** The last moment to set off from a place. */
  public double leaveByMin(Place from, Rules rules) {
    return rules.departureMin(dueMin, from, place);
  }
}
