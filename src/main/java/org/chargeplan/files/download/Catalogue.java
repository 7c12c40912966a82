package org.chargeplan.files.download;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chargeplan.files.table.FileContent;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.UserFolders;
import org.chargeplan.scenario.DataSource;

/**
 * The regions and tile sources on offer, which the planner can add to without a rebuild.
 *
 * @param regionIndex the address of the list of all other regions
 */
public record Catalogue(
    List<Region> regions, List<TileSource> tileSources, Optional<URI> regionIndex) {
  private static final String FILE_NAME = "catalogue.json";

  public Catalogue {
    regions = List.copyOf(regions);
    tileSources = List.copyOf(tileSources);
  }

  /**
   * The bundled entries, then those of the JSON files in the program's maps folder, then those of
   * {@link #userFile}. A later entry replaces an earlier one of the same id or name.
   *
   * @throws InputException if a file is wrong; {@link #bundled} still works then
   */
  public static Catalogue load() {
    Catalogue all = bundled();
    String folder = System.getProperty("chargeplan.maps");
    for (Path file : folder == null ? List.<Path>of() : jsonFiles(Path.of(folder))) {
      all = all.plus(CatalogueFile.read(file));
    }
    return Files.exists(userFile()) ? all.plus(CatalogueFile.read(userFile())) : all;
  }

  /** The entries that the program was built with. There is at least one tile source. */
  public static Catalogue bundled() {
    try (InputStream in = Catalogue.class.getResourceAsStream("/maps/" + FILE_NAME)) {
      return CatalogueFile.read(
          FileContent.of(
              DataSource.of(Path.of(FILE_NAME)), Objects.requireNonNull(in).readAllBytes()));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Where the planner's own entries go. It need not exist. */
  public static Path userFile() {
    return UserFolders.config().resolve(FILE_NAME);
  }

  public Optional<Region> find(String id) {
    return regions.stream().filter(region -> region.id().equalsIgnoreCase(id)).findFirst();
  }

  public Region region(String id) {
    return find(id).orElseThrow(() -> lacks(id, ""));
  }

  /** The error for an unknown id, with what else was tried. */
  public InputException lacks(String id, String besides) {
    String known = regions.stream().map(Region::id).collect(Collectors.joining(", "));
    return new InputException(
        "The catalogue has no region \"" + id + "\"" + besides,
        "Choose from " + known + ", or add yours to " + userFile());
  }

  private Catalogue plus(Catalogue later) {
    return new Catalogue(
        merged(regions, later.regions, Region::id),
        merged(tileSources, later.tileSources, TileSource::name),
        later.regionIndex.or(() -> regionIndex));
  }

  private static <T> List<T> merged(List<T> earlier, List<T> later, Function<T, String> key) {
    var byKey = new LinkedHashMap<String, T>();
    Stream.concat(earlier.stream(), later.stream())
        .forEach(each -> byKey.put(key.apply(each).toLowerCase(Locale.ROOT), each));
    return List.copyOf(byKey.values());
  }

  private static List<Path> jsonFiles(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    } catch (IOException failure) {
      throw InputException.in(folder, "the folder cannot be read", "Check its permissions")
          .from(failure);
    }
  }
}
