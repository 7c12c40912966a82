package org.chargeplan.files;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.chargeplan.files.data.ChargerReader;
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
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.demand.Zone;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.sites.Candidate;
import org.chargeplan.scenario.sites.Site;
import org.jspecify.annotations.Nullable;

/** Reads a scenario's data files, and takes from the sample whatever has no file of its own. */
final class InputsLoader {
  /** Inputs that were read before, and still hold except for the file of one kind. */
  record Earlier(Inputs inputs, DataKind changed) {}

  private final Map<DataKind, DataSource> sources = new TreeMap<>();
  private final Map<DataKind, Findings> findings = new TreeMap<>();
  private final @Nullable Earlier earlier;
  private final Progress progress;

  private InputsLoader(@Nullable Earlier earlier, Progress progress) {
    this.earlier = earlier;
    this.progress = progress;
  }

  static Inputs load(
      Map<DataKind, DataSource> sources, @Nullable Earlier earlier, Progress progress) {
    var loader = new InputsLoader(earlier, progress);
    sources.forEach(
        (kind, source) -> loader.accept(kind, source, sources.containsKey(DataKind.ROADS)));
    return loader.load();
  }

  private void accept(DataKind kind, DataSource source, boolean hasRoads) {
    if (earlier == null || earlier.changed() == kind) {
      if (earlier == null && !Files.exists(source.file())) {
        throw InputException.in(
            source.file(),
            "the scenario's " + kind.key() + " file is missing",
            "Put it back, or give its new place with --"
                + kind.key()
                + " FILE and save the scenario again");
      }
      FileContent.checkReadable(source.file());
      // Chargers that were not recorded would give way to the stations of the road file.
      if (Sample.isCopy(kind, source) && !(hasRoads && kind == DataKind.CHARGERS)) {
        return;
      }
    }
    sources.put(kind, source);
  }

  private Inputs load() {
    Optional<List<Site>> ownSites = ownSites();
    List<Site> sites = ownSites.orElse(Sample.SITES);
    Optional<List<Candidate>> candidates =
        own(
            DataKind.CANDIDATES,
            inputs -> inputs.candidates().orElseThrow(),
            PlaceReader::candidates);
    List<Depot> depots =
        own(DataKind.DEPOTS, Inputs::depots, PlaceReader::depots).orElse(Sample.DEPOTS);
    List<Zone> zones = own(DataKind.ZONES, Inputs::towns, PlaceReader::zones).orElse(Sample.TOWNS);
    TripSource trips =
        own(DataKind.TRIPS, Inputs::trips, TripReader::read)
            .or(() -> flows(zones))
            .orElseGet(() -> new TripSource.Zones(zones));
    var geography = new Geography(sources, sites, candidates, depots, trips);
    List<Zone> towns =
        sources.containsKey(DataKind.ZONES) || geography.isNear(zones) ? zones : List.of();
    return new Inputs(
        sources,
        sites,
        candidates,
        depots,
        trips,
        towns,
        ownSites.isEmpty() || namesSampleChargers(),
        findings,
        geography.check());
  }

  private boolean namesSampleChargers() {
    DataSource source = sources.get(DataKind.CHARGERS);
    if (source == null) {
      return false;
    }
    return (earlier != null && stillHolds(DataKind.CHARGERS, earlier))
        ? earlier.inputs().generatedSites()
        : Sample.hasSameBytes(DataKind.CHARGERS, source);
  }

  /** Those of the chargers file; without one, those that the road file maps, if it has any. */
  private Optional<List<Site>> ownSites() {
    DataSource roads = sources.get(DataKind.ROADS);
    if (roads == null || sources.containsKey(DataKind.CHARGERS)) {
      return own(DataKind.CHARGERS, Inputs::sites, ChargerReader::read);
    }
    if (earlier != null
        && earlier.changed() != DataKind.ROADS
        && earlier.changed() != DataKind.CHARGERS) {
      Inputs inputs = earlier.inputs();
      return inputs.generatedSites()
          ? Optional.empty()
          : Optional.of(kept(DataKind.CHARGERS, inputs, Inputs::sites));
    }
    return ChargerReader.inRoadFile(FileContent.of(roads), progress)
        .map(reading -> noted(DataKind.CHARGERS, reading));
  }

  /** A table of flows names zones, so it is read again when they change. */
  private Optional<TripSource> flows(List<Zone> zones) {
    return own(
        DataKind.FLOWS,
        Inputs::trips,
        (content, status) -> FlowReader.read(content, zones, status));
  }

  private <T> Optional<T> own(
      DataKind kind,
      Function<Inputs, T> part,
      BiFunction<FileContent, Progress, Reading<T>> reader) {
    DataSource source = sources.get(kind);
    if (source == null) {
      return Optional.empty();
    }
    if (earlier != null && stillHolds(kind, earlier)) {
      return Optional.of(kept(kind, earlier.inputs(), part));
    }
    return Optional.of(noted(kind, reader.apply(FileContent.of(source), progress)));
  }

  private static boolean stillHolds(DataKind kind, Earlier earlier) {
    boolean zonesChanged = kind == DataKind.FLOWS && earlier.changed() == DataKind.ZONES;
    return earlier.changed() != kind
        && !zonesChanged
        && earlier.inputs().findings().containsKey(kind);
  }

  private <T> T kept(DataKind kind, Inputs inputs, Function<Inputs, T> part) {
    Optional.ofNullable(inputs.findings().get(kind)).ifPresent(found -> findings.put(kind, found));
    return part.apply(inputs);
  }

  private <T> T noted(DataKind kind, Reading<T> reading) {
    findings.put(kind, reading.findings());
    return reading.value();
  }
}
