package org.chargeplan.files.download;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.chargeplan.files.ScenarioFile;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.osm.OsmFile;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.DataSource;
import org.chargeplan.scenario.Inputs;

/** Reads a fresh download as it will be read later, before it may replace anything. */
final class ContentCheck {
  private static final int HEAD_BYTES = 1024;
  private static final Pattern WEB_PAGE =
      Pattern.compile("<!doctype html|<html[\\s>]", Pattern.CASE_INSENSITIVE);

  /** With the files that have passed so far, since a table of flows needs its zones. */
  private ScenarioFile checked = ScenarioFile.sample();

  /** Throws an exception whose message says what is wrong with the content. */
  void check(DataKind kind, Path file, Progress progress) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
      if (head.isBlank()) {
        throw new IOException("the server sent an empty file");
      }
      if (!head.contains("<kml") && WEB_PAGE.matcher(head).find()) {
        throw new IOException("the server sent a web page instead of the data");
      }
    }
    try {
      if (!(kind == DataKind.ROADS ? hasRoads(file, progress) : hasRows(kind, file, progress))) {
        throw new IOException("what the server sent holds no " + kind.key());
      }
    } catch (InputException fault) {
      String cause =
          String.valueOf(fault.getMessage())
              .replace(file.toString(), String.valueOf(file.getFileName()));
      throw new IOException("what the server sent cannot be used (" + cause + ")", fault);
    }
  }

  static boolean hasRoads(Path file, Progress progress) {
    var found = new AtomicBoolean();
    OsmFile.of(file)
        .readWays(progress, way -> found.compareAndSet(false, way.tags().containsKey("highway")));
    return found.get();
  }

  private boolean hasRows(DataKind kind, Path file, Progress progress) {
    checked = checked.withSource(kind, DataSource.of(file));
    Inputs inputs = checked.load(progress).inputs();
    return !inputs.sites().isEmpty()
        && !inputs.depots().isEmpty()
        && !inputs.candidates().map(List::isEmpty).orElse(false);
  }
}
