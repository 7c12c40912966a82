package org.chargeplan.siting.search;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.chargeplan.evaluation.Evaluator;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.siting.space.LayoutSpace;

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
      Evaluator given, Method method, Progress progress, Consumer<ConvergencePoint> listener) {
    Evaluator evaluator = given.withFastSolver();
    Simulator simulator = evaluator.simulator();
    var space = new LayoutSpace(simulator.scenario(), simulator.rules().travel());
    progress.report("Placing the baselines", 0);
    Layout kmeans = space.layout(KMeans.plan(simulator.scenario().settings(), simulator, space));
    Layout atDepots = new AtDepots(simulator).like(kmeans);
    // With no depot on the network, that rule places nothing.
    var history =
        new SearchHistory(
            evaluator,
            kmeans,
            space.hasBudget() || atDepots.chargers() == kmeans.chargers() ? atDepots : kmeans,
            listener);
    try {
      if (space.toPlace() > 0 && space.siteCount() > 0) {
        switch (method) {
          case AUTO -> new AutoSearch(evaluator, space, history).run(progress);
          case RBF -> new RbfSearch(evaluator, space, history).run(progress);
        }
      }
      return history.result(method, false);
    } catch (CancellationException cancelled) {
      return history.result(method, true);
    }
  }

  public static SearchResult run(
      Simulator simulator,
      Method method,
      Workers workers,
      Progress progress,
      Consumer<ConvergencePoint> listener) {
    return run(Evaluator.of(simulator, workers), method, progress, listener);
  }
}
