package org.chargeplan.files.download;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Reads Geofabrik's {@code index-v1.json}: GeoJSON with one feature for each extract. */
final class RegionIndexFile {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  private RegionIndexFile() {}

  /** None if the file is missing or is something else. A faulty entry is left out. */
  static List<Extract> read(Path file) {
    JsonNode features;
    try {
      features = new ObjectMapper().readTree(file.toFile()).path("features");
    } catch (IOException unreadable) {
      return List.of();
    }
    var names = new HashMap<String, String>();
    features
        .findValues("properties")
        .forEach(facts -> names.put(facts.path("id").asText(), name(facts)));
    return features
        .valueStream()
        .flatMap(
            feature -> {
              String parent = feature.path("properties").path("parent").asText("");
              return extract(feature, names.getOrDefault(parent, "")).stream();
            })
        .toList();
  }

  private static Optional<Extract> extract(JsonNode feature, String parent) {
    JsonNode facts = feature.path("properties");
    try {
      return Optional.of(
              new Extract(
                  facts.path("id").asText(),
                  name(facts),
                  parent,
                  URI.create(facts.path("urls").path("pbf").asText()),
                  outline(feature.path("geometry"))))
          .filter(extract -> !extract.id().isBlank() && Network.isWebAddress(extract.address()));
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  /** Some names hold a line break in HTML, and some are only an id such as "us/new-york". */
  private static String name(JsonNode facts) {
    String id = facts.path("id").asText();
    String name = facts.path("name").asText(id);
    return name.equals(id)
        ? WordUtils.capitalize(id.substring(id.lastIndexOf('/') + 1).replace('-', ' '))
        : name.replaceAll("\\s*<[^>]*>\\s*", " ").strip();
  }

  private static Geometry outline(JsonNode geometry) {
    JsonNode coordinates = geometry.path("coordinates");
    Stream<JsonNode> polygons =
        geometry.path("type").asText().equals("Polygon")
            ? Stream.of(coordinates)
            : coordinates.valueStream();
    return SHAPES.createMultiPolygon(
        polygons.map(RegionIndexFile::polygon).toArray(Polygon[]::new));
  }

  private static Polygon polygon(JsonNode rings) {
    return SHAPES.createPolygon(
        ring(rings.path(0)),
        rings.valueStream().skip(1).map(RegionIndexFile::ring).toArray(LinearRing[]::new));
  }

  private static LinearRing ring(JsonNode points) {
    return SHAPES.createLinearRing(
        points
            .valueStream()
            .map(point -> new Coordinate(point.path(0).asDouble(), point.path(1).asDouble()))
            .toArray(Coordinate[]::new));
  }
}
