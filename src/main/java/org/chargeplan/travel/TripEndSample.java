package org.chargeplan.travel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SplittableRandom;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.demand.Trip;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.demand.Zone;

/** A fair sample of where trips start and end, the same whatever the seed and the settings. */
final class TripEndSample {
  /** Enough for some twenty ends at each of the usual number of stops. */
  private static final int MOST_ENDS = 80_000;

  private TripEndSample() {}

  static List<LatLon> sample(TripSource source) {
    if (source instanceof TripSource.Recorded recorded) {
      return ofTrips(recorded.days());
    }
    return ofZones(zones(source));
  }

  /**
   * The zones that trips are generated between, weighted by their trip ends; none for real trips.
   */
  static List<Zone> zones(TripSource source) {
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

  private static List<LatLon> ofTrips(List<TripSource.RecordedDay> days) {
    long trips = days.stream().mapToLong(day -> day.trips().size()).sum();
    int stride = (int) (2 * trips / MOST_ENDS) + 1;
    var ends = new ArrayList<LatLon>();
    int index = 0;
    for (TripSource.RecordedDay day : days) {
      for (; index < day.trips().size(); index += stride) {
        Trip trip = day.trips().get(index);
        ends.add(trip.origin());
        ends.add(trip.destination());
      }
      index -= day.trips().size();
    }
    return ends;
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
