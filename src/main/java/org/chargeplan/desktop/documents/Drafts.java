package org.chargeplan.desktop.documents;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.chargeplan.desktop.workspace.StudyResults;
import org.chargeplan.files.ScenarioFile;
import org.chargeplan.files.Scenarios;
import org.chargeplan.platform.AtomicFiles;
import org.chargeplan.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Copies of unsaved work, for after a crash. Each window has one draft and holds a lock beside it.
 * The system frees the lock when the process ends, however it ends: a draft whose lock is free was
 * left behind, and one whose lock is held belongs to another window.
 */
final class Drafts {
  private static final String LOCK = ".lock";
  private static final String ORIGIN = ".origin";

  /**
   * A draft that was left behind.
   *
   * @param origin the scenario file that it is a changed copy of
   */
  record Abandoned(Path draft, Optional<Path> origin) {}

  private final Path folder;
  private final Path own;
  private @Nullable FileChannel lock;
  private StudyResults written = StudyResults.NONE;

  Drafts(Path folder) {
    this.folder = folder;
    own = folder.resolve(UUID.randomUUID() + ScenarioFile.EXTENSION);
  }

  synchronized void keep(Scenario scenario, StudyResults results, Optional<Path> origin)
      throws IOException {
    if (lock == null) {
      Files.createDirectories(folder);
      lock =
          FileChannel.open(beside(own, LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      lock.lock();
    }
    byte[] name =
        origin
            .map(file -> file.toAbsolutePath().toString())
            .orElse("")
            .getBytes(StandardCharsets.UTF_8);
    AtomicFiles.write(beside(own, ORIGIN), out -> out.write(name));
    Scenarios.save(scenario, own);
    // They can be a thousand times the scenario's size, and most edits leave them as they are.
    if (!results.equals(written)) {
      StudyFiles.saveResults(results, own);
      written = results;
    }
  }

  /** Removes this window's draft: its work is saved, or was given up. */
  synchronized void discardOwn() throws IOException {
    if (lock != null) {
      Files.deleteIfExists(own);
      lock.close();
      lock = null;
      written = StudyResults.NONE;
      discard(own);
    }
  }

  void discard(Path draft) throws IOException {
    for (Path file :
        List.of(draft, StudyFiles.resultsOf(draft), beside(draft, ORIGIN), beside(draft, LOCK))) {
      Files.deleteIfExists(file);
    }
  }

  Optional<Abandoned> newestAbandoned() throws IOException {
    if (!Files.isDirectory(folder)) {
      return Optional.empty();
    }
    try (Stream<Path> files = Files.list(folder)) {
      Optional<Path> newest =
          files
              .filter(
                  file ->
                      file.toString().endsWith(ScenarioFile.EXTENSION)
                          && !file.equals(own)
                          && isFree(file))
              .max(Comparator.comparingLong(file -> file.toFile().lastModified()));
      if (newest.isEmpty()) {
        return Optional.empty();
      }
      Path note = beside(newest.get(), ORIGIN);
      String origin = Files.exists(note) ? Files.readString(note) : "";
      return Optional.of(
          new Abandoned(
              newest.get(), Optional.of(origin).filter(name -> !name.isEmpty()).map(Path::of)));
    }
  }

  private static boolean isFree(Path draft) {
    try (var channel =
        FileChannel.open(
            beside(draft, LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      return channel.tryLock() != null;
    } catch (IOException | OverlappingFileLockException inUse) {
      return false;
    }
  }

  private static Path beside(Path draft, String suffix) {
    return draft.resolveSibling(draft.getFileName() + suffix);
  }
}
