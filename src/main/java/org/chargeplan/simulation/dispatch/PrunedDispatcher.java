package org.chargeplan.simulation.dispatch;

import java.util.Arrays;
import java.util.List;
import org.chargeplan.simulation.fleet.Battery;
import org.chargeplan.simulation.fleet.Request;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.simulation.fleet.Schedule;
import org.chargeplan.simulation.fleet.Tour;
import org.chargeplan.simulation.fleet.Vehicle;
import org.chargeplan.travel.Place;
import org.chargeplan.travel.StraightLines;
import org.chargeplan.travel.Travel;
import org.jspecify.annotations.Nullable;

/**
 * The study's non-myopic insertion, by branch and bound: it makes the choices of a dispatcher that
 * tries everything, while looking closely at few vehicles.
 *
 * <p>Both bounds rest on the triangle inequality. The rough one, for every vehicle, says that a
 * tour is at least as long as the drive from its start to the pickup, on to the drop-off and home.
 * The fine one adds that the tour's last stop comes either before the drop-off or after it. A
 * vehicle is tried only if neither bound exceeds the best cost so far.
 */
public final class PrunedDispatcher implements Dispatcher {
  /** Stands for infinity where that would turn into NaN. */
  private static final double HUGE = 1e12;

  private final Rules rules;
  private final Travel travel;
  private final Vehicle[] vehicles;
  private final Place[] depots;
  private final TourSearch search;
  private final @Nullable Corridors corridors;

  /** Whether a moving vehicle keeps a straight line and a steady pace, as the bounds assume. */
  private final boolean predictable;

  // By vehicle, flat, because the rough bound reads them all for every request.
  private final Starts starts;
  private final Place[] lastStops;
  private final int[] depotIndexes;
  private final double[] readyMin;
  private final double[] drivingMin;
  private final double[] lastLegMin;
  private final double[] haltsMin;
  private final double[] spareDrivingMin;
  private final boolean[] turning;
  private final boolean[] hasStops;
  private final double[] moving;
  private final double[] barred;

  // Of the request at hand.
  private final double[] waitsMin;
  private final double[] toursMin;
  private final double[] addedMin;
  private final double[] bounds;
  private final double[] toDepotMin;
  private double nowMin;
  private double factor;
  private double rideMin;

  public PrunedDispatcher(Rules rules, List<Vehicle> fleet) {
    this.rules = rules;
    travel = rules.travel();
    vehicles = fleet.toArray(Vehicle[]::new);
    depotIndexes = fleet.stream().mapToInt(Vehicle::depotIndex).toArray();
    depots = new Place[Arrays.stream(depotIndexes).max().orElse(-1) + 1];
    toDepotMin = new double[depots.length];
    int size = vehicles.length;
    starts = new Starts(travel, size);
    lastStops = new Place[size];
    readyMin = new double[size];
    drivingMin = new double[size];
    lastLegMin = new double[size];
    haltsMin = new double[size];
    spareDrivingMin = new double[size];
    turning = new boolean[size];
    hasStops = new boolean[size];
    moving = new double[size];
    barred = new double[size];
    waitsMin = new double[size];
    toursMin = new double[size];
    addedMin = new double[size];
    bounds = new double[size];
    search = new TourSearch(rules);
    corridors =
        travel instanceof StraightLines lines && rules.toursEndAtDepot()
            ? new Corridors(lines, size)
            : null;
    predictable = rules.traffic().isSteady() && travel instanceof StraightLines;
    for (Vehicle vehicle : vehicles) {
      depots[vehicle.depotIndex()] = vehicle.depot();
      changed(vehicle);
    }
  }

  @Override
  public void changed(Vehicle vehicle) {
    int index = vehicle.index();
    Schedule schedule = vehicle.schedule();
    Tour tour = vehicle.tour();
    boolean parked = schedule.isParked();
    starts.set(index, tour.place(0));
    lastStops[index] = tour.end();
    if (corridors != null) {
      corridors.forget(index);
    }
    readyMin[index] = schedule.readyMin();
    drivingMin[index] = tour.totalMin();
    lastLegMin[index] = tour.legMin(tour.stops());
    haltsMin[index] = tour.haltsMin();
    spareDrivingMin[index] = rangeMin(vehicle) - tour.totalMin();
    turning[index] = schedule.isInterruptible() && !parked;
    hasStops[index] = tour.stops() > 0;
    moving[index] = parked ? 0 : 1;
    barred[index] =
        vehicle.takesRequestsUntilMin() == Double.NEGATIVE_INFINITY ? Double.POSITIVE_INFINITY : 0;
  }

  private double rangeMin(Vehicle vehicle) {
    Battery battery = vehicle.battery();
    return travel instanceof StraightLines lines && battery.kwhPerKm() > 0
        ? (vehicle.schedule().readyKwh() - battery.reserveKwh())
            / battery.kwhPerKm()
            * lines.minPerKm()
        : HUGE;
  }

  @Override
  public @Nullable Insertion cheapest(Request request, Promises promises) {
    begin(request, promises);
    boundAll(request.origin());
    int likeliest = likeliest();
    if (likeliest < 0) {
      return null;
    }
    double waitLimitMin =
        promises.maxWaitMin() * factor / rules.traffic().leastFactor() + TourSearch.MARGIN_MIN;
    consider(likeliest, request, waitLimitMin);
    bounds[likeliest] = Double.POSITIVE_INFINITY;
    double limit = search.costLimit();
    for (int index = 0; index < bounds.length; index++) {
      if (bounds[index] < limit && !isParkedBehindBest(index)) {
        consider(index, request, waitLimitMin);
        limit = search.costLimit();
      }
    }
    return search.best();
  }

