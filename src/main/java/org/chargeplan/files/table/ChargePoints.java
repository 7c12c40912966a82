package org.chargeplan.files.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.chargeplan.scenario.LatLon;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Puts OpenStreetMap's charge points with their stations, so that no plug counts twice. A station's
 * tags describe all of it; its points are used where they say more, and where they stand alone.
 */
final class ChargePoints {
  /** A station's node stands among its posts. This is about 50 m, and less from east to west. */
  private static final double NEAR_DEGREES = 0.05 / LatLon.KM_PER_DEGREE;

  /** The members are the ids of a relation's. */
  record Element(String id, Map<String, String> tags, Outline outline, List<String> members) {
    boolean hasSockets() {
      return tags.keySet().stream().anyMatch(key -> key.startsWith("socket:"));
    }
  }

  private record Placed(Element station, Geometry shape) {}

  private final Map<String, Element> elements = new LinkedHashMap<>();

  static boolean isWanted(Map<String, String> tags) {
    return isStation(tags) || "charge_point".equals(tags.get("man_made"));
  }

  private static boolean isStation(Map<String, String> tags) {
    return "charging_station".equals(tags.get("amenity"));
  }

  /** Returns how many there now are. */
  int add(Element element) {
    elements.putIfAbsent(element.id, element);
    return elements.size();
  }

  void addTo(Features features) {
    Map<String, String> stationOf = stations();
    var points = new HashMap<String, List<Element>>();
    for (Element element : elements.values()) {
      Optional.ofNullable(stationOf.get(element.id))
          .ifPresent(
              station -> points.computeIfAbsent(station, any -> new ArrayList<>()).add(element));
    }
    for (Element element : elements.values()) {
      if (!stationOf.containsKey(element.id)) {
        addStation(element, points.getOrDefault(element.id, List.of()), features);
      }
    }
  }

  /** For each element that is part of a station, by membership or by nearness, that station. */
  private Map<String, String> stations() {
    var stationOf = new HashMap<String, String>();
    for (Element relation : elements.values()) {
      relation.members.stream()
          .filter(id -> !id.startsWith("relation"))
          .forEach(id -> stationOf.putIfAbsent(id, relation.id));
    }
    var index = new STRtree();
    for (Element element : elements.values()) {
      if (isStation(element.tags) && !stationOf.containsKey(element.id)) {
        Geometry shape = element.outline.shape().convexHull();
        index.insert(shape.getEnvelopeInternal(), new Placed(element, shape));
      }
    }
    for (Element element : elements.values()) {
      if (!isStation(element.tags) && element.members.isEmpty()) {
        nearest(element.outline.shape(), index)
            .ifPresent(station -> stationOf.putIfAbsent(element.id, station));
      }
    }
    return stationOf;
  }

  private static Optional<String> nearest(Geometry point, STRtree stations) {
    var around = new Envelope(point.getEnvelopeInternal());
    around.expandBy(NEAR_DEGREES);
    List<?> near = stations.query(around);
    return near.stream()
        .map(Placed.class::cast)
        .filter(placed -> placed.shape.distance(point) <= NEAR_DEGREES)
        .min(Comparator.comparingDouble(placed -> placed.shape.distance(point)))
        .map(placed -> placed.station.id);
  }

  private static void addStation(Element station, List<Element> points, Features features) {
    boolean pointsSayMore =
        !points.isEmpty()
            && !station.hasSockets()
            && (!station.tags.containsKey("capacity")
                || points.stream().allMatch(Element::hasSockets));
    for (Element part : pointsSayMore ? points : List.of(station)) {
      var properties = new TreeMap<>(station.tags);
      properties.remove("capacity");
      properties.putAll(part.tags);
      properties.put("id", station.id);
      Optional.ofNullable(station.tags.get("name")).ifPresent(name -> properties.put("name", name));
      features.add(properties, station.outline);
    }
  }
}
