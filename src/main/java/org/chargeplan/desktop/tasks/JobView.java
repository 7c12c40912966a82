package org.chargeplan.desktop.tasks;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.concurrent.Task;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.chargeplan.desktop.ui.Ui;

/**
 * The stage, the progress and the time left of a job, with a button to cancel. Hidden without one.
 */
public final class JobView extends VBox {
  public JobView(ObservableValue<Optional<Job>> job) {
    super(4);
    getStyleClass().add("job");
    ObservableValue<Task<?>> task =
        job.map(running -> running.<Task<?>>map(Job::task).orElse(null));
    var stage = new Label();
    stage.getStyleClass().add("hint");
    stage.textProperty().bind(task.flatMap(Task::messageProperty));
    var bar = new ProgressBar();
    bar.setMaxWidth(Double.MAX_VALUE);
    // Not indeterminate without a job: that would keep animating while hidden.
    bar.progressProperty().bind(task.flatMap(Task::progressProperty).orElse(0.0));
    HBox.setHgrow(bar, Priority.ALWAYS);
    Button cancel =
        Ui.button("Cancel", () -> job.getValue().ifPresent(Job::cancel), Styles.SMALL, "cancel");
    getChildren().addAll(stage, Ui.row(bar, cancel));
    Ui.watch(() -> Ui.show(this, job.getValue().isPresent()), job);
  }
}
