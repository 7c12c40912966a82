package org.chargeplan.travel.matrix;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.demand.Trip;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.demand.Zone;

/** A fair sample of where trips start and end, the same whatever the seed and the settings. */
public final class TripEndSample {
  /** Enough for some twenty ends at each of the usual number of stops. */
  private static final int MOST_ENDS = 80_000;

  private TripEndSample() {}

  public static List<LatLon> sample(TripSource source) {
    if (source instanceof TripSource.Recorded recorded) {
      return trips(recorded, MOST_ENDS / 2).stream()
          .flatMap(trip -> Stream.of(trip.origin(), trip.destination()))
          .toList();
    }
    return ofZones(zones(source));
  }

  /**
   * The zones that trips are generated between, weighted by their trip ends; none for real trips.
   */
  public static List<Zone> zones(TripSource source) {
    if (source instanceof TripSource.Flows table) {
      var weights = new LinkedHashMap<Zone, Double>();
      for (TripSource.Flow flow : table.flows()) {
        weights.merge(flow.origin(), flow.weight(), Double::sum);
        weights.merge(flow.destination(), flow.weight(), Double::sum);
      }
      var zones = new ArrayList<Zone>();
      weights.forEach(
          (zone, weight) ->
              zones.add(
                  new Zone(zone.id(), zone.name(), zone.position(), weight, zone.radiusKm())));
      return zones;
    }
    return source instanceof TripSource.Zones weighted ? weighted.zones() : List.of();
  }

  /** Trips at even steps through all dates. */
  public static List<Trip> trips(TripSource.Recorded recorded, int most) {
    long count = recorded.days().stream().mapToLong(day -> day.trips().size()).sum();
    int stride = (int) (count / most) + 1;
    var trips = new ArrayList<Trip>();
    int index = 0;
    for (TripSource.RecordedDay day : recorded.days()) {
      for (; index < day.trips().size(); index += stride) {
        trips.add(day.trips().get(index));
      }
      index -= day.trips().size();
    }
    return trips;
  }

  private static List<LatLon> ofZones(List<Zone> zones) {
    double total = zones.stream().mapToDouble(Zone::weight).sum();
    var random = new SplittableRandom(0);
    var ends = new ArrayList<LatLon>();
    for (Zone zone : zones) {
      for (int end = 0; end < MOST_ENDS * zone.weight() / total; end++) {
        ends.add(zone.scatter(random));
      }
    }
    return ends;
  }
}
