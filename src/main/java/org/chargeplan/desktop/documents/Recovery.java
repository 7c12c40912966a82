package org.chargeplan.desktop.documents;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.desktop.workspace.StudyResults;
import org.chargeplan.platform.InputException;
import org.chargeplan.scenario.Scenario;

/** Keeps a draft while there is unsaved work, and offers back one that a crash left behind. */
final class Recovery {
  private static final Duration QUIET_TIME = Duration.millis(700);
  private static final int CLOSING_PATIENCE_S = 3;
  private static final ButtonType RECOVER = new ButtonType("Recover", ButtonBar.ButtonData.OK_DONE);
  private static final ButtonType DISCARD = new ButtonType("Discard", ButtonBar.ButtonData.LEFT);
  private static final ButtonType LATER =
      new ButtonType("Ask next time", ButtonBar.ButtonData.CANCEL_CLOSE);

  @FunctionalInterface
  private interface DiskWork {
    void run() throws IOException;
  }

  private final Workbench bench;
  private final Drafts drafts;

  /** One thread keeps the writes in order. */
  private final ExecutorService disk = Executors.newSingleThreadExecutor();

  private boolean warned;

  Recovery(Workbench bench, Path folder) {
    this.bench = bench;
    drafts = new Drafts(folder);
    var quiet = new PauseTransition(QUIET_TIME);
    quiet.setOnFinished(event -> onDisk(update()));
    Ui.watch(
        quiet::playFromStart,
        bench.workspace().scenarioProperty(),
        bench.workspace().resultsProperty(),
        bench.workspace().dirtyProperty());
    bench
        .stage()
        .addEventHandler(
            WindowEvent.WINDOW_HIDDEN,
            event -> {
              onDisk(drafts::discardOwn);
              finishWriting();
            });
  }

  /**
   * Asks about the newest abandoned draft, if there is one.
   *
   * @param recover opens a draft, and runs its second argument if that succeeded
   */
  void offer(BiConsumer<Drafts.Abandoned, Runnable> recover) {
    onDisk(
        () ->
            drafts
                .newestAbandoned()
                .ifPresent(left -> Platform.runLater(() -> ask(left, recover))));
  }

  private void ask(Drafts.Abandoned left, BiConsumer<Drafts.Abandoned, Runnable> recover) {
    String what =
        left.origin()
            .map(file -> "Your changes to " + file.getFileName())
            .orElse("Your last changes");
    Alert question =
        Ui.question(
            "Recover unsaved work?",
            what + " were not saved when ChargePlan last stopped.",
            RECOVER,
            DISCARD,
            LATER);
    ButtonType answer = bench.owned(question).showAndWait().orElse(LATER);
    if (answer.equals(DISCARD)) {
      onDisk(() -> drafts.discard(left.draft()));
    } else if (answer.equals(RECOVER)) {
      recover.accept(
          left,
          () -> {
            DiskWork keepOwn = update();
            onDisk(
                () -> {
                  keepOwn.run();
                  drafts.discard(left.draft());
                });
          });
    }
  }

  private DiskWork update() {
    Scenario scenario = bench.workspace().scenario();
    StudyResults results = bench.workspace().results();
    Optional<Path> origin = bench.workspace().fileProperty().get();
    return bench.workspace().dirtyProperty().get()
        ? () -> drafts.keep(scenario, results, origin)
        : drafts::discardOwn;
  }

  private void onDisk(DiskWork work) {
    if (disk.isShutdown()) {
      return;
    }
    disk.execute(
        () -> {
          try {
            work.run();
          } catch (IOException | InputException failure) {
            Platform.runLater(() -> warnOnce(failure));
          }
        });
  }

  /** The process ends with the window, and a draft that was given up must not outlive it. */
  private void finishWriting() {
    disk.shutdown();
    try {
      var unused = disk.awaitTermination(CLOSING_PATIENCE_S, TimeUnit.SECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void warnOnce(Exception failure) {
    if (!warned) {
      warned = true;
      bench
          .notices()
          .warn(
              "Unsaved work cannot be protected against a crash",
              "Save often. The recovery folder cannot be used: " + failure.getMessage());
    }
  }
}
