package org.chargeplan.desktop.shell;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.Application;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.chargeplan.desktop.workspace.Preferences;
import org.jspecify.annotations.Nullable;

/** The operating system's own file dialogs, which start in the folder used last. */
public final class SystemFileDialogs implements FileDialogs {
  private static final String FOLDER_KEY = "folder";

  private final Window owner;
  private final Preferences preferences;

  public SystemFileDialogs(Window owner, Preferences preferences) {
    this.owner = owner;
    this.preferences = preferences;
  }

  @Override
  public Optional<Path> open(String title, FileType type) {
    FileChooser chooser = chooser(title, type);
    chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
    return remembered(chooser.showOpenDialog(owner));
  }

  @Override
  public Optional<Path> save(String title, String suggestedName, FileType type) {
    FileChooser chooser = chooser(title, type);
    chooser.setInitialFileName(suggestedName.replaceAll("[\\\\/:*?\"<>|]", "-"));
    return remembered(chooser.showSaveDialog(owner)).map(file -> withExtension(file, type));
  }

  @Override
  public Optional<Path> folder(String title) {
    var chooser = new DirectoryChooser();
    chooser.setTitle(title);
    lastFolder().ifPresent(chooser::setInitialDirectory);
    return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
  }

  @Override
  public void launch(Path file) {
    // The host's services need an application to belong to, but not one that was launched.
    new Application() {
      @Override
      public void start(Stage unused) {}
    }.getHostServices().showDocument(file.toAbsolutePath().toUri().toString());
  }

  /** The dialog asked about overwriting the name as typed, so no other file may be replaced. */
  private static Path withExtension(Path file, FileType type) {
    String name = file.getFileName().toString();
    Path completed = file.resolveSibling(name + "." + type.extensions().get(0));
    return name.contains(".") || Files.exists(completed) ? file : completed;
  }

  private FileChooser chooser(String title, FileType type) {
    var chooser = new FileChooser();
    chooser.setTitle(title);
    List<String> patterns = type.extensions().stream().map(extension -> "*." + extension).toList();
    chooser
        .getExtensionFilters()
        .add(new FileChooser.ExtensionFilter(type.description(), patterns));
    lastFolder().ifPresent(chooser::setInitialDirectory);
    return chooser;
  }

  private Optional<File> lastFolder() {
    return preferences.get(FOLDER_KEY).map(File::new).filter(File::isDirectory);
  }

  private Optional<Path> remembered(@Nullable File chosen) {
    Optional<Path> file = Optional.ofNullable(chosen).map(File::toPath);
    file.map(Path::getParent).ifPresent(folder -> preferences.put(FOLDER_KEY, folder.toString()));
    return file;
  }
}
