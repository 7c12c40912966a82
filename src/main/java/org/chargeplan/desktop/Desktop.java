package org.chargeplan.desktop;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import org.chargeplan.desktop.documents.Documents;
import org.chargeplan.desktop.shell.SystemFileDialogs;
import org.chargeplan.desktop.workspace.Preferences;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.UserFolders;
import org.chargeplan.scenario.Scenario;

/** Opens the window. Not an {@link Application}, which cannot start from the class path. */
public final class Desktop {
  /** Held here because the logging system forgets the filter of a logger that nobody holds. */
  private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

  private Desktop() {}

  /**
   * Shows the window, and returns when it has been closed.
   *
   * @param load reads the first scenario, in the background
   * @param file the scenario file that it reads, if any
   */
  public static void open(Function<Progress, Scenario> load, Optional<Path> file) {
    run(documents -> documents.start(load, file));
  }

  /** The same for a start that asks for nothing: the study that was open last comes first. */
  public static void resume(Function<Progress, Scenario> otherwise) {
    run(documents -> documents.resume(otherwise));
  }

  private static void run(Consumer<Documents> start) {
    var closed = new CompletableFuture<Boolean>();
    startToolkit(
        () -> {
          try {
            var stage = new Stage();
            stage.getIcons().add(new Image(Desktop.class.getResourceAsStream("icon.png")));
            // Later, so that everything else that listens for the closing has been told.
            stage.setOnHidden(event -> Platform.runLater(() -> closed.complete(true)));
            Documents documents = show(stage);
            start.accept(documents);
            if (System.getProperty("os.name").startsWith("Mac")) {
              FinderEvents.openWith(documents::open);
            }
          } catch (RuntimeException | Error failure) {
            closed.completeExceptionally(failure);
          }
        });
    try {
      closed.join();
    } finally {
      Platform.exit();
    }
  }

  private static Documents show(Stage stage) {
    var preferences = new Preferences(UserFolders.config().resolve("window.properties"));
    var window =
        new MainWindow(
            stage,
            preferences,
            new SystemFileDialogs(stage, preferences),
            UserFolders.data().resolve("recovery"));
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) -> window.bench().notices().failed("That did not work", failure));
    WindowSize.restore(stage, preferences);
    stage.show();
    return window.documents();
  }

  private static void startToolkit(Runnable onStarted) {
    // Tiles and exported charts use AWT's images; its windows must not compete with ours.
    System.setProperty("java.awt.headless", "true");
    // JavaFX works from the class path, but would warn about it at every start.
    TOOLKIT_LOG.setFilter(
        entry ->
            !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
    try {
      Platform.startup(onStarted);
    } catch (UnsupportedOperationException noDisplay) {
      throw new InputException(
              "The window cannot open (" + noDisplay.getMessage() + ")",
              "Run ChargePlan on a desktop, or use a command: chargeplan --help lists them")
          .from(noDisplay);
    }
  }
}
