package org.chargeplan.travel.region;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.travel.MapFeatures;
import org.chargeplan.travel.MapLine;
import org.chargeplan.travel.PlaceName;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Names a position after the street or the settlement nearest to it. */
final class Gazetteer {
  private static final double STREET_WITHIN_KM = 0.15;
  private static final double PLACE_WITHIN_KM = 5;

  private final STRtree streets = new STRtree();
  private final STRtree places = new STRtree();

  Gazetteer(MapFeatures map) {
    for (MapLine line : map.lines()) {
      if (line.kind().isRoad() && !line.name().isEmpty()) {
        var box = new Envelope();
        for (int point = 0; point < line.size(); point++) {
          box.expandToInclude(line.lon(point), line.lat(point));
        }
        streets.insert(box, line);
      }
    }
    map.places().forEach(place -> places.insert(around(place.position(), 0), place));
  }

  Optional<String> street(LatLon position) {
    return near(streets, MapLine.class, position, STREET_WITHIN_KM)
        .min(Comparator.comparingDouble(line -> km(position, line)))
        .filter(line -> km(position, line) <= STREET_WITHIN_KM)
        .map(MapLine::name);
  }

  Optional<String> place(LatLon position) {
    return near(places, PlaceName.class, position, PLACE_WITHIN_KM)
        .min(Comparator.comparingDouble(place -> place.position().kmTo(position)))
        .map(PlaceName::name);
  }

  static <T> Stream<T> near(STRtree index, Class<T> type, LatLon position, double km) {
    List<?> found = index.query(around(position, km));
    return found.stream().map(type::cast);
  }

  static Envelope around(LatLon position, double km) {
    LatLon low = position.moved(-km, -km);
    LatLon high = position.moved(km, km);
    return new Envelope(low.lon(), high.lon(), low.lat(), high.lat());
  }

  private static double km(LatLon position, MapLine line) {
    double squeeze = Math.cos(Math.toRadians(position.lat()));
    var from = new Coordinate(position.lon() * squeeze, position.lat());
    double degrees = Double.POSITIVE_INFINITY;
    for (int point = 1; point < line.size(); point++) {
      var step =
          new LineSegment(
              line.lon(point - 1) * squeeze,
              line.lat(point - 1),
              line.lon(point) * squeeze,
              line.lat(point));
      degrees = Math.min(degrees, step.distance(from));
    }
    return degrees * LatLon.KM_PER_DEGREE;
  }
}
