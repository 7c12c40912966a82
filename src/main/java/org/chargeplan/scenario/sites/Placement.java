package org.chargeplan.scenario.sites;

import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Located;

/** New chargers of one power at one site. */
public record Placement(String id, String name, LatLon position, int chargers, double powerKw)
    implements Located {

  public static Placement at(Located site, int chargers, double powerKw) {
    return new Placement(site.id(), site.name(), site.position(), chargers, powerKw);
  }
}
