package org.chargeplan.scenario.demand;

import java.util.random.RandomGenerator;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Located;

/**
 * A town or district that trips start and end in.
 *
 * @param weight its share of trips, in any unit
 * @param radiusKm how far its trip ends spread from the position (their root mean square distance)
 */
public record Zone(String id, String name, LatLon position, double weight, double radiusKm)
    implements Located {

  /** A trip end, normally distributed around the position. */
  public LatLon scatter(RandomGenerator random) {
    double axisKm = radiusKm / Math.sqrt(2);
    return position.moved(axisKm * random.nextGaussian(), axisKm * random.nextGaussian());
  }
}
