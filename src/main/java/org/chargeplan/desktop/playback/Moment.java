package org.chargeplan.desktop.playback;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chargeplan.desktop.fleet.Fleets;
import org.chargeplan.desktop.workspace.Selected;
import org.chargeplan.report.Formats;
import org.chargeplan.simulation.DayLog.Act;
import org.chargeplan.simulation.DayLog.Ride;
import org.chargeplan.simulation.sites.Plug;
import org.chargeplan.study.day.FleetState;

/**
 * Where a day stands at one time. It depends on the time alone, so scrubbing back and forth shows
 * the same as playing.
 *
 * @param waiting requests that were taken and are not yet picked up
 * @param turnedDown requests that were rejected in the last few minutes
 */
record Moment(
    DayTimeline replay,
    double timeS,
    List<Vehicle> vehicles,
    List<Ride> waiting,
    List<Ride> turnedDown) {

  /**
   * One vehicle at that time.
   *
   * @param later its acts after this one
   * @param share how much of the act is done, from 0 to 1
   * @param soc its state of charge, from 0 to 1
   * @param parked whether it stands at its depot, and not on a plug
   */
  record Vehicle(
      Act act,
      List<Act> later,
      FleetState state,
      double share,
      double soc,
      int riders,
      boolean parked) {
    int index() {
      return act.vehicle();
    }

    String name() {
      return Fleets.vehicleName(index());
    }

    /** Whether it stands at a site, on a plug or in a queue. */
    boolean isAtSite() {
      return state == FleetState.CHARGING || state == FleetState.QUEUEING;
    }

    boolean needsCharger() {
      return state == FleetState.TO_CHARGER || state == FleetState.STRANDED;
    }

    /** Its battery and its riders, in a few words. */
    String load() {
      return "Battery "
          + Formats.number(100 * soc, 0)
          + " %, "
          + Formats.count(riders, "rider")
          + " on board";
    }

    /** What it is doing, in a few words. */
    String doing() {
      if (share >= 1 && state == FleetState.FREE) {
        return "Finished for the day";
      }
      Plug plug = act.plug();
      return act.activity().label() + (plug == null ? "" : " at " + plug.bank().label());
    }
  }

  long count(FleetState state) {
    return vehicles.stream().filter(vehicle -> vehicle.state() == state).count();
  }

  int waitingRiders() {
    return waiting.stream().mapToInt(ride -> ride.trip().passengers()).sum();
  }

  Optional<Vehicle> vehicle(int index) {
    return vehicles.stream().filter(vehicle -> vehicle.index() == index).findFirst();
  }

  /** The vehicles that charge or queue, by their site or depot, each site's in order of arrival. */
  Map<Selected, List<Vehicle>> bySite() {
    return vehicles.stream()
        .filter(Vehicle::isAtSite)
        .sorted(Comparator.comparingDouble(vehicle -> vehicle.act().startS()))
        .collect(
            Collectors.groupingBy(
                vehicle -> DayTimeline.siteOf(Objects.requireNonNull(vehicle.act().plug()).bank()),
                LinkedHashMap::new,
                Collectors.toList()));
  }
}
