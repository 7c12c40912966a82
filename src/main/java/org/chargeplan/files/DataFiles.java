package org.chargeplan.files;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.chargeplan.files.data.ChargerReader;
import org.chargeplan.files.data.FleetReader;
import org.chargeplan.files.data.FlowReader;
import org.chargeplan.files.data.PlaceReader;
import org.chargeplan.files.data.Reading;
import org.chargeplan.files.data.TripReader;
import org.chargeplan.files.table.FileContent;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.DataSource;
import org.chargeplan.scenario.Findings;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.Provenance.From;
import org.chargeplan.scenario.Sample;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.demand.Zone;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.fleet.FleetRow;
import org.chargeplan.scenario.sites.Candidate;
import org.chargeplan.scenario.sites.Site;
import org.jspecify.annotations.Nullable;

/** Reads each of the planner's files with its reader, unless what was read before still holds. */
final class DataFiles {
  /** Inputs that were read before, and still hold except for the files of some kinds. */
  record Earlier(Inputs inputs, Set<DataKind> changed) {}

  private final Map<DataKind, DataSource> sources = new TreeMap<>();
  private final Map<DataKind, Findings> findings = new TreeMap<>();
  private final @Nullable Earlier earlier;
  private final Progress progress;

  DataFiles(
      Map<DataKind, DataSource> stated,
      Sample sample,
      @Nullable Earlier earlier,
      Progress progress) {
    this.earlier = earlier;
    this.progress = progress;
    // In the order of the kinds, so that the depots are settled before the fleet.
    new TreeMap<>(stated)
        .forEach(
            (kind, source) -> accept(kind, source, sample, stated.containsKey(DataKind.ROADS)));
  }

  /** Without the files that are copies of the sample's. */
  Map<DataKind, DataSource> sources() {
    return sources;
  }

  /** Of the files that have been asked for. */
  Map<DataKind, Findings> findings() {
    return findings;
  }

  boolean has(DataKind kind) {
    return sources.containsKey(kind);
  }

  /** Those of the chargers file; without one, those that the road file maps, if it has any. */
  Optional<List<Site>> sites() {
    DataSource roads = sources.get(DataKind.ROADS);
    if (roads == null || has(DataKind.CHARGERS)) {
      return read(DataKind.CHARGERS, Inputs::sites, ChargerReader::read);
    }
    if (earlier != null
        && isUnchanged(DataKind.CHARGERS, earlier)
        && isUnchanged(DataKind.ROADS, earlier)) {
      return Optional.of(earlier.inputs())
          .filter(inputs -> inputs.provenance().of(DataKind.CHARGERS) == From.ROAD_FILE)
          .map(inputs -> kept(DataKind.CHARGERS, inputs, Inputs::sites));
    }
    return ChargerReader.inRoadFile(FileContent.of(roads), progress)
        .map(reading -> noted(DataKind.CHARGERS, reading));
  }

  Optional<List<Candidate>> candidates() {
    return read(
        DataKind.CANDIDATES, inputs -> inputs.candidates().orElseThrow(), PlaceReader::candidates);
  }

  Optional<List<Depot>> depots() {
    return read(DataKind.DEPOTS, Inputs::depots, PlaceReader::depots);
  }

  Optional<List<FleetRow>> fleet() {
    return read(DataKind.FLEET, Inputs::fleet, FleetReader::read);
  }

  Optional<List<Zone>> zones() {
    return read(DataKind.ZONES, Inputs::towns, PlaceReader::zones);
  }

  Optional<TripSource> trips() {
    return read(DataKind.TRIPS, Inputs::trips, TripReader::read);
  }

  Optional<TripSource> flows(List<Zone> zones) {
    return read(
        DataKind.FLOWS,
        Inputs::trips,
        (content, status) -> FlowReader.read(content, zones, status));
  }

  private void accept(DataKind kind, DataSource source, Sample sample, boolean hasRoads) {
    if (earlier == null || earlier.changed().contains(kind)) {
      if (earlier == null && !Files.exists(source.file())) {
        throw InputException.in(
            source.file(),
            "the scenario's " + kind.key() + " file is missing",
            "Put it back, or give its new place with --"
                + kind.key()
                + " FILE and save the scenario again");
      }
      FileContent.checkReadable(source.file());
      // Unrecorded, chargers would give way to the road file's, and a fleet go with the depots.
      boolean wouldBeLost =
          (kind == DataKind.CHARGERS && hasRoads)
              || (kind == DataKind.FLEET && has(DataKind.DEPOTS));
      if (!wouldBeLost && SampleFiles.isCopy(sample, kind, source)) {
        return;
      }
    }
    sources.put(kind, source);
  }

  private <T> Optional<T> read(
      DataKind kind,
      Function<Inputs, T> part,
      BiFunction<FileContent, Progress, Reading<T>> reader) {
    DataSource source = sources.get(kind);
    if (source == null) {
      return Optional.empty();
    }
    if (earlier != null
        && isUnchanged(kind, earlier)
        && earlier.inputs().findings().containsKey(kind)) {
      return Optional.of(kept(kind, earlier.inputs(), part));
    }
    return Optional.of(noted(kind, reader.apply(FileContent.of(source), progress)));
  }

  private static boolean isUnchanged(DataKind kind, Earlier earlier) {
    Set<DataKind> changed = earlier.changed();
    boolean namesZones = kind == DataKind.FLOWS || kind == DataKind.TRIPS;
    // Clipped chargers depend on the study area, which most other files can move.
    boolean wasClipped =
        kind == DataKind.CHARGERS && earlier.inputs().provenance().clippedSites() > 0;
    return !changed.contains(kind)
        && !(namesZones && changed.contains(DataKind.ZONES))
        && !wasClipped;
  }

  private <T> T kept(DataKind kind, Inputs inputs, Function<Inputs, T> part) {
    Optional.ofNullable(inputs.findings().get(kind)).ifPresent(found -> findings.put(kind, found));
    return part.apply(inputs);
  }

  private <T> T noted(DataKind kind, Reading<T> reading) {
    findings.put(kind, reading.findings());
    return reading.value();
  }

  /** Whether the chargers file is the sample's, however it is read. */
  boolean namesSampleChargers() {
    DataSource source = sources.get(DataKind.CHARGERS);
    if (source == null) {
      return false;
    }
    return (earlier != null && !earlier.changed().contains(DataKind.CHARGERS))
        ? earlier.inputs().generatedSites()
        : SampleFiles.hasSameBytes(Sample.LUXEMBOURG, DataKind.CHARGERS, source);
  }
}
