package org.chargeplan.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.chargeplan.demand.Day;
import org.chargeplan.scenario.demand.Trip;
import org.chargeplan.simulation.fleet.Request;
import org.chargeplan.travel.Place;
import org.chargeplan.travel.Travel;

/**
 * A day's trips with their ends put on the network.
 *
 * @param trips how many there were, those off the network included
 * @param requests in the order in which they come in
 */
record PreparedDay(Day day, int trips, List<Request> requests) {
  static PreparedDay of(Day day, List<Trip> trips, Travel travel) {
    var requests = new ArrayList<Request>(trips.size());
    for (int index = 0; index < trips.size(); index++) {
      Trip trip = trips.get(index);
      Place origin = travel.place(trip.origin());
      Place destination = travel.place(trip.destination());
      if (origin != null && destination != null) {
        requests.add(
            new Request(
                index,
                trip.timeS() / 60,
                Math.min(trip.timeS(), trip.bookedS()) / 60,
                origin,
                destination,
                trip.passengers(),
                travel.minutes(origin, destination)));
      }
    }
    requests.sort(Comparator.comparingDouble(Request::bookedMin));
    return new PreparedDay(day, trips.size(), requests);
  }
}
