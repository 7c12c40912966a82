package org.chargeplan.travel;

import com.carrotsearch.hppc.IntArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Located;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.travel.cache.LastResultCache;
import org.chargeplan.travel.cache.RoadCache;
import org.chargeplan.travel.graph.RoadNetwork;
import org.chargeplan.travel.graph.Roads;
import org.chargeplan.travel.graph.Snapper;
import org.chargeplan.travel.matrix.RoadTravel;
import org.chargeplan.travel.matrix.StopChooser;
import org.chargeplan.travel.matrix.StopTables;
import org.chargeplan.travel.matrix.Stops;
import org.chargeplan.travel.matrix.TripEndSample;
import org.chargeplan.travel.osm.CarImport;
import org.chargeplan.travel.osm.MapImport;
import org.chargeplan.travel.region.RegionSurvey;

/**
 * Takes a scenario from its road file to its travel in four steps: network, stops, tables, and the
 * stops of the planner's edits. Each step is skipped if its result is in memory or on disk.
 */
final class RoadLibrary {
  /** Enough of a SHA-256 sum that two contents never share a name. */
  private static final int NAME_BYTES = 16;

  /** All that the stops depend on. Edits keep the same inputs, so comparing is instant. */
  private record Request(Roads roads, Inputs inputs, double maxSnapKm, int maxStops) {}

  private final RoadCache cache;

  private final LastResultCache<String, Roads> lastRoads = new LastResultCache<>();
  private final LastResultCache<List<Object>, String> lastFingerprint = new LastResultCache<>();
  private final LastResultCache<String, MapFeatures> lastFeatures = new LastResultCache<>();
  private final LastResultCache<Request, Stops> lastStops = new LastResultCache<>();
  private final LastResultCache<String, AtomicReference<StopTables>> lastTables =
      new LastResultCache<>();
  private final LastResultCache<List<Object>, Travel> lastTravel = new LastResultCache<>();

  RoadLibrary(Path cacheFolder) {
    this.cache = new RoadCache(cacheFolder);
  }

  static double maxSnapKm(Scenario scenario) {
    return scenario.settings().get(Keys.MAX_SNAP_M) / 1000;
  }

  Roads roads(Path file, Settings settings, Progress progress) {
    boolean taxi = settings.get(Keys.TAXI_ACCESS);
    boolean delays = settings.get(Keys.JUNCTION_DELAYS);
    String networkName = fingerprint(file, progress) + (taxi ? "-taxi" : "") + ".network";
    String name = networkName + (delays ? " with delays" : "");
    return lastRoads.get(
        name,
        progress,
        () ->
            new Roads(
                name,
                cache.get(
                    networkName,
                    RoadNetwork::read,
                    RoadNetwork::write,
                    () -> CarImport.read(file, taxi, cache, progress)),
                delays));
  }

  MapFeatures features(Path file, Progress progress) {
    String name = fingerprint(file, progress) + ".map";
    return lastFeatures.get(
        name,
        progress,
        () ->
            cache.get(
                name, MapFeatures::read, MapFeatures::write, () -> MapImport.read(file, progress)));
  }

  RegionSurvey survey(Path file, Settings settings, Progress progress) {
    Snapper snapper = roads(file, settings, progress.part(0, 0.6)).snapper();
    return new RegionSurvey(features(file, progress.part(0.6, 1)), snapper);
  }

  Stops stops(Path file, Scenario scenario, Progress progress) {
    var request =
        new Request(
            roads(file, scenario.settings(), progress.part(0, 0.9)),
            scenario.inputs(),
            maxSnapKm(scenario),
            scenario.settings().get(Keys.MAX_STOPS));
    return lastStops.get(request, progress, () -> chooseStops(request, progress.part(0.9, 1)));
  }

  Travel travel(Path file, Scenario scenario, Progress progress) {
    Stops stops = stops(file, scenario, progress.part(0, 0.4));
    double maxSnapKm = maxSnapKm(scenario);
    Stream<LatLon> edited =
        Stream.<Located>concat(
                scenario.edits().candidates().stream(), scenario.edits().depots().stream())
            .map(Located::position);
    Set<Integer> added =
        Arrays.stream(stops.roads().snapAll(edited, maxSnapKm))
            .filter(node -> !stops.hasStopAt(node))
            .boxed()
            .collect(Collectors.toSet());
    return lastTravel.get(
        List.of(stops, added),
        progress,
        () -> new RoadTravel(stops, tables(stops, added, progress.part(0.4, 1)), added, maxSnapKm));
  }

