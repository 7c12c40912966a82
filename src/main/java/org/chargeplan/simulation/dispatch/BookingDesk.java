package org.chargeplan.simulation.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.chargeplan.scenario.fleet.Shift;
import org.chargeplan.simulation.fleet.Battery;
import org.chargeplan.simulation.fleet.Duty;
import org.chargeplan.simulation.fleet.Request;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.simulation.fleet.Stop;
import org.chargeplan.simulation.fleet.Vehicle;
import org.chargeplan.simulation.fleet.Whereabouts;
import org.chargeplan.travel.Place;
import org.chargeplan.travel.Travel;
import org.jspecify.annotations.Nullable;

/**
 * Decides requests that are booked ahead. It puts one among a vehicle's other booked stops, where
 * that adds the least driving and riders' time. A booking is accepted only if it is sure to be
 * kept, so the vehicle must hold the energy for all its bookings and the drive home without
 * counting on a charge that could still fail.
 */
public final class BookingDesk {
  /** Riders on board do not wait longer than this for another booking's time. */
  private static final double LONGEST_LAYOVER_MIN = 10;

  /** Stops further apart in time than this are not tried in each other's order. */
  private static final double POOLING_WINDOW_MIN = 60;

  private final Rules rules;
  private final List<Vehicle> vehicles;
  private final Promises promises;
  private final Function<Vehicle, @Nullable Whereabouts> whenFree;
  private @Nullable Booking best;
  private double bestCost;
  private Rejection nearestMiss = Rejection.GROUP_TOO_LARGE;

  /** A vehicle's booked stops of one shift, with the new request among them. */
  public record Booking(Vehicle vehicle, int shift, List<Stop> stops) {}

  /** Stops made one after another, each pickup with its time. */
  private record Timetable(List<Stop> stops, double km, double cost, @Nullable Rejection fault) {}

  /**
   * @param whenFree a vehicle once it has done what it is doing; null if it is stranded
   */
  public BookingDesk(
      Rules rules,
      List<Vehicle> vehicles,
      Promises promises,
      Function<Vehicle, @Nullable Whereabouts> whenFree) {
    this.rules = rules;
    this.vehicles = vehicles;
    this.promises = promises;
    this.whenFree = whenFree;
  }

  /** The cheapest way to keep a booking; or null, and then {@link #refusal} says why. */
  public @Nullable Booking cheapest(Request request) {
    best = null;
    bestCost = Double.POSITIVE_INFINITY;
    nearestMiss = Rejection.GROUP_TOO_LARGE;
    for (Vehicle vehicle : vehicles) {
      if (vehicle.seats() >= request.passengers()) {
        miss(Rejection.NO_VEHICLE);
        Duty duty = vehicle.duty();
        for (int shift = duty.current(); shift < duty.shifts().size(); shift++) {
          Shift turn = duty.shifts().get(shift);
          if (request.timeMin() < turn.endMin()
              && request.timeMin() + Math.min(rules.maxWaitMin(), POOLING_WINDOW_MIN)
                  >= turn.startMin()) {
            tryShift(vehicle, shift, request);
          }
        }
      }
    }
    return best;
  }

  /** Of the last request that found no vehicle. */
  public Rejection refusal() {
    return nearestMiss;
  }

