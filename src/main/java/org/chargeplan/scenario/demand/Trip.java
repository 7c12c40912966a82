package org.chargeplan.scenario.demand;

import org.chargeplan.scenario.LatLon;

/**
 * One request for a ride.
 *
 * @param timeS seconds after midnight
 */
public record Trip(String id, double timeS, LatLon origin, LatLon destination, int passengers) {}
