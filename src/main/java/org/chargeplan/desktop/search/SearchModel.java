package org.chargeplan.desktop.search;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.tasks.Derived;
import org.chargeplan.desktop.tasks.Job;
import org.chargeplan.desktop.tasks.Simulators;
import org.chargeplan.desktop.workspace.Names;
import org.chargeplan.desktop.workspace.Workspace;
import org.chargeplan.evaluation.Validation;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.siting.search.ConvergencePoint;
import org.chargeplan.siting.search.KMeans;
import org.chargeplan.siting.search.LayoutSearch;
import org.chargeplan.siting.search.Method;
import org.chargeplan.siting.search.SearchResult;
import org.jspecify.annotations.Nullable;

/** Runs a search in the background, and makes what it finds the plan. */
public final class SearchModel {

  /**
   * A layout that a search found.
   *
   * @param essence of the scenario with that layout
   */
  record Found(Scenario essence, SearchResult result) {}

  private final Workbench bench;
  private final Workspace workspace;
  private final Consumer<SearchResult> onAdopted;
  private final ObjectProperty<Method> method = new SimpleObjectProperty<>(Method.AUTO);
  private final ReadOnlyObjectWrapper<Optional<Job>> job =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyObjectWrapper<Optional<Layout>> bestSoFar =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ObservableList<ConvergencePoint> evaluations = FXCollections.observableArrayList();
  private final Derived<Found, Validation> validation;
  private Scenario searched;
  private Optional<Found> found = Optional.empty();
  private @Nullable Scenario adopted;

  /** Counts searches, so that one given up for another scenario can be told from the current. */
  private int turn;

  public SearchModel(Workbench bench, Consumer<SearchResult> onAdopted) {
    this.bench = bench;
    this.workspace = bench.workspace();
    this.onAdopted = onAdopted;
    searched = workspace.scenario();
    validation =
        new Derived<>(
            bench.tasks(),
            "Checking on fresh days",
            (asked, progress) ->
                Validation.of(
                    bench.simulators().of(asked.essence(), progress),
                    asked.result().layout(),
                    asked.result().kmeans(),
                    Workers.allCores(),
                    progress));
    workspace.scenarioProperty().addListener((source, before, after) -> validate());
    workspace.onOpened(this::forget);
  }

  /** The best layout of the search under way, for the map to show. */
  public ReadOnlyObjectProperty<Optional<Layout>> bestSoFarProperty() {
    return bestSoFar.getReadOnlyProperty();
  }

  ObjectProperty<Method> methodProperty() {
    return method;
  }

  ReadOnlyObjectProperty<Optional<Job>> jobProperty() {
    return job.getReadOnlyProperty();
  }

  ObservableList<ConvergencePoint> evaluations() {
    return evaluations;
  }

  /** The scenario that the evaluations are of. */
  Scenario searched() {
    return searched;
  }

  /** Has a value only while the plan is the one that the search found. */
  ReadOnlyObjectProperty<Derived.State<Validation>> validationProperty() {
    return validation.stateProperty();
  }

  /** The search that found the scenario's plan, unless anything has been edited since. */
  public Optional<SearchResult> resultFor(Scenario scenario) {
    return result().filter(any -> scenario.withName("").withPlans(Map.of()).equals(adopted));
  }

  Optional<SearchResult> result() {
    return found.map(Found::result);
  }

  void start() {
    if (job.get().isPresent() || !workspace.isOpen()) {
      return;
    }
    Scenario scenario = workspace.scenario();
    Method chosen = method.get();
    int own = ++turn;
    searched = scenario;
    evaluations.clear();
    bench.notices().dismiss();
    job.set(
        Optional.of(
            bench
                .tasks()
                .run(
                    "Searching",
                    progress ->
                        LayoutSearch.run(
                            Simulator.of(scenario, progress),
                            chosen,
                            Workers.allCores(),
                            progress,
                            evaluation -> Platform.runLater(() -> show(own, evaluation))),
                    result -> finish(own, () -> adopt(result)),
                    failure ->
                        finish(own, () -> bench.notices().failed("The search failed", failure)))));
  }

  /** The best layout so far becomes the plan. */
  void cancel() {
    job.get().ifPresent(Job::cancel);
  }

  void placeByKmeans() {
    BooleanSupplier stillOpen = workspace.stillOpen();
    Scenario scenario = workspace.scenario();
    bench
        .tasks()
        .run(
            "Placing by k-means",
            progress -> KMeans.layout(scenario, progress),
            layout -> {
              if (stillOpen.getAsBoolean()) {
                take(scenario, layout, "place by k-means");
              }
            });
  }

  private void show(int own, ConvergencePoint evaluation) {
    if (own == turn) {
      evaluations.add(evaluation);
      bestSoFar.set(Optional.of(evaluation.best()));
    }
  }

  private void finish(int own, Runnable outcome) {
    if (own == turn) {
      job.set(Optional.empty());
      outcome.run();
      bestSoFar.set(Optional.empty());
    }
  }

  private void adopt(SearchResult result) {
    if (take(searched, result.layout(), "optimise")) {
      adopted = workspace.scenario().withName("").withPlans(Map.of());
      found = Optional.of(new Found(Simulators.essence(workspace.scenario()), result));
      validate();
      onAdopted.accept(result);
    }
  }

  /** A layout for a scenario that has been edited since must not overwrite those edits. */
  private boolean take(Scenario asked, Layout layout, String label) {
    Scenario now = workspace.scenario();
    if (asked.withName(now.name()).withPlans(now.plans()).equals(now)) {
      workspace.edit(label, scenario -> scenario.withLayout(layout));
      return true;
    }
    var plans = new LinkedHashMap<>(now.plans());
    String name = Names.freePlanName("Search result", now);
    plans.put(name, layout);
    workspace.edit("keep the search's result", scenario -> scenario.withPlans(plans));
    bench
        .notices()
        .warn(
            "The scenario was edited during the search",
            "Your plan is unchanged. What the search found is kept under Results as “"
                + name
                + "”.");
    return false;
  }

  private void validate() {
    found
        .filter(each -> each.essence().equals(Simulators.essence(workspace.scenario())))
        .ifPresentOrElse(validation::ask, validation::clear);
  }

  private void forget() {
    cancel();
    turn++;
    job.set(Optional.empty());
    bestSoFar.set(Optional.empty());
    evaluations.clear();
    found = Optional.empty();
    validation.clear();
  }
}
