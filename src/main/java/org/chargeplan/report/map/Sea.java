package org.chargeplan.report.map;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * Turns coastlines into areas. OpenStreetMap has no sea, only lines with the water on their right,
 * so the lines cut the map into faces, and each face lies on one side or the other.
 */
final class Sea {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private Sea() {}

  /**
   * Sea and islands in the order in which to paint them. There are none if a coast ends inside the
   * box, as at the edge of an extract, since land might then be painted as water.
   */
  static List<GroundShape> within(Rectangle2D box, List<GroundShape> coasts) {
    var frame =
        (Polygon)
            GEOMETRY.toGeometry(
                new Envelope(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY()));
    var steps = new HashSet<List<Coordinate>>();
    var lines = new ArrayList<LineString>(List.of(frame.getExteriorRing()));
    for (GroundShape coast : coasts) {
      Coordinate[] points =
          coast.points(0).stream()
              .map(at -> new Coordinate(at.getX(), at.getY()))
              .toArray(Coordinate[]::new);
      lines.add(GEOMETRY.createLineString(points));
      for (int at = 1; at < points.length; at++) {
        steps.add(List.of(points[at - 1], points[at]));
      }
    }
    var cutter = new Polygonizer();
    cutter.add(GEOMETRY.buildGeometry(lines).union());
    Collection<?> looseEnds = cutter.getDangles();
    if (looseEnds.stream().anyMatch(end -> frame.contains((Geometry) end))) {
      return List.of();
    }
    Collection<?> faces = cutter.getPolygons();
    return faces.stream()
        .map(Polygon.class::cast)
        .sorted(Comparator.comparingDouble(face -> -face.getEnvelopeInternal().getArea()))
        .map(face -> shape(face, steps))
        .toList();
  }

  private static GroundShape shape(Polygon face, Set<List<Coordinate>> steps) {
    int wet = wetSteps(face.getExteriorRing().getCoordinates(), steps);
    for (int hole = 0; hole < face.getNumInteriorRing(); hole++) {
      wet -= wetSteps(face.getInteriorRingN(hole).getCoordinates(), steps);
    }
    Coordinate[] ring = face.getExteriorRing().getCoordinates();
    float[] xy = new float[2 * ring.length];
    for (int at = 0; at < ring.length; at++) {
      xy[2 * at] = (float) ring[at].x;
      xy[2 * at + 1] = (float) ring[at].y;
    }
    return new GroundShape(wet > 0 ? GroundStyle.SEA : GroundStyle.ISLAND, "", xy);
  }

  /** The steps of a coast that have the ring's inside on their wet side, less those on the dry. */
  private static int wetSteps(Coordinate[] ring, Set<List<Coordinate>> steps) {
    int along = 0;
    for (int at = 1; at < ring.length; at++) {
      along += steps.contains(List.of(ring[at - 1], ring[at])) ? 1 : 0;
      along -= steps.contains(List.of(ring[at], ring[at - 1])) ? 1 : 0;
    }
    // With y running south, what JTS calls anticlockwise has its inside on the right.
    return Orientation.isCCW(ring) ? along : -along;
  }
}
