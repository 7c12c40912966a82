package org.chargeplan.simulation.sites;

import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Located;
import org.chargeplan.simulation.fleet.Battery;
import org.chargeplan.simulation.fleet.Vehicle;
import org.chargeplan.travel.Place;

/**
 * Identical plugs at one site, as the fleet meets them.
 *
 * @param id of the site, or of the depot
 * @param firstNumber of its first plug among those of its connection
 * @param ratedKw what a plug can give
 * @param powerKw the most that any vehicle of the fleet takes from it
 * @param shared whether it is public: other drivers use it too, and it may be broken
 * @param depot the index of the depot whose vehicles alone may use it, or {@link #NO_DEPOT}
 * @param limitKw what all plugs of its connection share; infinite if each gets its power. A site's
 *     existing plugs have one connection, and its new ones another
 */
public record ChargerGroup(
    String id,
    String name,
    LatLon position,
    Place place,
    int firstNumber,
    int plugs,
    double ratedKw,
    boolean dc,
    double powerKw,
    boolean isNew,
    boolean shared,
    int depot,
    double limitKw)
    implements Located {
  public static final int NO_DEPOT = -1;

  /** What a vehicle takes from one of these plugs, if the connection allows. */
  public double acceptedKw(Battery battery) {
    return Math.min(ratedKw, dc ? battery.maxDcKw() : battery.maxAcKw());
  }

  /** What it gets there even if all the group's plugs are in use. */
  public double assuredKw(Battery battery) {
    return Math.min(acceptedKw(battery), limitKw / plugs);
  }

  public boolean isDepot() {
    return depot != NO_DEPOT;
  }

  /** Whether the operator owns it, and so pays the own tariff and for its peak. */
  public boolean isOwn() {
    return isNew || isDepot();
  }

  public boolean admits(Vehicle vehicle) {
    return depot == NO_DEPOT || depot == vehicle.depotIndex();
  }

  /** Tells sites apart, since a depot may have the id of a public site. */
  public String siteKey() {
    return (isDepot() ? "depot/" : "site/") + id;
  }
}
