package org.chargeplan.desktop.assignment;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.chargeplan.demand.Day;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.tasks.Derived;
import org.chargeplan.desktop.tasks.Simulators;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.desktop.workspace.Workspace;
import org.chargeplan.scenario.Scenario;

/** The decision time on show. It is solved in the background, and again after each edit. */
final class AssignmentModel {
  static final List<Duration> LIMITS = Stream.of(1, 5, 30).map(Duration::ofSeconds).toList();

  private record Question(Scenario scenario, Day day, double timeS, Duration limit) {}

  private final Workspace workspace;
  private final Supplier<Day> day;
  private final DoubleSupplier timeS;
  private final DoubleConsumer seek;
  private final Derived<Question, Decision> decision;
  private final BooleanProperty open = new SimpleBooleanProperty();
  private final ObjectProperty<Duration> limit = new SimpleObjectProperty<>(LIMITS.get(1));

  /** The day and the time are the playback's, which moves along from one decision to the next. */
  AssignmentModel(Workbench bench, Supplier<Day> day, DoubleSupplier timeS, DoubleConsumer seek) {
    workspace = bench.workspace();
    this.day = day;
    this.timeS = timeS;
    this.seek = seek;
    decision =
        new Derived<>(
            bench.tasks(),
            "Assigning vehicles to plugs",
            (question, progress) ->
                Decision.at(
                    bench.simulators().of(question.scenario(), progress),
                    question.scenario().layout(),
                    question.day(),
                    question.timeS(),
                    question.limit()));
    // Otherwise an edit could make another time the busiest, and nothing would be comparable.
    Ui.watch(
        () -> decision().ifPresent(shown -> seek.accept(60 * shown.timeMin())),
        decision.stateProperty());
    Ui.watch(this::ask, open, limit, workspace.scenarioProperty());
    workspace.onOpened(this::ask);
  }

  /** Nothing is solved while this is off. */
  BooleanProperty openProperty() {
    return open;
  }

  ObjectProperty<Duration> limitProperty() {
    return limit;
  }

  ReadOnlyObjectProperty<Derived.State<Decision>> stateProperty() {
    return decision.stateProperty();
  }

  Optional<Decision> decision() {
    return decision.value();
  }

  void step(int steps) {
    decision()
        .flatMap(shown -> shown.neighbour(steps))
        .ifPresent(
            timeMin -> {
              seek.accept(60 * timeMin);
              ask();
            });
  }

  void retry() {
    decision.retry();
  }

  private void ask() {
    if (open.get() && workspace.isOpen()) {
      decision.ask(
          new Question(
              Simulators.essence(workspace.scenario()),
              day.get(),
              timeS.getAsDouble(),
              limit.get()));
    } else {
      decision.clear();
    }
  }
}
