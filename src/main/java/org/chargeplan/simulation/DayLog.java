package org.chargeplan.simulation;

import java.util.List;
import org.chargeplan.demand.Day;
import org.chargeplan.scenario.demand.Trip;
import org.chargeplan.simulation.dispatch.Rejection;
import org.chargeplan.simulation.fleet.Activity;
import org.chargeplan.simulation.sites.ChargerGroup;
import org.chargeplan.simulation.sites.Plug;
import org.chargeplan.travel.Place;
import org.jspecify.annotations.Nullable;

/**
 * Everything that happened on one day, for logs, playback and charts. Times are seconds after
 * midnight. Vehicles are counted from 0 here; people are shown them from 1.
 *
 * @param acts of each vehicle, in order and with no gaps
 * @param rides one for each request, in order of time
 * @param charges in order of plugging in
 * @param banks all chargers, existing and new
 */
public record DayLog(
    Day day,
    Figures figures,
    List<List<Act>> acts,
    List<Ride> rides,
    List<Charge> charges,
    List<ChargerGroup> banks) {

  /**
   * One row of the event log. {@code Travel.path(from, to)} gives the way driven.
   *
   * @param request the id of the trip whose pickup or drop-off ends the act; otherwise empty
   * @param plug set while driving to a charger, queueing and charging
   */
  public record Act(
      int vehicle,
      Activity activity,
      double startS,
      double endS,
      Place from,
      Place to,
      double km,
      double kwhStart,
      double kwhEnd,
      int onboard,
      String request,
      @Nullable Plug plug) {}

  /** What became of a request. If it was rejected, the vehicle is -1 and the times are NaN. */
  public record Ride(
      Trip trip, int vehicle, double pickupS, double dropoffS, @Nullable Rejection rejection) {
    public boolean served() {
      return rejection == null;
    }
  }

  /**
   * One visit to a plug.
   *
   * @param decidedS when it was booked
   * @param leftS when the vehicle set off for it, with {@code kwhLeft}, from where it ran low
   */
  public record Charge(
      int vehicle,
      Plug plug,
      double decidedS,
      double leftS,
      Place from,
      double kwhLeft,
      double arrivedS,
      double pluggedInS,
      double unpluggedS,
      double kwhStart,
      double kwhEnd) {}
}
