package org.chargeplan.desktop.tasks;

import java.util.function.Consumer;
import javafx.concurrent.Task;
import org.chargeplan.platform.Progress;

/** One piece of background work, as the UI thread sees it. */
public final class Job {
  /** An estimate from less than this is mostly the warming up of the JVM. */
  private static final double LEAST_FRACTION_FOR_ESTIMATE = 0.03;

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

  /** The stage, followed by such as "about 20 s left" once that can be said. */
  static String words(String stage, double fraction, double elapsedS) {
    if (!(fraction >= LEAST_FRACTION_FOR_ESTIMATE && fraction < 1) || elapsedS < 1) {
      return stage;
    }
    double leftS = elapsedS * (1 - fraction) / fraction;
    String left =
        leftS < 90 ? 5 * (long) Math.ceil(leftS / 5) + " s" : Math.round(leftS / 60) + " min";
    return stage + ", about " + left + " left";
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
      long startedNs = System.nanoTime();
      work.accept(
          new Progress() {
            @Override
            public void report(String stage, double fraction) {
              updateMessage(words(stage, fraction, (System.nanoTime() - startedNs) / 1e9));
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
