package org.chargeplan.travel.calibration;

import java.util.ArrayList;
import java.util.List;
import org.chargeplan.scenario.demand.Trip;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.travel.Place;
import org.chargeplan.travel.Travel;
import org.chargeplan.travel.matrix.TripEndSample;

/**
 * A recorded trip's duration beside the model's time for it in free-flowing traffic.
 *
 * @param startMin after midnight
 */
public record TimedRide(double startMin, double observedMin, double freeMin) {
  /** Enough to know each hour's factor to a few per cent. */
  private static final int MOST_TRIPS = 50_000;

  /** As the crow flies. Outside these, a meter was left running or a position is wrong. */
  private static final double SLOWEST_KMH = 1;

  private static final double FASTEST_KMH = 150;

  /** The plausible ones among an even sample of the trips that have a duration. */
  public static List<TimedRide> sample(TripSource source, Travel travel) {
    var rides = new ArrayList<TimedRide>();
    if (source instanceof TripSource.Recorded recorded) {
      for (Trip trip : TripEndSample.trips(recorded, MOST_TRIPS)) {
        double observedMin = trip.observedS().orElse(Double.NaN) / 60;
        double kmh = 60 * trip.origin().kmTo(trip.destination()) / observedMin;
        if (kmh >= SLOWEST_KMH && kmh <= FASTEST_KMH) {
          Place from = travel.place(trip.origin());
          Place to = travel.place(trip.destination());
          if (from != null && to != null && !from.equals(to)) {
            rides.add(new TimedRide(trip.timeS() / 60, observedMin, travel.minutes(from, to)));
          }
        }
      }
    }
    return rides;
  }

  /** The time that the simulation gives it: each hour's share of the way at that hour's pace. */
  public double modelledMin(List<Double> factorByHour) {
    double spentMin = 0;
    double leftFreeMin = freeMin;
    for (int hour = firstHour(); ; hour++) {
      double factor = factorByHour.get(Math.floorMod(hour, factorByHour.size()));
      double restOfHourMin = 60 * (hour + 1) - startMin - spentMin;
      if (leftFreeMin * factor <= restOfHourMin) {
        return spentMin + leftFreeMin * factor;
      }
      spentMin += restOfHourMin;
      leftFreeMin -= restOfHourMin / factor;
    }
  }

  int firstHour() {
    return (int) Math.floor(startMin / 60);
  }

  int lastHour() {
    return (int) Math.floor((startMin + observedMin) / 60);
  }

  /** How long it was really under way within an hour, counted on from its first past midnight. */
  double observedMinIn(int hour) {
    return Math.min(startMin + observedMin, 60 * (hour + 1)) - Math.max(startMin, 60 * hour);
  }
}
