package org.chargeplan.desktop;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.chargeplan.files.ScenarioFile;

/**
 * On macOS a double-clicked scenario is no argument, but an event sent to the running program.
 * JavaFX has no public way to hear it, and AWT's needs AWT's own windows, so this asks Glass.
 */
final class FinderEvents {
  private FinderEvents() {}

  /** Call this on the UI thread. The event that launched the program is then delivered too. */
  static void openWith(Consumer<Path> open) {
    Application glass = Application.GetApplication();
    Application.EventHandler toolkits = glass.getEventHandler();
    glass.setEventHandler(
        new Application.EventHandler() {
          @Override
          public void handleOpenFilesAction(Application app, long time, String[] files) {
            // The name of the main class arrives here as well.
            Stream.of(files)
                .filter(file -> file.endsWith(ScenarioFile.EXTENSION))
                .findFirst()
                .ifPresent(file -> Platform.runLater(() -> open.accept(Path.of(file))));
          }

          @Override
          public void handleQuitAction(Application app, long time) {
            toolkits.handleQuitAction(app, time);
          }
        });
  }
}
