package org.chargeplan.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chargeplan.files.data.ChargerReader;
import org.chargeplan.files.data.PlaceReader;
import org.chargeplan.files.table.FileContent;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.DataSource;
import org.chargeplan.scenario.demand.Zone;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.sites.Site;

/** The files of the Luxembourg sample, which are bundled with the program. */
final class Sample {
  private static final String FOLDER = "samples/luxembourg/";
  private static final Map<DataKind, String> FILES =
      Map.of(
          DataKind.CHARGERS,
          "chargers.csv",
          DataKind.DEPOTS,
          "depots.csv",
          DataKind.ZONES,
          "towns.csv");

  static final List<Site> SITES =
      ChargerReader.read(content(DataKind.CHARGERS), Progress.NONE).value();
  static final List<Depot> DEPOTS =
      PlaceReader.depots(content(DataKind.DEPOTS), Progress.NONE).value();
  static final List<Zone> TOWNS = PlaceReader.zones(content(DataKind.ZONES), Progress.NONE).value();

  private Sample() {}

  static ScenarioFile scenarioFile() {
    ScenarioFile sample = ScenarioParser.parse(content("luxembourg" + ScenarioFile.EXTENSION));
    for (DataKind kind : FILES.keySet()) {
      sample = sample.withoutSource(kind);
    }
    return sample;
  }

  /**
   * Whether a file is an unchanged copy of the sample's. Such a file is no source of the planner's:
   * it keeps its label as generated, and a saved scenario does not depend on it.
   */
  static boolean isCopy(DataKind kind, DataSource source) {
    return source.options().isEmpty() && hasSameBytes(kind, source);
  }

  /** The same, however the file is to be read. */
  static boolean hasSameBytes(DataKind kind, DataSource source) {
    String name = FILES.get(kind);
    if (name == null || !Files.isRegularFile(source.file())) {
      return false;
    }
    try {
      byte[] bundled = bytes(name);
      return Files.size(source.file()) == bundled.length
          && Arrays.equals(bundled, Files.readAllBytes(source.file()));
    } catch (IOException failure) {
      throw FileContent.unreadable(source.file(), failure);
    }
  }

  private static FileContent content(DataKind kind) {
    return content(Objects.requireNonNull(FILES.get(kind)));
  }

  private static FileContent content(String name) {
    return FileContent.of(DataSource.of(Path.of(FOLDER + name)), bytes(name));
  }

  private static byte[] bytes(String name) {
    try (InputStream in = Sample.class.getResourceAsStream("/" + FOLDER + name)) {
      return Objects.requireNonNull(in, name + " is not bundled").readAllBytes();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
