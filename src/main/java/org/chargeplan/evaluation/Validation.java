package org.chargeplan.evaluation;

import java.util.List;
import org.chargeplan.demand.Day;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figures;
import org.chargeplan.simulation.Simulator;

/** A layout, the k-means layout and no new chargers, on the same days that no search has seen. */
public record Validation(
    List<Day> days, List<Figures> best, List<Figures> kmeans, List<Figures> none) {

  public static Validation of(
      Simulator simulator, Layout best, Layout kmeans, Workers workers, Progress progress) {
    List<Day> days = simulator.validationDays();
    List<List<Figures>> runs =
        simulator
            .withFastSolver()
            .run(
                List.of(best, kmeans, Layout.NONE),
                days,
                workers,
                progress.named("Checking on fresh days"));
    return new Validation(days, runs.get(0), runs.get(1), runs.get(2));
  }

  public Paired againstKmeans() {
    return new Paired(kmeans, best);
  }

  public Paired againstNone() {
    return new Paired(none, best);
  }
}
