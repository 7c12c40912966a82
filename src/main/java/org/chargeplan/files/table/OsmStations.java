package org.chargeplan.files.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.osm.OsmFile;
import org.chargeplan.platform.osm.OsmNode;
import org.chargeplan.platform.osm.OsmRelation;
import org.chargeplan.platform.osm.OsmRelation.MemberType;
import org.chargeplan.platform.osm.OsmWay;
import org.locationtech.jts.geom.Coordinate;

/**
 * Reads as a table the nodes, ways and relations that an OpenStreetMap file tags as {@code
 * amenity=charging_station} or {@code man_made=charge_point}.
 */
final class OsmStations {
  private final Path file;
  private final List<OsmRelation> relations = new ArrayList<>();

  /** The ways and nodes that are needed; each is empty until it is met. */
  private final Map<Long, Optional<OsmWay>> ways = new LinkedHashMap<>();

  private final Map<Long, Optional<Coordinate>> nodes = new HashMap<>();
  private final ChargePoints found = new ChargePoints();

  private OsmStations(Path file) {
    this.file = file;
  }

  /** A relation needs its ways and a way its corners, so they are read in that order. */
  static Opened open(FileContent content, Progress progress) {
    var stations = new OsmStations(content.file());
    OsmFile osm = content.asOsm();
    osm.readRelations(progress.part(0, 0.2), stations::note);
    osm.readWays(progress.part(0.2, 0.6), stations::note);
    osm.readNodes(progress.part(0.6, 1), stations::note);
    stations.addWaysAndRelations();
    var features = new Features(content.file());
    stations.found.addTo(features);
    return features.opened(Map.of(), List.of());
  }

  private void note(OsmRelation relation) {
    if (ChargePoints.isWanted(relation.tags())) {
      relations.add(relation);
      checkCount(relations.size());
      for (OsmRelation.Member member : relation.members()) {
        if (member.type() == MemberType.WAY) {
          ways.put(member.id(), Optional.empty());
        } else if (member.type() == MemberType.NODE) {
          nodes.put(member.id(), Optional.empty());
        }
      }
    }
  }

  private void note(OsmWay way) {
    if (ChargePoints.isWanted(way.tags()) || ways.containsKey(way.id())) {
      ways.put(way.id(), Optional.of(way));
      checkCount(ways.size());
      LongStream.of(way.nodeIds().toArray()).forEach(id -> nodes.put(id, Optional.empty()));
    }
  }

  private void note(OsmNode node) {
    var point = new Coordinate(node.lon(), node.lat());
    nodes.replace(node.id(), Optional.of(point));
    if (ChargePoints.isWanted(node.tags())) {
      add(id(MemberType.NODE, node.id()), node.tags(), List.of(List.of(point)), List.of());
    }
  }

  private void addWaysAndRelations() {
    ways.values().stream()
        .flatMap(Optional::stream)
        .filter(way -> ChargePoints.isWanted(way.tags()))
        .forEach(
            way -> add(id(MemberType.WAY, way.id()), way.tags(), List.of(corners(way)), List.of()));
    for (OsmRelation relation : relations) {
      add(
          id(MemberType.RELATION, relation.id()),
          relation.tags(),
          relation.members().stream().map(this::points).toList(),
          relation.members().stream().map(member -> id(member.type(), member.id())).toList());
    }
  }

  private void add(
      String id, Map<String, String> tags, List<List<Coordinate>> lines, List<String> members) {
    var outline = new Outline();
    lines.forEach(outline::add);
    checkCount(found.add(new ChargePoints.Element(id, tags, outline, members)));
  }

  private List<Coordinate> points(OsmRelation.Member member) {
    return switch (member.type()) {
      case NODE -> nodes.getOrDefault(member.id(), Optional.empty()).stream().toList();
      case WAY ->
          ways.getOrDefault(member.id(), Optional.empty()).map(this::corners).orElse(List.of());
      case RELATION -> List.of();
    };
  }

  private List<Coordinate> corners(OsmWay way) {
    return LongStream.of(way.nodeIds().toArray())
        .boxed()
        .flatMap(id -> nodes.getOrDefault(id, Optional.empty()).stream())
        .toList();
  }

  private void checkCount(int count) {
    if (count > Limits.FEATURES) {
      throw Limits.exceeded(file, Limits.FEATURES, "features");
    }
  }

  private static String id(MemberType type, long number) {
    return type.name().toLowerCase(Locale.ROOT) + "/" + number;
  }
}
