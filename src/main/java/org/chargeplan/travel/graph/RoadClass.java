package org.chargeplan.travel.graph;

/** How important a road is, from most to least. */
public enum RoadClass {
  MOTORWAY,
  PRIMARY,
  SECONDARY,
  STREET,
  /** Service roads, tracks and ferries. */
  MINOR
}