  private void tryShift(Vehicle vehicle, int shift, Request request) {
    Whereabouts free = whenFree.apply(vehicle);
    if (free == null) {
      return;
    }
    Duty duty = vehicle.duty();
    Place start = shift == duty.current() ? free.place() : vehicle.depot();
    double startMin = Math.max(free.timeMin(), duty.shifts().get(shift).startMin());
    List<Stop> booked = vehicle.bookings().of(shift);
    Timetable before = timetable(vehicle, shift, start, startMin, booked);
    if (before.fault() != null) {
      return;
    }
    double allKm =
        vehicle.bookings().km(free.place(), duty.current(), vehicle.depot(), rules.travel());
    double otherKm = allKm - before.km();
    Battery battery = vehicle.battery();
    if (!battery.keeps(vehicle.homeKwh(), free.kwh(), allKm)) {
      miss(Rejection.LOW_BATTERY);
      return;
    }
    var stops = new ArrayList<>(booked);
    for (int pickup = 0; pickup <= booked.size(); pickup++) {
      if (!isNearInTime(booked, pickup, request)) {
        continue;
      }
      for (int dropoff = pickup; dropoff <= booked.size(); dropoff++) {
        stops.add(dropoff, Stop.dropoff(request));
        stops.add(pickup, Stop.pickup(request));
        Timetable after = timetable(vehicle, shift, start, startMin, stops);
        stops.remove(pickup);
        stops.remove(dropoff);
        double cost = Insertion.inSteps(after.cost() - before.cost());
        if (after.fault() != null) {
          miss(after.fault());
        } else if (!battery.keeps(vehicle.homeKwh(), free.kwh(), otherKm + after.km())) {
          miss(Rejection.LOW_BATTERY);
        } else if (cost < bestCost) {
          bestCost = cost;
          best = new Booking(vehicle, shift, after.stops());
        }
        if (dropoff < booked.size()
            && booked.get(dropoff).earliestMin() > request.timeMin() + 2 * POOLING_WINDOW_MIN) {
          break;
        }
      }
    }
  }

  /** Whether a pickup at this position would come before no much earlier stop. */
  private static boolean isNearInTime(List<Stop> booked, int position, Request request) {
    for (int at = 0; at < booked.size(); at++) {
      double aheadMin = booked.get(at).request().timeMin() - request.timeMin();
      if (at < position ? aheadMin > POOLING_WINDOW_MIN : aheadMin < -POOLING_WINDOW_MIN) {
        return false;
      }
    }
    return true;
  }

  private Timetable timetable(
      Vehicle vehicle, int shift, Place start, double startMin, List<Stop> stops) {
    var timed = new ArrayList<Stop>(stops.size());
    Travel travel = rules.travel();
    Place at = start;
    double clockMin = startMin;
    double km = 0;
    double drivingMin = 0;
    double ridersMin = 0;
    int load = 0;
    for (Stop stop : stops) {
      double freeMin = travel.minutes(at, stop.place());
      clockMin += load > 0 ? rules.haltMin(freeMin) : 0;
      double arrivalMin = rules.traffic().arrivalMin(clockMin, freeMin);
      clockMin = Math.max(arrivalMin, stop.earliestMin());
      boolean keepsRidersWaiting = load > 0 && clockMin > arrivalMin + LONGEST_LAYOVER_MIN;
      load += stop.boarding();
      if (keepsRidersWaiting || load > vehicle.seats()) {
        return failed(Rejection.NO_VEHICLE);
      }
      if (clockMin > promises.latestMin(stop) + Rules.ROUNDING_MIN) {
        return failed(stop.isPickup() ? Rejection.WAIT_TOO_LONG : Rejection.DETOUR_TOO_LONG);
      }
      if (stop.isPickup()) {
        promises.pickUp(stop.request(), clockMin);
      } else {
        ridersMin += stop.request().passengers() * (clockMin - stop.request().timeMin());
      }
      timed.add(stop.isPickup() ? new Stop(stop.request(), true, clockMin) : stop);
      clockMin += load == 0 ? rules.boardingMin() : 0;
      drivingMin += freeMin;
      km += travel.km(at, stop.place());
      at = stop.place();
    }
    double homeMin = rules.arrivalMin(clockMin, at, vehicle.depot());
    if (!stops.isEmpty() && homeMin > vehicle.duty().homeByMin(shift) + Rules.ROUNDING_MIN) {
      return failed(Rejection.NO_VEHICLE);
    }
    drivingMin += travel.minutes(at, vehicle.depot());
    double cost = rules.alpha() * drivingMin + (1 - rules.alpha()) * ridersMin;
    return new Timetable(timed, km + travel.km(at, vehicle.depot()), cost, null);
  }

  private static Timetable failed(Rejection fault) {
    return new Timetable(List.of(), 0, 0, fault);
  }

  /** A vehicle that had the time and lacked only the energy came nearest. */
  private void miss(Rejection reason) {
    if (nearestMiss != Rejection.LOW_BATTERY
        && (reason == Rejection.LOW_BATTERY || reason.compareTo(nearestMiss) > 0)) {
      nearestMiss = reason;
    }
  }
}
