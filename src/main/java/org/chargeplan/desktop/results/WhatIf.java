package org.chargeplan.desktop.results;

import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.chargeplan.demand.Day;
import org.chargeplan.desktop.tasks.Derived;
import org.chargeplan.desktop.tasks.Simulators;
import org.chargeplan.desktop.tasks.Tasks;
import org.chargeplan.desktop.workspace.Workspace;
import org.chargeplan.evaluation.Paired;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figures;
import org.chargeplan.simulation.Simulator;

/** Measures the plan after each edit: against no new chargers, and against the plan before. */
public final class WhatIf {
  private static final int USUAL_DAYS = 100;
  private static final int LEAST_DAYS = 5;

  /** With the plan before and the empty one remembered, an edit costs one run of the days. */
  private static final int MOST_REMEMBERED = 24;

  /**
   * The figures of a plan.
   *
   * @param againstPrevious empty for the first plan, and when the data itself has changed
   */
  public record Outcome(
      Layout layout, Paired againstNone, Optional<Paired> againstPrevious, List<String> warnings) {
    Figures mean() {
      return Figures.mean(againstNone.after());
    }
  }

  private record Question(Scenario now, Optional<Scenario> before) {}

  private record Run(Scenario essence, List<Day> days, List<Figures> figures) {}

  private final Simulators simulators;
  private final Derived<Question, Outcome> outcome;
  private final Deque<Run> remembered = new ConcurrentLinkedDeque<>();
  private Optional<Scenario> latest = Optional.empty();

  public WhatIf(Workspace workspace, Tasks tasks, Simulators simulators) {
    this.simulators = simulators;
    outcome = new Derived<>(tasks, "Simulating the plan", this::measure);
    workspace.scenarioProperty().addListener((source, before, scenario) -> follow(scenario));
    workspace.onOpened(
        () -> {
          latest = Optional.empty();
          follow(workspace.scenario());
        });
  }

  public ReadOnlyObjectProperty<Derived.State<Outcome>> stateProperty() {
    return outcome.stateProperty();
  }

  /** Empty from the moment of an edit until its own figures are there. */
  public Optional<Outcome> outcome() {
    return outcome.value();
  }

  /** The days on which plans are set against each other. */
  public static List<Day> daysOf(Simulator simulator) {
    return Simulators.quickDays(simulator, USUAL_DAYS, LEAST_DAYS);
  }

  void retry() {
    outcome.retry();
  }

  private void follow(Scenario scenario) {
    Scenario now = Simulators.essence(scenario);
    if (!latest.equals(Optional.of(now))) {
      Optional<Scenario> before = latest.filter(earlier -> earlier.inputs().equals(now.inputs()));
      latest = Optional.of(now);
      outcome.ask(new Question(now, before));
    }
  }

  private Outcome measure(Question question, Progress progress) {
    Scenario now = question.now();
    // Earlier data may be large, and is never compared with.
    remembered.removeIf(run -> !run.essence().inputs().equals(now.inputs()));
    Simulator simulator = simulators.of(now, progress);
    List<Day> days = daysOf(simulator);
    List<Figures> figures = run(now, days, progress.part(0, 0.5));
    List<Figures> none = run(now.withLayout(Layout.NONE), days, progress.part(0.5, 1));
    Optional<Paired> againstPrevious =
        question
            .before()
            .flatMap(before -> runIfPossible(before, days, progress.silent()))
            .map(earlier -> new Paired(earlier, figures));
    return new Outcome(
        now.layout(), new Paired(none, figures), againstPrevious, simulator.warnings(days));
  }

  /** The edit may be the very one that mended the plan before. */
  private Optional<List<Figures>> runIfPossible(
      Scenario essence, List<Day> days, Progress progress) {
    try {
      return Optional.of(run(essence, days, progress));
    } catch (InputException broken) {
      return Optional.empty();
    }
  }

  private List<Figures> run(Scenario essence, List<Day> days, Progress progress) {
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
