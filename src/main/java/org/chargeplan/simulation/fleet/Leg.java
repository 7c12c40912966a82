package org.chargeplan.simulation.fleet;

import org.chargeplan.travel.Place;

/**
 * One activity of one vehicle, from start to end.
 *
 * @param endMin infinite at a charging site, until the site ends the leg
 * @param onboard the riders aboard meanwhile
 */
public record Leg(
    Activity activity,
    double startMin,
    double endMin,
    Place from,
    Place to,
    double km,
    double kwhStart,
    double kwhEnd,
    int onboard) {
  public double minutes() {
    return endMin - startMin;
  }
}
