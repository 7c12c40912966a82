package org.chargeplan.cli;

import java.util.ServiceLoader;
import org.chargeplan.evaluation.DayRunner;
import org.chargeplan.evaluation.DayStore;
import org.chargeplan.evaluation.Evaluator;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.simulation.Simulator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whether a study goes on from the days that earlier calls simulated. */
final class StoreOption {
  @Option(
      names = "--afresh",
      description = "Simulates everything again, even what an earlier call finished.")
  private boolean afresh;

  private @Nullable DayStore store;

  DayStore store() {
    if (store == null) {
      // The optional Spark build brings a runner of its own.
      DayRunner runner =
          ServiceLoader.load(DayRunner.class).findFirst().orElse(DayRunner.ON_THREADS);
      store = (afresh ? DayStore.usual().afresh() : DayStore.usual()).on(runner);
    }
    return store;
  }

  Evaluator evaluator(Scenario scenario, Workers workers, Progress progress) {
    return Evaluator.of(Simulator.of(scenario, progress), workers, store());
  }

  /** After a stop. */
  void noteWhatIsKept(Terminal terminal) {
    terminal.note(
        store().keptAll()
            ? "The same command goes on from here."
            : "The simulated days could not be kept.");
  }
}
