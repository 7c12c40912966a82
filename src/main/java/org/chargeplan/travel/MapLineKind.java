package org.chargeplan.travel;

/** What a {@link MapLine} shows, in the order in which to draw. */
public enum MapLineKind {
  /** A closed ring around a park or a wood. */
  GREEN,
  /** A closed ring around a lake or a wide river. */
  WATER,
  /** A closed ring around land within {@link #WATER}. */
  ISLAND,
  RIVER,
  /** The land is on its left and the sea on its right. */
  COAST,
  /** Of a country, or of a state or province. */
  BOUNDARY,
  RAIL,
  /** Service roads and pedestrian streets. */
  MINOR,
  STREET,
  SECONDARY,
  PRIMARY,
  MOTORWAY;

  public boolean isRoad() {
    return compareTo(MINOR) >= 0;
  }

  public boolean isArea() {
    return compareTo(ISLAND) <= 0;
  }
}