  private Stops chooseStops(Request request, Progress progress) {
    Roads roads = request.roads;
    Inputs inputs = request.inputs;
    Stream<Located> sites =
        Stream.concat(inputs.sites().stream(), inputs.candidates().orElse(List.of()).stream());
    int[] depotNodes =
        roads.snapAll(inputs.depots().stream().map(Located::position), request.maxSnapKm);
    int[] siteNodes = roads.snapAll(sites.map(Located::position), request.maxSnapKm);
    int[] endNodes =
        roads.snapAll(TripEndSample.sample(inputs.trips()).stream(), request.maxSnapKm);
    var wishes =
        new StopChooser.Wishes(
            IntArrayList.from(depotNodes),
            IntArrayList.from(siteNodes),
            IntArrayList.from(endNodes),
            request.maxStops);
    String name =
        name(roads, depotNodes, siteNodes, endNodes, new int[] {request.maxStops}) + ".stops";
    return new Stops(
        roads,
        cache.get(
            name,
            RoadCache.Source::ints,
            (nodes, out) -> out.ints(nodes),
            () -> StopChooser.choose(roads, wishes, progress)));
  }

  /** The stops of edits pile up in memory, so that the next edit, or an undo, costs little. */
  private StopTables tables(Stops stops, Set<Integer> added, Progress progress) {
    StopTables.checkRoom(stops.nodes().length, Runtime.getRuntime().maxMemory());
    String name = name(stops.roads(), stops.nodes()) + ".tables";
    AtomicReference<StopTables> grown =
        lastTables.get(
            name,
            progress,
            () ->
                new AtomicReference<>(
                    cache.get(
                        name,
                        StopTables::read,
                        StopTables::write,
                        () -> StopTables.fill(stops, Workers.allCores(), progress))));
    StopTables tables = Objects.requireNonNull(grown.get());
    var missing = new TreeSet<>(added);
    IntStream.range(0, tables.size()).forEach(stop -> missing.remove(tables.node(stop)));
    StopTables complete =
        tables.plus(
            missing.stream().mapToInt(node -> node).toArray(),
            stops.roads(),
            Workers.allCores(),
            progress.silent());
    grown.set(complete);
    return complete;
  }

  /** Changes whenever the file does, and is far cheaper than reading it. */
  private static List<Object> stamp(Path file) {
    try {
      var facts = Files.readAttributes(file, BasicFileAttributes.class);
      if (!facts.isRegularFile()) {
        throw InputException.in(
            file, "roads cannot be read from a folder or a pipe", "Give the name of a file");
      }
      return List.of(
          file.toAbsolutePath(),
          facts.size(),
          facts.lastModifiedTime(),
          String.valueOf(facts.fileKey()));
    } catch (IOException failure) {
      throw unreadable(file, failure);
    }
  }

  private String fingerprint(Path file, Progress progress) {
    return lastFingerprint.get(stamp(file), progress, () -> digest(file, progress));
  }

  private static String digest(Path file, Progress progress) {
    MessageDigest digest = DigestUtils.getSha256Digest();
    try (InputStream in = Files.newInputStream(file)) {
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        progress.checkCancelled();
        digest.update(buffer, 0, count);
      }
    } catch (IOException failure) {
      throw unreadable(file, failure);
    }
    return HexFormat.of().formatHex(digest.digest(), 0, NAME_BYTES);
  }

  private static String name(Roads roads, int[]... parts) {
    return HexFormat.of()
        .formatHex(
            DigestUtils.sha256(roads.fingerprint() + Arrays.deepToString(parts)), 0, NAME_BYTES);
  }

  private static InputException unreadable(Path file, IOException failure) {
    return InputException.in(
            file,
            "the road file is missing or may not be read",
            "Check its name, folder and permissions")
        .from(failure);
  }
}