  private void begin(Request request, Promises promises) {
    search.begin(request, promises);
    nowMin = request.timeMin();
    factor = rules.traffic().factorAt(nowMin);
    rideMin = search.rideMin();
    for (int depot = 0; depot < depots.length; depot++) {
      toDepotMin[depot] =
          rules.boardingMin()
              + (rules.toursEndAtDepot()
                  ? factor * travel.minutes(request.destination(), depots[depot])
                  : 0);
    }
    for (int index = 0; !predictable && index < vehicles.length; index++) {
      if (turning[index] && readyMin[index] < nowMin) {
        catchUp(index);
      }
    }
  }

  private void boundAll(Place origin) {
    starts.leastMinutesTo(origin, waitsMin);
    for (int index = 0; index < bounds.length; index++) {
      addedMin[index] = toDepotMin[depotIndexes[index]];
    }
    for (int index = 0; index < bounds.length; index++) {
      double leadMin = leadMin(index);
      waitsMin[index] = atLeastZero(leadMin + factor * waitsMin[index]);
      toursMin[index] = atLeastZero(leadMin + factor * drivingMin[index] + haltsMin[index]);
    }
    for (int index = 0; index < bounds.length; index++) {
      addedMin[index] = atLeastZero(waitsMin[index] + rideMin + addedMin[index] - toursMin[index]);
    }
    for (int index = 0; index < bounds.length; index++) {
      bounds[index] =
          barred[index]
              + search.bound(toursMin[index], addedMin[index], waitsMin[index] + rideMin, 0);
    }
    for (int index = 0; index < bounds.length; index++) {
      bounds[index] += HUGE * atLeastZero(addedMin[index] - spareMin(index));
    }
  }

  private int likeliest() {
    int likeliest = -1;
    double lowest = Double.POSITIVE_INFINITY;
    for (int index = 0; index < bounds.length; index++) {
      double guess = bounds[index] + drivingMin[index] - lastLegMin[index];
      if (guess < lowest) {
        lowest = guess;
        likeliest = index;
      }
    }
    return likeliest;
  }

  /** Such a vehicle would cost the same, and lose the tie. */
  private boolean isParkedBehindBest(int index) {
    Insertion best = search.best();
    if (best == null || moving[index] != 0) {
      return false;
    }
    int ahead = best.vehicle().index();
    return ahead < index
        && moving[ahead] == 0
        && depotIndexes[ahead] == depotIndexes[index]
        && !hasStops[ahead]
        && !hasStops[index]
        && lastStops[ahead].equals(lastStops[index]);
  }

  private void consider(int index, Request request, double waitLimitMin) {
    double spareMin = spareMin(index);
    if (waitsMin[index] > waitLimitMin || addedMin[index] > spareMin) {
      return;
    }
    if (hasStops[index]
        && (!passesFineBound(index, request.destination(), spareMin)
            || !passesNear(index, request, spareMin))) {
      return;
    }
    Vehicle vehicle = vehicles[index];
    if (nowMin >= vehicle.takesRequestsUntilMin()) {
      return;
    }
    if (vehicle.schedule().isInterruptible()) {
      catchUp(index);
    }
    search.tryTour(vehicle, spareMin, waitLimitMin);
  }

  private boolean passesNear(int index, Request request, double spareMin) {
    if (corridors == null) {
      return true;
    }
    double affordableMin = search.mostAddedMin(toursMin[index], waitsMin[index] + rideMin);
    double detourMin = Math.min(spareMin, affordableMin) / factor;
    return corridors.passesNear(vehicles[index], request.origin(), detourMin)
        && corridors.passesNear(vehicles[index], request.destination(), detourMin);
  }

  private boolean passesFineBound(int index, Place dropoff, double spareMin) {
    double tourMin = toursMin[index];
    double journeyMin = waitsMin[index] + rideMin;
    double lastStopMin = tourMin - factor * lastLegMin[index] - rules.boardingMin();
    double fromLastMin = factor * travel.minutesInto(dropoff, lastStops[index]);
    double toLastMin =
        travel.isSymmetric() ? fromLastMin : factor * travel.minutes(dropoff, lastStops[index]);
    double laterMin = journeyMin + atLeastZero(lastStopMin + fromLastMin - journeyMin);
    double afterMin = atLeastZero(laterMin + toDepotMin[depotIndexes[index]] - tourMin);
    double beforeMin = atLeastZero(journeyMin + toLastMin - lastStopMin);
    double limit = search.costLimit();
    return (afterMin <= spareMin && search.bound(tourMin, afterMin, laterMin, 0) < limit)
        || (beforeMin <= spareMin && search.bound(tourMin, beforeMin, journeyMin, 1) < limit);
  }

  private double leadMin(int index) {
    return moving[index] * (readyMin[index] - nowMin);
  }

  private double spareMin(int index) {
    return factor * spareDrivingMin[index] + 3 * rules.boardingMin() + TourSearch.MARGIN_MIN;
  }

  private void catchUp(int index) {
    vehicles[index].schedule().catchUp(nowMin);
    changed(vehicles[index]);
  }

  /** Without a branch, which the processor could not predict. */
  private static double atLeastZero(double value) {
    return 0.5 * (value + Math.abs(value));
  }
}
