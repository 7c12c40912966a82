package org.chargeplan.testing;

import com.google.protobuf.ByteString;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.DataSource;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.demand.Trip;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.Site;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.openstreetmap.osmosis.osmbinary.Osmformat;

/** A made-up OpenStreetMap file, drawn in kilometres east and north of one point. */
public final class RoadMap {
  /** GraphHopper drives at nine tenths of the limit: 60 km/h here, a minute a kilometre. */
  public static final String KM_A_MINUTE = "highway=primary maxspeed=66.7";

  private static final LatLon ORIGIN = new LatLon(49.6, 6.1);

  private record Way(List<Integer> nodes, List<String[]> tags) {}

  private final Map<LatLon, Integer> nodes = new LinkedHashMap<>();
  private final List<Way> ways = new ArrayList<>();

  public static LatLon at(double eastKm, double northKm) {
    return ORIGIN.moved(eastKm, northKm);
  }

  /**
   * A square town with junctions moved at random, a main road every tenth street, and a fifth of
   * the side streets one-way.
   */
  public static RoadMap town(int junctionsAcross, double blockKm, long seed) {
    var random = new Random(seed);
    LatLon[][] grid = new LatLon[junctionsAcross][junctionsAcross];
    for (int row = 0; row < junctionsAcross; row++) {
      for (int column = 0; column < junctionsAcross; column++) {
        grid[row][column] =
            at(
                blockKm * (column + random.nextDouble(0.5)),
                blockKm * (row + random.nextDouble(0.5)));
      }
    }
    var map = new RoadMap();
    for (int street = 0; street < junctionsAcross; street++) {
      for (int block = 1; block < junctionsAcross; block++) {
        map.road(streetTags(street, random), grid[street][block - 1], grid[street][block]);
        map.road(streetTags(street, random), grid[block - 1][street], grid[block][street]);
      }
    }
    return map;
  }

  /** Adds a way with tags such as "highway=primary oneway=yes". Ways join at equal positions. */
  public RoadMap road(String tags, LatLon... course) {
    List<Integer> ids =
        Arrays.stream(course)
            .map(point -> nodes.computeIfAbsent(point, unseen -> nodes.size() + 1))
            .toList();
    ways.add(new Way(ids, Arrays.stream(tags.split(" ")).map(tag -> tag.split("=")).toList()));
    return this;
  }

  /** One element a line, nodes first. */
  public String xml() {
    var xml = new StringBuilder("<osm version='0.6'>\n");
    nodes.forEach(
        (at, id) ->
            xml.append(
                String.format(
                    Locale.ROOT,
                    "<node id='%d' lat='%.7f' lon='%.7f'/>\n",
                    id,
                    Math.round(at.lat() * 1e7) / 1e7,
                    Math.round(at.lon() * 1e7) / 1e7)));
    for (int index = 0; index < ways.size(); index++) {
      xml.append("<way id='" + (index + 1) + "'>");
      ways.get(index).nodes.forEach(id -> xml.append("<nd ref='" + id + "'/>"));
      ways.get(index)
          .tags
          .forEach(tag -> xml.append("<tag k='" + tag[0] + "' v='" + tag[1] + "'/>"));
      xml.append("</way>\n");
    }
    return xml.append("</osm>\n").toString();
  }

  public byte[] pbf() throws IOException {
    var strings = new ArrayList<>(List.of(""));
    var nodeGroup = Osmformat.PrimitiveGroup.newBuilder();
    nodes.forEach(
        (at, id) ->
            nodeGroup
                .addNodesBuilder()
                .setId(id)
                .setLat(Math.round(at.lat() * 1e7))
                .setLon(Math.round(at.lon() * 1e7)));
    var wayGroup = Osmformat.PrimitiveGroup.newBuilder();
    for (Way way : ways) {
      var coded = wayGroup.addWaysBuilder().setId(wayGroup.getWaysCount());
      for (int index = 0; index < way.nodes.size(); index++) {
        coded.addRefs(way.nodes.get(index) - (index == 0 ? 0L : way.nodes.get(index - 1)));
      }
      for (String[] tag : way.tags) {
        coded.addKeys(strings.size()).addVals(strings.size() + 1);
        strings.addAll(List.of(tag));
      }
    }
    var data =
        Osmformat.PrimitiveBlock.newBuilder()
            .addPrimitivegroup(nodeGroup)
            .addPrimitivegroup(wayGroup);
    strings.forEach(text -> data.getStringtableBuilder().addS(ByteString.copyFromUtf8(text)));
    var bytes = new ByteArrayOutputStream();
    addBlock(
        new DataOutputStream(bytes),
        "OSMHeader",
        Osmformat.HeaderBlock.newBuilder()
            .addRequiredFeatures("OsmSchema-V0.6")
            .build()
            .toByteString());
    addBlock(new DataOutputStream(bytes), "OSMData", data.build().toByteString());
    return bytes.toByteArray();
  }

  public Path writeTo(Path file) throws IOException {
    return Files.writeString(file, xml());
  }

  /** A scenario on a road file with these trips and nothing else. */
  public static Scenario scenario(Path roads, TripSource trips) {
    return scenario(roads, List.of(), List.of(), trips);
  }

  public static Scenario scenario(
      Path roads, List<Site> sites, List<Depot> depots, TripSource trips) {
    var sources = Map.of(DataKind.ROADS, DataSource.of(roads));
    return Scenario.of(
        "roads",
        new Inputs(
            sources, sites, Optional.empty(), depots, trips, List.of(), false, Map.of(), List.of()),
        Settings.DEFAULTS);
  }

  /** One day of trips from the first position to the second, the third to the fourth, and so on. */
  public static TripSource trips(List<LatLon> ends) {
    List<Trip> trips =
        IntStream.range(0, ends.size() / 2)
            .mapToObj(
                index ->
                    new Trip(
                        "t" + index,
                        8 * 3600 + index,
                        ends.get(2 * index),
                        ends.get(2 * index + 1),
                        1))
            .toList();
    return new TripSource.Recorded(List.of(new TripSource.RecordedDay("", trips)));
  }

  private static String streetTags(int street, Random random) {
    if (street % 10 == 0) {
      return KM_A_MINUTE;
    }
    return "highway=residential oneway="
        + (random.nextInt(5) > 0 ? "no" : random.nextBoolean() ? "yes" : "-1");
  }

  private static void addBlock(DataOutputStream out, String type, ByteString content)
      throws IOException {
    byte[] blob = Fileformat.Blob.newBuilder().setRaw(content).build().toByteArray();
    byte[] header =
        Fileformat.BlobHeader.newBuilder()
            .setType(type)
            .setDatasize(blob.length)
            .build()
            .toByteArray();
    out.writeInt(header.length);
    out.write(header);
    out.write(blob);
  }
}
