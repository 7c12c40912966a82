package org.chargeplan.travel;

import org.chargeplan.scenario.LatLon;

/**
 * A car park or a fuel station: paved ground that the public may drive onto.
 *
 * @param id OpenStreetMap's, such as "way/42"
 * @param name may be empty
 * @param spaces as mapped, or from the area; zero where neither is known
 */
public record Forecourt(String id, String name, LatLon position, boolean sellsFuel, int spaces) {}
