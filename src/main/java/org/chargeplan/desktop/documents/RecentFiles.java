package org.chargeplan.desktop.documents;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.chargeplan.desktop.workspace.Preferences;

/** The scenario files used last, newest first. */
final class RecentFiles {
  private static final String KEY = "recent";
  private static final String LAST_OPEN_KEY = "last-open";
  private static final int MOST = 8;

  private final Preferences preferences;
  private final ObservableList<Path> files = FXCollections.observableArrayList();

  RecentFiles(Preferences preferences) {
    this.preferences = preferences;
    preferences.get(KEY).orElse("").lines().flatMap(RecentFiles::asPath).forEach(files::add);
  }

  ObservableList<Path> files() {
    return files;
  }

  void add(Path file) {
    files.setAll(
        Stream.concat(Stream.of(file.toAbsolutePath().normalize()), files.stream())
            .distinct()
            .limit(MOST)
            .toList());
    preferences.put(KEY, files.stream().map(Path::toString).collect(Collectors.joining("\n")));
  }

  /** Empty if what was open last had no file, as a sample has none. */
  Optional<Path> lastOpen() {
    return preferences
        .get(LAST_OPEN_KEY)
        .map(name -> name.lines().flatMap(RecentFiles::asPath))
        .orElseGet(files::stream)
        .findFirst();
  }

  void setLastOpen(Optional<Path> file) {
    preferences.put(LAST_OPEN_KEY, file.map(path -> path.toAbsolutePath().toString()).orElse(""));
  }

  /** A name stored under one locale may be impossible under another. */
  private static Stream<Path> asPath(String name) {
    try {
      return Stream.of(Path.of(name));
    } catch (InvalidPathException impossible) {
      return Stream.empty();
    }
  }
}
