package org.chargeplan.desktop.shell;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.Observable;
import javafx.concurrent.Task;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.chargeplan.desktop.tasks.Job;
import org.chargeplan.desktop.tasks.Tasks;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.desktop.workspace.Workspace;
import org.controlsfx.control.PopOver;
import org.controlsfx.control.TaskProgressView;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The foot of the window: what is generated rather than real, and the work under way. */
final class StatusBar extends HBox {
  private final HBox work = Ui.row();

  StatusBar(Workspace workspace, Tasks tasks) {
    var generated = Ui.withId("generated-notice", new Label("", new FontIcon(Feather.INFO)));
    generated.setMinWidth(USE_PREF_SIZE);
    Ui.watch(
        () -> {
          Optional<String> notice = workspace.scenario().inputs().generatedNotice();
          generated.setText(notice.orElse(""));
          generated.setVisible(notice.isPresent());
        },
        workspace.scenarioProperty());
    tasks.running().addListener((Observable changed) -> show(tasks.running()));
    getChildren().addAll(generated, new Spacer(), work, allJobs(tasks));
    getStyleClass().add("status-line");
  }

  /** Leads to every job, each with its own progress and button to cancel, if there are several. */
  private static Node allJobs(Tasks tasks) {
    var list = new TaskProgressView<Task<?>>();
    PopOver popOver = Ui.popOver(list, PopOver.ArrowLocation.BOTTOM_RIGHT);
    Hyperlink link = Ui.withId("all-jobs", Ui.link("", () -> {}));
    link.setOnAction(event -> popOver.show(link));
    Ui.show(link, false);
    tasks
        .running()
        .addListener(
            (Observable changed) -> {
              list.getTasks().setAll(tasks.running().stream().map(Job::task).toList());
              link.setText(tasks.running().size() + " tasks");
              Ui.show(link, tasks.running().size() > 1);
              if (tasks.running().isEmpty()) {
                popOver.hide();
              }
            });
    return link;
  }

  /** The oldest job is the one that the planner is waiting for. */
  private void show(List<Job> jobs) {
    Optional<Job> oldest = jobs.stream().filter(job -> !job.isCancelled()).findFirst();
    if (oldest.equals(work.getUserData())) {
      return;
    }
    work.setUserData(oldest);
    work.getChildren().clear();
    oldest.ifPresent(
        job -> {
          var stage = new Label();
          stage.textProperty().bind(job.task().messageProperty());
          var bar = new ProgressBar();
          bar.getStyleClass().add(Styles.SMALL);
          bar.progressProperty().bind(job.task().progressProperty());
          work.getChildren()
              .addAll(
                  stage,
                  bar,
                  Ui.withId(
                      "cancel-job",
                      Ui.iconButton("Cancel: " + job.title(), Feather.X, job::cancel)));
        });
  }
}
