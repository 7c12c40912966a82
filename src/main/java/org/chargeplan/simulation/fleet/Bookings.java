package org.chargeplan.simulation.fleet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.chargeplan.travel.Place;
import org.chargeplan.travel.Travel;

/**
 * The rides that a vehicle has promised for later, shift by shift. They stay apart from its {@link
 * Tour} until it is time to set off, so that it can serve others, charge and rest until then.
 */
public final class Bookings {
  private final List<List<Stop>> byShift;
  private int stops;

  Bookings(int shifts) {
    byShift = new ArrayList<>(Collections.nCopies(shifts, List.of()));
  }

  public boolean isEmpty() {
    return stops == 0;
  }

  /** In the order in which they will be made, each pickup at its {@link Stop#earliestMin}. */
  public List<Stop> of(int shift) {
    return byShift.get(shift);
  }

  void replace(int shift, List<Stop> changed) {
    stops += changed.size() - of(shift).size();
    byShift.set(shift, List.copyOf(changed));
  }

  /** Takes out the stops up to the first at which the vehicle is empty again. */
  List<Stop> takeFirstRun(int shift) {
    List<Stop> all = of(shift);
    int count = 0;
    int load = 0;
    do {
      load += all.get(count++).boarding();
    } while (load > 0);
    replace(shift, all.subList(count, all.size()));
    return all.subList(0, count);
  }

  /** The drive from a place by all stops from a shift on, and to the depot after each shift. */
  public double km(Place start, int firstShift, Place depot, Travel travel) {
    double km = 0;
    Place at = start;
    for (List<Stop> ofShift : byShift.subList(firstShift, byShift.size())) {
      for (Stop stop : ofShift) {
        km += travel.km(at, stop.place());
        at = stop.place();
      }
      km += travel.km(at, depot);
      at = depot;
    }
    return km;
  }
}
