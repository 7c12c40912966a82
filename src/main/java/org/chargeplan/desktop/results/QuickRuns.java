package org.chargeplan.desktop.results;

import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.chargeplan.demand.Day;
import org.chargeplan.desktop.tasks.Simulators;
import org.chargeplan.evaluation.Paired;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.simulation.Figures;

/**
 * Simulates plans on the few days that suit an answer after each edit, and remembers the latest.
 */
public final class QuickRuns {
  private static final int USUAL_DAYS = 100;
  private static final int LEAST_DAYS = 5;

  /** With the baselines and the plans before remembered, an edit costs one run of the days. */
  private static final int MOST_REMEMBERED = 32;

  private record Run(Scenario essence, List<Day> days, List<Figures> figures) {}

  private final Simulators simulators;
  private final Deque<Run> remembered = new ConcurrentLinkedDeque<>();

  public QuickRuns(Simulators simulators) {
    this.simulators = simulators;
  }

  /** The days on which plans of this scenario are set against each other. */
  public List<Day> daysOf(Scenario scenario, Progress progress) {
    return Simulators.quickDays(simulators.of(scenario, progress), USUAL_DAYS, LEAST_DAYS);
  }

  /** Two plans for the same data, on the days of the second. */
  public Paired paired(Scenario before, Scenario after, Progress progress) {
    List<Day> days = daysOf(after, progress);
    List<Figures> own = run(after, days, progress.part(0, 0.5));
    return new Paired(run(before, days, progress.part(0.5, 1)), own);
  }

  private List<Figures> run(Scenario scenario, List<Day> days, Progress progress) {
    Scenario essence = Simulators.essence(scenario);
    // Earlier data may be large, and is never compared with.
    remembered.removeIf(run -> !run.essence().inputs().equals(essence.inputs()));
    Run run =
        remembered.stream()
            .filter(each -> each.days().equals(days) && each.essence().equals(essence))
            .findFirst()
            .orElseGet(
                () ->
                    new Run(
                        essence,
                        days,
                        simulators
                            .of(essence, progress)
                            .withFastSolver()
                            .run(List.of(essence.layout()), days, Workers.allCores(), progress)
                            .get(0)));
    remembered.remove(run);
    remembered.addFirst(run);
    if (remembered.size() > MOST_REMEMBERED) {
      remembered.pollLast();
    }
    return run.figures();
  }
}
