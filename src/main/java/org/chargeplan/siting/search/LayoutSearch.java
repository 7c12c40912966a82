package org.chargeplan.siting.search;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.simulation.Simulator;

/** Finds where to build. Pins, exclusions, site limits, grid limits and the budget all hold. */
public final class LayoutSearch {
  private LayoutSearch() {}

  /**
   * Runs a search. The result is the same on any number of threads. If it is cancelled, it returns
   * the best layout so far.
   *
   * @param listener is told of each layout that was simulated, on the calling thread
   */
  public static SearchResult run(
      Simulator given,
      Method method,
      Workers workers,
      Progress progress,
      Consumer<ConvergencePoint> listener) {
    Simulator simulator = given.withFastSolver();
    var room = new LayoutSpace(simulator);
    progress.report("Placing the k-means baseline", 0);
    var trail = new SearchHistory(room, KMeans.plan(simulator, room), listener);
    try {
      if (room.toPlace() > 0 && room.siteCount() > 0) {
        switch (method) {
          case AUTO -> new AutoSearch(simulator, room, trail, workers, progress).run();
          case RBF -> new RbfSearch(simulator, room, trail).run(workers, progress);
        }
      }
      return trail.result(method, false);
    } catch (CancellationException cancelled) {
      return trail.result(method, true);
    }
  }
}
