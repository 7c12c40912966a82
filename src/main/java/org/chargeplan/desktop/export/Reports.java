package org.chargeplan.desktop.export;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.siting.search.Method;
import org.chargeplan.siting.search.SearchResult;
import org.chargeplan.study.PlanEvidence;
import org.chargeplan.study.Recommendation;

/** Prepares the report on the plan, for the Export menu and the studies page alike. */
public final class Reports {
  private final Function<Scenario, Optional<SearchResult>> searchOf;

  /** The function gives the search that found a scenario's plan, if the window still has it. */
  public Reports(Function<Scenario, Optional<SearchResult>> searchOf) {
    this.searchOf = searchOf;
  }

  /** Call this on the UI thread, and its result off it. An empty plan is first searched for. */
  public BiFunction<Workers, Progress, PlanEvidence> on(Scenario scenario) {
    Optional<SearchResult> search = searchOf.apply(scenario);
    return (workers, progress) -> {
      Simulator simulator = Simulator.of(scenario, progress.part(0, 0));
      return search
          .map(
              found ->
                  PlanEvidence.of(
                      Recommendation.of(simulator, found, workers, progress.part(0, 0.3)),
                      workers,
                      progress.part(0.3, 1)))
          .orElseGet(
              () -> PlanEvidence.of(simulator, scenario.layout(), Method.AUTO, workers, progress));
    };
  }
}
