package org.chargeplan.demand;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.chargeplan.platform.Seeds;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.demand.Trip;

/**
 * Draws one day from a few like dates, without replacement and so without twins.
 *
 * <p>It is a spatial block bootstrap: each neighbourhood takes its departures from one date, and
 * from the next only if the day needs more. So a crowd that leaves one place together stays a
 * crowd, and a commuter who is in every date rides once. A trip that is needed twice is moved.
 */
final class Resampler {
  /** About 500 m. */
  private static final double BLOCK_DEGREES = 0.005;

  /** Trips of two dates that agree to about 100 m and half an hour are taken for one rider's. */
  private static final double SAME_PLACE_DEGREES = 0.001;

  private static final double SAME_TIME_S = 1800;

  /** Days that each took more than this of the same trips would be copies of one another. */
  private static final double MOST_UNMOVED_SHARE = 2.0 / 3;

  private final List<Trip> real = new ArrayList<>();

  /** Indices of real trips. Each layer is a whole day's worth, and is used up before the next. */
  private final List<List<Integer>> layers;

  private final boolean keepsFirst;
  private final ServiceHours hours;
  private final Random random;

  /**
   * @param keepsFirst whether the first date is the first layer as it is, to be thinned or grown
   */
  Resampler(List<ServiceDate> dates, boolean keepsFirst, ServiceHours hours, long seed) {
    this.keepsFirst = keepsFirst;
    this.hours = hours;
    random = Seeds.random(seed, 0);
    long blockSeed = random.nextLong();
    layers = Stream.<List<Integer>>generate(ArrayList::new).limit(dates.size()).toList();
    int kept = keepsFirst ? 1 : 0;
    for (int date = 0; date < dates.size(); date++) {
      for (Trip trip : dates.get(date).trips()) {
        long turn = Seeds.mix(blockSeed, cell(trip.origin(), BLOCK_DEGREES));
        int layer = date < kept ? 0 : kept + Math.floorMod(turn + date, dates.size() - kept);
        layers.get(layer).add(real.size());
        real.add(trip);
      }
    }
    layers.forEach(layer -> Collections.shuffle(layer, random));
  }

  /** So many trips, in order of time. */
  List<Trip> draw(int count) {
    var trips = new ArrayList<Trip>(count);
    var toMove = new ArrayList<Integer>();
    boolean movesAll = !keepsFirst && count > MOST_UNMOVED_SHARE * real.size();
    var ridden = new HashMap<Long, List<Trip>>();
    for (int turn = 0; trips.size() + toMove.size() < count; turn++) {
      List<Integer> layer = layers.get(turn % layers.size());
      int before = trips.size();
      for (int index : layer.subList(0, Math.min(layer.size(), count - before - toMove.size()))) {
        if (movesAll || turn >= layers.size() || hasTwin(real.get(index), ridden)) {
          toMove.add(index);
        } else {
          trips.add(real.get(index));
        }
      }
      if (trips.size() + toMove.size() < count) {
        trips
            .subList(before, trips.size())
            .forEach(
                trip -> ridden.computeIfAbsent(route(trip), any -> new ArrayList<>()).add(trip));
      }
    }
    if (!toMove.isEmpty()) {
      trips.addAll(new TripMover(real, hours).moved(toMove, random));
    }
    for (int at = keepsFirst ? layers.get(0).size() : 0; at < count; at++) {
      trips.set(at, trips.get(at).withId(trips.get(at).id() + "~" + (at + 1)));
    }
    trips.sort(Comparator.comparingDouble(Trip::timeS));
    return trips;
  }

  private static boolean hasTwin(Trip trip, Map<Long, List<Trip>> ridden) {
    for (Trip other : ridden.getOrDefault(route(trip), List.of())) {
      if (Math.abs(other.timeS() - trip.timeS()) < SAME_TIME_S) {
        return true;
      }
    }
    return false;
  }

  private static long route(Trip trip) {
    return Seeds.mix(
        cell(trip.origin(), SAME_PLACE_DEGREES), cell(trip.destination(), SAME_PLACE_DEGREES));
  }

  private static long cell(LatLon place, double degrees) {
    return Seeds.mix(Math.round(place.lat() / degrees), Math.round(place.lon() / degrees));
  }
}
