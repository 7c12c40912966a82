package org.chargeplan.files.download;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.FileUtils;
import org.chargeplan.files.ScenarioFile;
import org.chargeplan.files.Scenarios;
import org.chargeplan.platform.AtomicFiles;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Streams;
import org.chargeplan.platform.osm.OsmClip;
import org.chargeplan.platform.osm.OsmFile;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.Scenario;

/** Turns the choice of a region into a folder with its road file and a scenario that runs. */
public final class RegionDownload {
  /** A larger extract is no service area, and its roads would not fit in a usual memory. */
  private static final long MOST_WHOLE_BYTES = 250L << 20;

  private RegionDownload() {}

  /** Where its files go unless the planner says otherwise. */
  public static Path folderOf(RegionChoice choice) {
    return Downloads.folder().resolve(choice.fileStem());
  }

  /**
   * Nothing in the folder is replaced until the download has been read. A scenario file that is
   * already there may hold edits: it is kept, and is the one returned.
   *
   * @throws UncheckedIOException with a message for the planner, if a server or the network fails
   * @throws InputException if the region is too large or has no roads, or the folder is unwritable
   */
  public static Downloads.Result fetch(RegionChoice choice, Path folder, Progress progress) {
    Path roads = folder.resolve(choice.item().fileName()).toAbsolutePath();
    Path drafts = Downloads.newDraftFolder(folder);
    try {
      Path whole = download(choice, drafts, progress.part(0, 0.4));
      Path kept =
          choice.circle().map(circle -> cut(whole, circle, progress.part(0.4, 0.7))).orElse(whole);
      progress.checkCancelled();
      Downloads.replace(roads, kept);
    } finally {
      FileUtils.deleteQuietly(drafts.toFile());
    }
    Path scenarioFile = folder.resolve(choice.fileStem() + ScenarioFile.EXTENSION);
    if (Files.exists(scenarioFile)) {
      return new Downloads.Result(
          Scenarios.open(scenarioFile, progress.part(0.7, 1)), scenarioFile, false);
    }
    Scenario scenario = Scenarios.ofRoadFile(roads, choice.name(), progress.part(0.7, 1));
    Scenarios.save(scenario, scenarioFile);
    return new Downloads.Result(scenario, scenarioFile, false);
  }

  private static Path download(RegionChoice choice, Path drafts, Progress progress) {
    Extract extract = choice.extract();
    Path draft = drafts.resolve(choice.fileStem() + ".osm.pbf");
    long mostBytes = choice.circle().isPresent() ? Fetcher.MOST_BYTES : MOST_WHOLE_BYTES;
    try {
      Fetcher.USUAL.fetch(
          extract.address(),
          draft,
          mostBytes,
          "Downloading " + extract.name(),
          progress.part(0, 0.9));
      new ContentCheck().check(DataKind.ROADS, draft, progress.part(0.9, 1));
      return draft;
    } catch (Fetcher.TooLarge failure) {
      throw new InputException(
              extract.name() + " is too large for one study: " + failure.getMessage(),
              "Choose a smaller region, or a point and the distance around it (--at LAT,LON --within KM)")
          .from(failure);
    } catch (IOException failure) {
      throw Downloads.failed(extract.address(), failure);
    }
  }

  private static Path cut(Path whole, RegionChoice.Circle circle, Progress progress) {
    Path part = whole.resolveSibling("part.osm.gz");
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(part), Streams.BUFFER_BYTES)) {
      OsmClip.write(
          OsmFile.of(whole),
          node -> circle.contains(node.lat(), node.lon()),
          out,
          progress.part(0, 0.9));
    } catch (IOException failure) {
      throw AtomicFiles.cannotWrite(part, failure);
    }
    if (!ContentCheck.hasRoads(part, progress.part(0.9, 1))) {
      throw new InputException(
          "There are no roads around that point",
          "Check that latitude comes first, or allow a greater distance");
    }
    return part;
  }
}
