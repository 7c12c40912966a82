package org.chargeplan.scenario.demand;

import java.util.OptionalDouble;
import org.chargeplan.scenario.LatLon;

/**
 * One request for a ride.
 *
 * @param timeS when the rider wants to leave, in seconds after midnight
 * @param bookedS when the request is made: the same, or earlier, even before that midnight
 * @param observedS how long the real ride took, if that was recorded
 */
public record Trip(
    String id,
    double timeS,
    LatLon origin,
    LatLon destination,
    int passengers,
    double bookedS,
    OptionalDouble observedS) {

  /** A request for a ride at once. */
  public Trip(String id, double timeS, LatLon origin, LatLon destination, int passengers) {
    this(id, timeS, origin, destination, passengers, timeS, OptionalDouble.empty());
  }

  public boolean isPrebooked() {
    return bookedS < timeS;
  }

  public Trip withId(String changed) {
    return new Trip(changed, timeS, origin, destination, passengers, bookedS, observedS);
  }

  public Trip bookedAt(double changedS) {
    return new Trip(id, timeS, origin, destination, passengers, changedS, observedS);
  }

  /** The same trip and its booking, so many seconds later. */
  public Trip later(double seconds) {
    return new Trip(
        id, timeS + seconds, origin, destination, passengers, bookedS + seconds, observedS);
  }
}
