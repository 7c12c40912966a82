package org.chargeplan.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chargeplan.evaluation.DayStore;
import org.chargeplan.evaluation.Evaluator;
import org.chargeplan.evaluation.ObjectiveFunction;
import org.chargeplan.evaluation.Paired;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Simulator;

/** Policies or layouts on the same days. The first is the one that the others are set against. */
public record Comparison(List<Run> runs) {
  /** Each layout, by its name, under each policy. */
  public static Comparison run(
      Scenario scenario,
      List<Policy> policies,
      Map<String, Layout> layouts,
      DayStore store,
      Workers workers,
      Progress progress) {
    int count = policies.size() * layouts.size();
    if (count < 2) {
      throw new InputException(
          "There is only one thing to compare", "Name at least two policies or two layouts");
    }
    var runs = new ArrayList<Run>();
    Evaluator own = Evaluator.of(Simulator.of(scenario, progress.part(0, 0)), workers, store);
    for (Policy policy : policies) {
      Evaluator evaluator = own.under(policy);
      layouts.forEach(
          (name, layout) -> {
            String label =
                layouts.size() == 1
                    ? policy.key()
                    : policies.size() == 1 ? name : name + " under " + policy.key();
            runs.add(
                Run.of(
                    label,
                    evaluator,
                    layout,
                    Optional.empty(),
                    Run.step(progress, runs.size(), count, label)));
          });
    }
    return new Comparison(List.copyOf(runs));
  }

  public Run baseline() {
    return runs.get(0);
  }

  public Paired againstBaseline(Run run) {
    return new Paired(baseline().days(), run.days());
  }

  /** From the best by the objective to the worst. */
  public List<Run> ranked() {
    var objective = ObjectiveFunction.against(baseline().scenario(), baseline().days());
    return runs.stream()
        .sorted(Comparator.comparingDouble(run -> objective.rank(run.layout(), run.mean())))
        .toList();
  }
}
