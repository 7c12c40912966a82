package org.chargeplan.desktop.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.chargeplan.desktop.tasks.Derived;
import org.chargeplan.desktop.tasks.Simulators;
import org.chargeplan.desktop.tasks.Tasks;
import org.chargeplan.desktop.workspace.Workspace;
import org.chargeplan.evaluation.Paired;
import org.chargeplan.evaluation.Unworkable;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figures;
import org.chargeplan.simulation.Simulator;

/** Measures the plan after each edit, beside the same fleet with no new chargers. */
public final class WhatIf {
  /**
   * The figures of a plan.
   *
   * @param unworkable if present, it is all that may be said of them
   */
  public record Outcome(
      Paired againstNone, Optional<Unworkable> unworkable, List<String> warnings) {
    Figures mean() {
      return Figures.mean(againstNone.after());
    }
  }

  private final Simulators simulators;
  private final QuickRuns runs;
  private final Derived<Scenario, Outcome> outcome;
  private Optional<Scenario> latest = Optional.empty();
  private Optional<Scenario> previous = Optional.empty();

  public WhatIf(Workspace workspace, Tasks tasks, Simulators simulators, QuickRuns runs) {
    this.simulators = simulators;
    this.runs = runs;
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

  /**
   * Before the last edit that could change a day; empty at first, and when the data has changed.
   */
  Optional<Scenario> previous() {
    return previous;
  }

  void retry() {
    outcome.retry();
  }

  private void follow(Scenario scenario) {
    Scenario now = Simulators.essence(scenario);
    if (!latest.equals(Optional.of(now))) {
      previous = latest.filter(earlier -> earlier.inputs().equals(now.inputs()));
      latest = Optional.of(now);
      outcome.ask(now);
    }
  }

  private Outcome measure(Scenario now, Progress progress) {
    Simulator simulator = simulators.of(now, progress);
    Paired paired = runs.paired(now.withLayout(Layout.NONE), now, progress);
    return new Outcome(
        paired,
        Unworkable.of(simulator, now.layout(), List.of(paired.before(), paired.after())),
        Stream.concat(
                simulator.warnings(runs.daysOf(now, progress)).stream(),
                simulator.fleetWarnings(paired.after()).stream())
            .toList());
  }
}
