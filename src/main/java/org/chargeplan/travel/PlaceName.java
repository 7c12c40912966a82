package org.chargeplan.travel;

import org.chargeplan.scenario.LatLon;

/**
 * The name of a settlement, or of a part of one.
 *
 * @param population zero where the map does not say
 */
public record PlaceName(String name, LatLon position, Rank rank, int population) {
  /** OpenStreetMap's values of {@code place}, the most prominent first. */
  public enum Rank {
    CITY,
    TOWN,
    SUBURB,
    VILLAGE,
    QUARTER,
    NEIGHBOURHOOD,
    HAMLET;

    /** Whether its people are also counted in a town around it. */
    public boolean isPartOfTown() {
      return this == SUBURB || this == QUARTER || this == NEIGHBOURHOOD;
    }
  }
}
