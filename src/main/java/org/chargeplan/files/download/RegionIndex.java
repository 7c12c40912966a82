package org.chargeplan.files.download;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.StringUtils;
import org.chargeplan.platform.AtomicFiles;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.UserFolders;
import org.chargeplan.scenario.LatLon;

/** The extracts that Geofabrik offers, found by name or by a point. */
public record RegionIndex(List<Extract> extracts) {
  private static final Duration FRESH = Duration.ofDays(7);
  private static final long MOST_BYTES = 64L << 20;
  private static final int NAMES_SHOWN = 12;

  public RegionIndex {
    extracts = List.copyOf(extracts);
  }

  /**
   * The index that the catalogue names. It is fetched once a week at most, and an older copy serves
   * when that fails.
   *
   * @throws UncheckedIOException with a message for the planner, if there is no copy to be had
   */
  public static RegionIndex load(Progress progress) {
    return load(
        Catalogue.load().regionIndex().orElseThrow(),
        UserFolders.cache().resolve("regions"),
        Fetcher.USUAL,
        progress);
  }

  static RegionIndex load(URI address, Path folder, Fetcher fetcher, Progress progress) {
    Path copy =
        folder.resolve(DigestUtils.sha256Hex(address.toString()).substring(0, 16) + ".json");
    boolean fresh = System.currentTimeMillis() - copy.toFile().lastModified() < FRESH.toMillis();
    List<Extract> kept = RegionIndexFile.read(copy);
    try {
      return new RegionIndex(
          fresh && !kept.isEmpty() ? kept : fetch(address, copy, fetcher, progress));
    } catch (IOException failure) {
      if (kept.isEmpty()) {
        throw Downloads.failed(address, failure);
      }
      return new RegionIndex(kept);
    }
  }

  /** Those whose name, id or parent holds the text, whatever its case and accents; best first. */
  public List<Extract> search(String text) {
    String wanted = plain(text);
    return extracts.stream()
        .filter(extract -> plain(extract.label() + " " + extract.id()).contains(wanted))
        .sorted(
            Comparator.comparing((Extract extract) -> !plain(extract.name()).equals(wanted))
                .thenComparing(extract -> !plain(extract.name()).contains(wanted))
                .thenComparing(extract -> plain(extract.name())))
        .toList();
  }

  /** The one extract that the text means: by its id, by its name, or by a part of either. */
  public Extract named(String text) {
    String wanted = plain(text);
    List<Extract> found = search(text);
    List<Extract> exact =
        found.stream().filter(extract -> plain(extract.id()).equals(wanted)).toList();
    if (exact.isEmpty()) {
      exact = found.stream().filter(extract -> plain(extract.name()).equals(wanted)).toList();
    }
    List<Extract> meant = exact.isEmpty() ? found : exact;
    if (meant.isEmpty()) {
      throw new InputException(
          "There is no region \"" + text + "\"",
          "Most cities are part of a larger region: give a point, as in --at 45.76,4.84");
    }
    if (meant.size() > 1) {
      String ids =
          meant.stream().limit(NAMES_SHOWN).map(Extract::id).collect(Collectors.joining(", "));
      throw new InputException(
          "\"" + text + "\" fits " + meant.size() + " regions",
          "Choose from "
              + ids
              + (meant.size() > NAMES_SHOWN ? " and the others that --find lists" : ""));
    }
    return meant.get(0);
  }

  /** The smallest first. */
  public List<Extract> containing(LatLon position) {
    return extracts.stream()
        .filter(extract -> extract.contains(position))
        .sorted(Comparator.comparingDouble(extract -> extract.outline().getArea()))
        .toList();
  }

  private static List<Extract> fetch(URI address, Path copy, Fetcher fetcher, Progress progress)
      throws IOException {
    Path draft = Files.createDirectories(copy.getParent()).resolve(UUID.randomUUID() + ".part");
    try {
      fetcher.fetch(address, draft, MOST_BYTES, "Fetching the list of regions", progress);
      List<Extract> extracts = RegionIndexFile.read(draft);
      if (extracts.isEmpty()) {
        throw new IOException("what the server sent is no list of regions");
      }
      AtomicFiles.putInPlace(draft, copy);
      return extracts;
    } finally {
      FileUtils.deleteQuietly(draft.toFile());
    }
  }

  private static String plain(String text) {
    return StringUtils.stripAccents(text)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]+", " ")
        .strip();
  }
}
