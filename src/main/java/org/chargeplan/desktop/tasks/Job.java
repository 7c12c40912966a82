package org.chargeplan.desktop.tasks;

import java.util.function.Consumer;
import javafx.concurrent.Task;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.TimeLeft;

/** One piece of background work, as the UI thread sees it. */
public final class Job {

  private final String title;
  private final Worker worker;
  private volatile boolean cancelled;
  private boolean awaited;

  Job(String title, Consumer<Progress> work) {
    this.title = title;
    worker = new Worker(work);
  }

  public String title() {
    return title;
  }

  /** Its message is the stage with the time left. Cancelling it is {@link #cancel}. */
  public Task<?> task() {
    return worker;
  }

  /** Asks the work to stop. Work that still returns a result has it delivered. */
  public void cancel() {
    cancelled = true;
  }

  public boolean isCancelled() {
    return cancelled;
  }

  /** Marks work that the planner asked for and would miss, so that quitting asks first. */
  public Job awaited() {
    awaited = true;
    return this;
  }

  public boolean isAwaited() {
    return awaited && !cancelled;
  }

  private final class Worker extends Task<Boolean> {
    private final Consumer<Progress> work;

    Worker(Consumer<Progress> work) {
      this.work = work;
      updateTitle(title);
      updateMessage(title);
    }

    @Override
    protected Boolean call() {
      var timeLeft = new TimeLeft();
      work.accept(
          new Progress() {
            @Override
            public void report(String stage, double fraction) {
              updateMessage(
                  stage
                      + timeLeft
                          .at(System.nanoTime(), fraction)
                          .map(left -> ", " + left)
                          .orElse(""));
              updateProgress(fraction, 1);
            }

            @Override
            public boolean isCancelled() {
              return cancelled;
            }
          });
      return true;
    }

    /** A task that JavaFX cancels is interrupted and loses its result, such as the best so far. */
    @Override
    public boolean cancel(boolean mayInterrupt) {
      Job.this.cancel();
      return false;
    }
  }
}
