package org.chargeplan.desktop.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the planner for a file. Tests cannot click in the system's dialogs, and replace them. */
public interface FileDialogs {
  /**
   * A kind of file on offer.
   *
   * @param extensions without the dot; the first is added to a name saved without one
   */
  record FileType(String description, List<String> extensions) {
    public static FileType of(String description, String... extensions) {
      return new FileType(description, List.of(extensions));
    }
  }

  Optional<Path> open(String title, FileType type);

  Optional<Path> save(String title, String suggestedName, FileType type);

  Optional<Path> folder(String title);

  /** Hands a file or a folder to the program that the system opens it with. */
  void launch(Path file);
}
