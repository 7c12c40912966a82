package org.chargeplan.scenario.fleet;

import java.util.OptionalInt;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Located;

/** Where vehicles start the day and return when they have nothing to do. */
public record Depot(String id, String name, LatLon position, OptionalInt vehicles)
    implements Located {

  public Depot movedTo(LatLon place) {
    return new Depot(id, name, place, vehicles);
  }
}
