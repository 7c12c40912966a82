package org.chargeplan.desktop.documents;

import java.util.List;
import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.tasks.Job;
import org.chargeplan.desktop.tasks.Notices;
import org.chargeplan.desktop.ui.Ui;

/** Closes the window, after asking about work under way and then about work that is not saved. */
final class Quitting {
  private static final ButtonType WAIT =
      new ButtonType("Quit when done", ButtonBar.ButtonData.OK_DONE);
  private static final ButtonType NOW = new ButtonType("Quit now", ButtonBar.ButtonData.LEFT);

  private final Workbench bench;
  private final Documents documents;
  private boolean waiting;

  Quitting(Workbench bench, Documents documents) {
    this.bench = bench;
    this.documents = documents;
    // Later, so that the outcome of the job that has just ended is known.
    bench.tasks().running().addListener((Observable changed) -> Platform.runLater(this::goOn));
  }

  void start() {
    waiting = false;
    List<String> titles = awaited();
    ButtonType answer =
        titles.isEmpty()
            ? NOW
            : bench
                .owned(
                    Ui.question(
                        "ChargePlan is still at work",
                        String.join("\n", titles) + "\n\nThis is lost if you quit now.",
                        WAIT,
                        NOW,
                        Ui.CANCEL))
                .showAndWait()
                .orElse(Ui.CANCEL);
    if (answer.equals(NOW)) {
      documents.whenSafe(bench.stage()::hide);
    } else if (answer.equals(WAIT)) {
      waiting = true;
      bench.notices().dismiss();
      goOn();
    }
  }

  private void goOn() {
    if (waiting && awaited().isEmpty()) {
      waiting = false;
      // The planner must get to read why the work failed.
      if (bench
          .notices()
          .currentProperty()
          .get()
          .filter(notice -> notice.level() == Notices.Level.FAILURE)
          .isEmpty()) {
        documents.whenSafe(bench.stage()::hide);
      }
    }
  }

  private List<String> awaited() {
    return bench.tasks().running().stream().filter(Job::isAwaited).map(Job::title).toList();
  }
}
