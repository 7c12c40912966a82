package org.chargeplan.simulation.sites;

import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Located;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.PlugGroup;
import org.chargeplan.travel.Place;

/**
 * Identical plugs at one site, as the fleet meets them.
 *
 * @param id of the site
 * @param firstNumber of its first plug among the site's existing, or new, ones
 * @param ratedKw what a plug can give
 * @param powerKw what a vehicle takes from it
 * @param shared whether other drivers use it too
 */
public record ChargerGroup(
    String id,
    String name,
    LatLon position,
    Place place,
    int firstNumber,
    int plugs,
    double ratedKw,
    double powerKw,
    boolean isNew,
    boolean shared)
    implements Located {

  /** What the fleet's vehicles take from plugs of this kind. */
  public static double acceptedKw(PlugGroup group, Settings settings) {
    return Math.min(group.powerKw(), settings.get(group.dc() ? Keys.MAX_DC_KW : Keys.MAX_AC_KW));
  }
}
