package org.chargeplan.files.download;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.chargeplan.files.ScenarioFile;
import org.chargeplan.files.Scenarios;
import org.chargeplan.platform.AtomicFiles;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.UserFolders;
import org.chargeplan.scenario.DataSource;
import org.chargeplan.scenario.Scenario;

/** Fetches the files of a region, and remembers that the sample has been switched to them. */
public final class Downloads {
  /** The region that the bundled sample is about. */
  public static final String SAMPLE_REGION = "luxembourg";

  private static final String DRAFT_PREFIX = ".unfinished-";

  /** A draft that is this old belongs to a process that was killed. */
  private static final Duration ABANDONED = Duration.ofDays(1);

  /** Of each file's progress; the rest is for checking it. */
  private static final double TRANSFER_SHARE = 0.9;

  /**
   * What a download has left on disk.
   *
   * @param scenario the sample with the region's files in place of its own, already read
   * @param scenarioFile beside the data. One that was there is kept, as it may hold edits
   */
  public record Result(Scenario scenario, Path scenarioFile, boolean switchedSample) {}

  private Downloads() {}

  /** Where a region's files go unless the planner says otherwise. */
  public static Path folderOf(Region region) {
    return folder().resolve(region.id());
  }

  /**
   * Fetches and checks every file of a region, and only then replaces those in the folder.
   *
   * @throws UncheckedIOException with a message for the planner, if a server or the network fails
   * @throws InputException if the folder cannot be written
   */
  public static Result fetch(Region region, Path folder, Progress progress) {
    return fetch(region, folder, Fetcher.USUAL, progress);
  }

  static Result fetch(Region region, Path folder, Fetcher fetcher, Progress progress) {
    Path drafts = newDraftFolder(folder);
    ScenarioFile stated = ScenarioFile.sample();
    try {
      fetchDrafts(region, drafts, fetcher, progress);
      progress.checkCancelled();
      for (Region.Item item : region.items()) {
        Path file = folder.resolve(item.fileName()).toAbsolutePath();
        replace(file, drafts.resolve(item.fileName()));
        stated = stated.withSource(item.kind(), DataSource.of(file));
      }
    } finally {
      FileUtils.deleteQuietly(drafts.toFile());
    }
    Scenario scenario = stated.load(Progress.NONE).withName(region.name());
    Path scenarioFile = folder.resolve(region.id() + ScenarioFile.EXTENSION);
    if (!Files.exists(scenarioFile)) {
      Scenarios.save(scenario, scenarioFile);
    }
    boolean switches = region.id().equalsIgnoreCase(SAMPLE_REGION);
    if (switches) {
      createFolder(folder());
      Scenarios.save(scenario, switchFile());
    }
    return new Result(scenario, scenarioFile, switches);
  }

  /** The sample with its downloaded data, if it was switched and the files are still there. */
  public static Optional<ScenarioFile> switchedSample() {
    return Optional.of(switchFile())
        .filter(Files::exists)
        .map(ScenarioFile::read)
        .filter(sample -> sample.missing().isEmpty());
  }

  /** Makes the bundled sample the default again. The downloaded files stay. */
  public static void restoreSample() {
    try {
      Files.deleteIfExists(switchFile());
    } catch (IOException failure) {
      throw InputException.in(switchFile(), "it cannot be removed", "Check its permissions")
          .from(failure);
    }
  }

  private static void fetchDrafts(Region region, Path drafts, Fetcher fetcher, Progress progress) {
    var check = new ContentCheck();
    // The order of the kinds has small files first, and zones before the flows that name them.
    List<Region.Item> items =
        region.items().stream().sorted(Comparator.comparing(Region.Item::kind)).toList();
    for (int index = 0; index < items.size(); index++) {
      Region.Item item = items.get(index);
      Path draft = drafts.resolve(item.fileName());
      Progress part = progress.part(index / (double) items.size(), (index + 1.0) / items.size());
      try {
        fetcher.fetch(
            item.address(),
            draft,
            Fetcher.MOST_BYTES,
            "Downloading " + item.fileName(),
            part.part(0, TRANSFER_SHARE));
        check.check(item.kind(), draft, part.part(TRANSFER_SHARE, 1));
      } catch (IOException failure) {
        throw failed(item.address(), failure);
      }
    }
  }

  static UncheckedIOException failed(URI address, IOException failure) {
    return new UncheckedIOException(
        "Could not download "
            + address
            + ": "
            + failure.getMessage()
            + ". No file was changed. Check the connection and the proxy, try again later, or give another address in "
            + Catalogue.userFile()
            + ".",
        failure);
  }

  static void replace(Path file, Path draft) {
    try {
      // Absent if the same file has served as another kind of data, and is in place already.
      if (Files.exists(draft)) {
        AtomicFiles.putInPlace(draft, file);
      }
    } catch (IOException failure) {
      throw InputException.in(
              file, "it could not be replaced", "Close any program that has it open")
          .from(failure);
    }
  }

  static Path newDraftFolder(Path folder) {
    createFolder(folder);
    long abandonedMs = Instant.now().minus(ABANDONED).toEpochMilli();
    File[] left =
        folder
            .toFile()
            .listFiles(
                file ->
                    file.getName().startsWith(DRAFT_PREFIX) && file.lastModified() < abandonedMs);
    Stream.ofNullable(left).flatMap(Arrays::stream).forEach(FileUtils::deleteQuietly);
    return createFolder(folder.resolve(DRAFT_PREFIX + UUID.randomUUID()));
  }

  private static Path createFolder(Path folder) {
    try {
      return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    } catch (IOException failure) {
      throw InputException.in(
              folder, "this folder cannot be made", "Choose a place that you may write to")
          .from(failure);
    }
  }

  static Path folder() {
    return UserFolders.data().resolve("downloads");
  }

  private static Path switchFile() {
    return folder().resolve("sample" + ScenarioFile.EXTENSION);
  }
}
