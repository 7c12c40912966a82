package org.chargeplan.platform.osm;

import com.carrotsearch.hppc.LongLongHashMap;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.chargeplan.platform.Progress;

/**
 * Cuts an area out of a file. Ways that enter it stay whole, and so do multipolygons, so that roads
 * have their ends and lakes their shores. Plain buildings, most of a city's data, are left out.
 */
public final class OsmClip {
  private static final int PASSES = 6;

  /** Neighbours have ids that are close, so a bit each takes a fraction of a set's memory. */
  private static final class IdSet {
    private final LongLongHashMap words = new LongLongHashMap();

    void add(long id) {
      words.put(id >> 6, words.get(id >> 6) | (1L << (id & 63)));
    }

    boolean contains(long id) {
      return (words.get(id >> 6) & (1L << (id & 63))) != 0;
    }
  }

  private final IdSet inside = new IdSet();
  private final IdSet nodes = new IdSet();
  private final IdSet ways = new IdSet();
  private final List<OsmRelation> relations = new ArrayList<>();

  private OsmClip() {}

  /** Writes the area as XML. */
  public static void write(
      OsmFile source, Predicate<OsmNode> area, OutputStream out, Progress progress)
      throws IOException {
    var clip = new OsmClip();
    source.readNodes(pass(0, progress), node -> clip.offer(node, area));
    source.readWays(pass(1, progress), clip::offer);
    source.readRelations(pass(2, progress), clip::offer);
    clip.relations.forEach(clip::complete);
    source.readWays(pass(3, progress), clip::complete);
    OsmXmlWriter.write(
        out,
        xml -> {
          source.readNodes(
              pass(4, progress),
              node -> {
                if (clip.nodes.contains(node.id())) {
                  xml.node(node);
                }
              });
          source.readWays(
              pass(5, progress),
              way -> {
                if (clip.ways.contains(way.id())) {
                  xml.way(way);
                }
              });
          clip.relations.forEach(xml::relation);
        });
  }

  private static Progress pass(int number, Progress whole) {
    return whole
        .named("Cutting out the area")
        .part(number / (double) PASSES, (number + 1.0) / PASSES);
  }

  private void offer(OsmNode node, Predicate<OsmNode> area) {
    if (area.test(node)) {
      inside.add(node.id());
      if (!node.tags().isEmpty()) {
        nodes.add(node.id());
      }
    }
  }

  private void offer(OsmWay way) {
    boolean plainBuilding =
        way.tags().containsKey("building") && !way.tags().containsKey("amenity");
    if (!plainBuilding && Arrays.stream(way.nodeIds().toArray()).anyMatch(inside::contains)) {
      ways.add(way.id());
    }
  }

  private void offer(OsmRelation relation) {
    if (relation.members().stream().anyMatch(this::isInside)) {
      relations.add(relation);
    }
  }

  private boolean isInside(OsmRelation.Member member) {
    return switch (member.type()) {
      case NODE -> inside.contains(member.id());
      case WAY -> ways.contains(member.id());
      case RELATION -> false;
    };
  }

  private void complete(OsmRelation relation) {
    boolean area = "multipolygon".equals(relation.tags().get("type"));
    for (OsmRelation.Member member : relation.members()) {
      if (member.type() == OsmRelation.MemberType.WAY && area) {
        ways.add(member.id());
      } else if (member.type() == OsmRelation.MemberType.NODE && isInside(member)) {
        nodes.add(member.id());
      }
    }
  }

  private void complete(OsmWay way) {
    if (ways.contains(way.id())) {
      Arrays.stream(way.nodeIds().toArray()).forEach(nodes::add);
    }
  }
}
