package org.chargeplan.desktop.tasks;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.chargeplan.platform.Progress;

/** Runs slow work off the UI thread, and hands its outcome back on that thread. */
public final class Tasks {
  private final Notices notices;
  private final ObservableList<Job> running = FXCollections.observableArrayList();
  private final ObservableList<Job> runningView = FXCollections.unmodifiableObservableList(running);
  private boolean closed;

  public Tasks(Notices notices) {
    this.notices = notices;
  }

  /** The jobs under way, oldest first. The status bar shows them, with a button to cancel. */
  public ObservableList<Job> running() {
    return runningView;
  }

  /**
   * Starts work whose failure is shown as a notice.
   *
   * @param title such as "Saving the scenario"
   */
  public <T> Job run(String title, Function<Progress, T> work, Consumer<T> onDone) {
    return run(title, work, onDone, failure -> notices.failed(title + " failed", failure));
  }

  /** Starts work whose failure, a {@link CancellationException} included, the caller deals with. */
  public <T> Job run(
      String title, Function<Progress, T> work, Consumer<T> onDone, Consumer<Throwable> onFailure) {
    var outcome = new AtomicReference<Runnable>(() -> {});
    var job =
        new Job(
            title,
            progress -> {
              try {
                T result = work.apply(progress);
                outcome.set(() -> onDone.accept(result));
              } catch (RuntimeException | Error failure) {
                outcome.set(() -> onFailure.accept(failure));
              }
            });
    job.task().setOnSucceeded(event -> deliver(job, Objects.requireNonNull(outcome.get())));
    running.add(job);
    var thread = new Thread(job.task(), "chargeplan-task");
    thread.setDaemon(true);
    thread.start();
    return job;
  }

  /** Cancels everything, and drops the outcomes: the window is going away. */
  public void close() {
    closed = true;
    running.forEach(Job::cancel);
  }

  private void deliver(Job job, Runnable outcome) {
    running.remove(job);
    if (!closed) {
      outcome.run();
    }
  }
}
