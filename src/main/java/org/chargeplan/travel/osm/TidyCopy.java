package org.chargeplan.travel.osm;

import com.carrotsearch.hppc.LongArrayList;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.osm.OsmFile;
import org.chargeplan.platform.osm.OsmNode;
import org.chargeplan.platform.osm.OsmWay;
import org.chargeplan.platform.osm.OsmXmlWriter;

/**
 * The roads of an OpenStreetMap file in the only form that GraphHopper takes: ids from one upwards,
 * each element once, nodes before ways. Only the tags that bear on driving are kept.
 */
final class TidyCopy {
  private static final Set<String> NOT_FOR_CARS =
      Set.of(
          "footway",
          "path",
          "cycleway",
          "steps",
          "bridleway",
          "corridor",
          "construction",
          "proposed",
          "platform");
  private static final Pattern DRIVING_TAG =
      Pattern.compile(
          "(highway|route|junction|oneway|maxspeed|access|vehicle|motor_vehicle|motorcar|motorroad|hgv|foot|bicycle|service|surface|tracktype|tunnel|ford|barrier|locked|duration|impassable|status)(:[a-z_:]+)?");

  private record Way(LongArrayList nodeIds, Map<String, String> tags) {}

  private final Map<Long, Way> ways = new LinkedHashMap<>();
  private final Map<Map<String, String>, Map<String, String>> sharedTags = new HashMap<>();
  private final NodePositions nodes = new NodePositions();
  private final Map<Integer, Map<String, String>> nodeTags = new HashMap<>();

  private final boolean taxi;

  private TidyCopy(boolean taxi) {
    this.taxi = taxi;
  }

  static TidyCopy of(Path file, boolean taxi, Progress progress) {
    var copy = new TidyCopy(taxi);
    OsmFile.of(file).readWays(progress.part(0, 0.5), copy::addWay);
    OsmFile.of(file).readNodes(progress.part(0.5, 1), copy::addNode);
    return copy;
  }

  int wayCount() {
    return ways.size();
  }

  void write(Path target) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target))) {
      OsmXmlWriter.write(out, this::write);
    }
  }

  private void write(OsmXmlWriter xml) {
    for (int node = 1; node <= nodes.count(); node++) {
      if (nodes.isFound(node)) {
        xml.node(
            new OsmNode(
                node, nodes.lat(node), nodes.lon(node), nodeTags.getOrDefault(node, Map.of())));
      }
    }
    int id = 0;
    for (Way way : ways.values()) {
      long[] numbers = Arrays.stream(way.nodeIds.toArray()).map(nodes::number).toArray();
      xml.way(new OsmWay(++id, LongArrayList.from(numbers), way.tags));
    }
  }

  private void addWay(OsmWay way) {
    String highway = way.tags().get("highway");
    if (highway == null
        ? "ferry".equals(way.tags().get("route"))
        : !NOT_FOR_CARS.contains(highway)) {
      nodes.want(way.nodeIds());
      ways.put(way.id(), new Way(way.nodeIds(), drivingTags(way.tags())));
    }
  }

  private void addNode(OsmNode node) {
    int number = nodes.offer(node);
    if (number != NodePositions.UNWANTED && !node.tags().isEmpty()) {
      nodeTags.put(number, drivingTags(node.tags()));
    }
  }

  /** Most roads are tagged alike, so equal sets share one map. */
  private Map<String, String> drivingTags(Map<String, String> all) {
    var kept = new HashMap<>(taxi ? AccessTags.forTaxi(all) : all);
    kept.keySet().removeIf(key -> !DRIVING_TAG.matcher(key).matches());
    return sharedTags.computeIfAbsent(kept, same -> same);
  }
}
