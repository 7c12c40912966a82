package org.chargeplan.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.chargeplan.files.table.FileContent;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.DataSource;
import org.chargeplan.scenario.Edits;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.Sample;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.Layout;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario file holds: a scenario whose data files are named but not yet read. A data file
 * that has moved can be replaced here, before {@link #load}.
 *
 * @param base the sample that stands in for data without a file
 */
public record ScenarioFile(
    String name,
    Sample base,
    Map<DataKind, DataSource> sources,
    Settings settings,
    Edits edits,
    Layout layout,
    Map<String, Layout> plans) {

  /** Of scenario files, with its dot. Any other name opens too. */
  public static final String EXTENSION = ".chargeplan";

  public static final String UNTITLED = "Untitled study";

  public ScenarioFile {
    sources = Collections.unmodifiableMap(new TreeMap<>(sources));
    plans = Collections.unmodifiableMap(new LinkedHashMap<>(plans));
  }

  /** The bundled Luxembourg sample. */
  public static ScenarioFile sample() {
    return sample(Sample.LUXEMBOURG);
  }

  /** A bundled sample with its settings; for {@link Sample#NONE}, an empty study. */
  public static ScenarioFile sample(Sample sample) {
    return SampleFiles.scenarioFile(sample);
  }

  /** Reads a scenario file, or the only one in a folder. */
  public static ScenarioFile read(Path fileOrFolder) {
    return ScenarioParser.parse(FileContent.of(DataSource.of(locate(fileOrFolder))));
  }

  static ScenarioFile of(Scenario scenario) {
    return new ScenarioFile(
        scenario.name(),
        scenario.inputs().provenance().sample(),
        scenario.inputs().sources(),
        scenario.settings(),
        scenario.edits(),
        scenario.layout(),
        scenario.plans());
  }

  /** The data files that are not where this scenario says. */
  public List<DataKind> missing() {
    return sources.entrySet().stream()
        .filter(entry -> !Files.exists(entry.getValue().file()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** With a data file at its new place, to be read in the same way. */
  public ScenarioFile relocated(DataKind kind, Path file) {
    var changed = new TreeMap<>(sources);
    changed.computeIfPresent(kind, (same, old) -> new DataSource(file, old.options()));
    return withSources(changed);
  }

  /**
   * With another data file. Real trips and the files that generate trips displace each other,
   * except for the zones that the trips name.
   */
  public ScenarioFile withSource(DataKind kind, DataSource source) {
    var changed = new TreeMap<>(sources);
    changed.put(kind, source);
    if (kind == DataKind.FLOWS || kind == DataKind.TRIPS) {
      changed.remove(kind == DataKind.FLOWS ? DataKind.TRIPS : DataKind.FLOWS);
    }
    if ((kind == DataKind.ZONES || kind == DataKind.TRIPS)
        && changed.keySet().containsAll(Set.of(DataKind.TRIPS, DataKind.ZONES))
        && !ImportPreview.mayNameZones(Objects.requireNonNull(changed.get(DataKind.TRIPS)))) {
      changed.remove(kind == DataKind.ZONES ? DataKind.TRIPS : DataKind.ZONES);
    }
    return withSources(changed);
  }

  public ScenarioFile withoutSource(DataKind kind) {
    var changed = new TreeMap<>(sources);
    changed.remove(kind);
    return withSources(changed);
  }

  public ScenarioFile withName(String changed) {
    return new ScenarioFile(changed, base, sources, settings, edits, layout, plans);
  }

  public ScenarioFile withSettings(Settings changed) {
    return new ScenarioFile(name, base, sources, changed, edits, layout, plans);
  }

  public ScenarioFile withBase(Sample changed) {
    return new ScenarioFile(name, changed, sources, settings, edits, layout, plans);
  }

  /** Without the edited fleet table, which would hide a new fleet file. */
  public ScenarioFile withoutFleetEdits() {
    return new ScenarioFile(name, base, sources, settings, edits.withoutFleet(), layout, plans);
  }

  /** Reads the data files. */
  public Scenario load(Progress progress) {
    return load(null, progress);
  }

  Scenario load(DataFiles.@Nullable Earlier earlier, Progress progress) {
    Inputs inputs = InputsLoader.load(this, earlier, progress);
    Settings own =
        earlier == null ? settings : settings.minus(earlier.inputs().provenance().suggested());
    return new Scenario(
        name, inputs, own.orElse(inputs.provenance().suggested()), edits, layout, plans);
  }

  private ScenarioFile withSources(Map<DataKind, DataSource> changed) {
    return new ScenarioFile(name, base, changed, settings, edits, layout, plans);
  }

  /** The scenario file itself, given it or its folder. */
  public static Path locate(Path fileOrFolder) {
    if (!Files.isDirectory(fileOrFolder)) {
      return fileOrFolder;
    }
    try (Stream<Path> files = Files.list(fileOrFolder)) {
      List<Path> found =
          files
              .filter(file -> file.toString().endsWith(EXTENSION) && Files.isRegularFile(file))
              .toList();
      if (found.size() != 1) {
        throw InputException.in(
            fileOrFolder,
            "this folder holds " + found.size() + " scenario files (" + EXTENSION + ")",
            "Give the name of the scenario file");
      }
      return found.get(0);
    } catch (IOException failure) {
      throw FileContent.unreadable(fileOrFolder, failure);
    }
  }
}
