package org.chargeplan.study;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.chargeplan.platform.AtomicFiles;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.UserFolders;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figures;

/**
 * Finished runs on disk, one file each under the fingerprint of its inputs, so that a sweep that
 * was stopped or killed goes on where it was, and one with other inputs starts afresh.
 */
public final class RunStore {
  private static final Duration KEPT_FOR = Duration.ofDays(30);
  private static final String EXTENSION = ".run.json";

  private final ObjectMapper json =
      new ObjectMapper()
          .enable(
              DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
              DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);
  private final Path folder;
  private final boolean reuses;

  private record Stored(
      Layout layout,
      List<Figures> days,
      List<Figures> none,
      Figures electric,
      Figures petrol,
      int petrolDays,
      List<String> warnings) {}

  RunStore(Path folder, boolean reuses) {
    this.folder = folder;
    this.reuses = reuses;
  }

  /** The store in the user's cache. */
  public static RunStore usual() {
    return new RunStore(UserFolders.cache().resolve("runs"), true);
  }

  /** A store that keeps new runs but offers no earlier one. */
  public RunStore afresh() {
    return new RunStore(folder, false);
  }

  Optional<Run> find(String fingerprint, String label, Scenario scenario) {
    if (!reuses) {
      return Optional.empty();
    }
    try {
      return Optional.ofNullable(
              json.readValue(folder.resolve(fingerprint + EXTENSION).toFile(), Stored.class))
          .map(
              stored ->
                  new Run(
                      label,
                      scenario.withLayout(stored.layout()),
                      stored.days(),
                      stored.none(),
                      new Emissions(
                          stored.electric(),
                          stored.petrol(),
                          stored.petrolDays(),
                          scenario.settings()),
                      stored.warnings()));
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }

  /** Returns whether the run could be kept. A full or read-only cache must not stop a sweep. */
  boolean keep(String fingerprint, Run run) {
    Emissions emissions = run.emissions();
    var stored =
        new Stored(
            run.layout(),
            run.days(),
            run.none(),
            emissions.electric(),
            emissions.petrol(),
            emissions.days(),
            run.warnings());
    try {
      Files.createDirectories(folder);
      AtomicFiles.write(
          folder.resolve(fingerprint + EXTENSION), out -> json.writeValue(out, stored));
      forgetOldRuns();
      return true;
    } catch (IOException | InputException failure) {
      return false;
    }
  }

  private void forgetOldRuns() throws IOException {
    Instant oldest = Instant.now().minus(KEPT_FOR);
    try (var files = Files.newDirectoryStream(folder, "*" + EXTENSION)) {
      for (Path file : files) {
        if (Files.getLastModifiedTime(file).toInstant().isBefore(oldest)) {
          Files.deleteIfExists(file);
        }
      }
    }
  }
}
