package org.chargeplan.files.data;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.chargeplan.scenario.LatLon;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/** The polygons of one zone, in degrees, in which points are drawn evenly by rejection sampling. */
final class ZoneArea {
  /** Only a sliver fills so little of its bounding box that this many tries all miss. */
  private static final int MOST_TRIES = 1000;

  private final List<Polygon> parts;
  private final List<IndexedPointInAreaLocator> locators;
  private final double[] areaUpTo;

  /** At least one polygon, each with an area. */
  ZoneArea(List<Polygon> parts) {
    this.parts = parts;
    locators = parts.stream().map(IndexedPointInAreaLocator::new).toList();
    areaUpTo = parts.stream().mapToDouble(Polygon::getArea).toArray();
    for (int part = 1; part < areaUpTo.length; part++) {
      areaUpTo[part] += areaUpTo[part - 1];
    }
  }

  LatLon draw(RandomGenerator random) {
    int found = Arrays.binarySearch(areaUpTo, random.nextDouble() * areaUpTo[areaUpTo.length - 1]);
    int part = found < 0 ? -found - 1 : found;
    Envelope box = parts.get(part).getEnvelopeInternal();
    var point = new Coordinate();
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      point.x = box.getMinX() + random.nextDouble() * box.getWidth();
      point.y = box.getMinY() + random.nextDouble() * box.getHeight();
      if (locators.get(part).locate(point) == Location.INTERIOR) {
        return new LatLon(point.y, point.x);
      }
    }
    Coordinate corner = parts.get(part).getCoordinate();
    return new LatLon(corner.y, corner.x);
  }
}
