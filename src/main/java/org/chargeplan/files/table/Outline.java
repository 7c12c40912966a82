package org.chargeplan.files.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** The points, lines and rings of one feature, which stands at their centre. */
final class Outline {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  private record Part(Geometry outer, List<LinearRing> holes) {
    Geometry withHoles() {
      return outer instanceof Polygon area && !holes.isEmpty()
          ? SHAPES.createPolygon(area.getExteriorRing(), holes.toArray(LinearRing[]::new))
          : outer;
    }
  }

  private final List<Part> parts = new ArrayList<>();
  private boolean damaged;

  /** Adds a point, a line, or the area inside a closed line. A coordinate may be NaN. */
  void add(List<Coordinate> points) {
    Coordinate[] line = points.toArray(Coordinate[]::new);
    if (!points.stream().allMatch(Coordinate::isValid)) {
      damaged = true;
    } else if (line.length == 1) {
      addPart(SHAPES.createPoint(line[0]));
    } else if (isRing(line)) {
      addPart(SHAPES.createPolygon(line));
    } else if (line.length > 1) {
      addPart(SHAPES.createLineString(line));
    }
  }

  void add(Geometry geometry) {
    if (geometry instanceof GeometryCollection) {
      for (int part = 0; part < geometry.getNumGeometries(); part++) {
        add(geometry.getGeometryN(part));
      }
    } else if (geometry instanceof Polygon area) {
      add(List.of(area.getExteriorRing().getCoordinates()));
      for (int hole = 0; hole < area.getNumInteriorRing(); hole++) {
        addHole(List.of(area.getInteriorRingN(hole).getCoordinates()));
      }
    } else {
      add(List.of(geometry.getCoordinates()));
    }
  }

  /** Cuts a ring out of the latest area that holds it, and says whether one does. */
  boolean addHole(List<Coordinate> points) {
    Coordinate[] ring = points.toArray(Coordinate[]::new);
    if (!isRing(ring) || !points.stream().allMatch(Coordinate::isValid)) {
      return false;
    }
    LinearRing hole = SHAPES.createLinearRing(ring);
    for (int at = parts.size() - 1; at >= 0; at--) {
      if (parts.get(at).outer instanceof Polygon area
          && area.getEnvelopeInternal().covers(hole.getEnvelopeInternal())
          && PointLocation.isInRing(ring[0], area.getExteriorRing().getCoordinates())) {
        parts.get(at).holes.add(hole);
        return true;
      }
    }
    return false;
  }

  void markDamaged() {
    damaged = true;
  }

  /** Empty if it has no parts. */
  Geometry shape() {
    return SHAPES.buildGeometry(parts.stream().map(Part::withHoles).toList());
  }

  /** The cells for latitude and longitude, or northing and easting. Holes play no part. */
  Optional<List<String>> centre() {
    Point centre = SHAPES.buildGeometry(parts.stream().map(Part::outer).toList()).getCentroid();
    if (damaged || (!centre.isEmpty() && !centre.getCoordinate().isValid())) {
      return Optional.of(List.of("a damaged geometry", "a damaged geometry"));
    }
    return centre.isEmpty()
        ? Optional.empty()
        : Optional.of(
            List.of(
                BigDecimal.valueOf(centre.getY()).toPlainString(),
                BigDecimal.valueOf(centre.getX()).toPlainString()));
  }

  private void addPart(Geometry outer) {
    parts.add(new Part(outer, new ArrayList<>()));
  }

  private static boolean isRing(Coordinate[] line) {
    return line.length > 3 && line[0].equals2D(line[line.length - 1]);
  }
}
