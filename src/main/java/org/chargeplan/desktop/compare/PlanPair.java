package org.chargeplan.desktop.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.chargeplan.demand.Day;
import org.chargeplan.desktop.results.WhatIf;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.tasks.Derived;
import org.chargeplan.desktop.workspace.Workspace;
import org.chargeplan.evaluation.Paired;
import org.chargeplan.platform.Workers;
import org.chargeplan.report.Formats;
import org.chargeplan.report.document.Cell;
import org.chargeplan.report.document.ReportTable;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.siting.search.KMeans;

/** Two plans on the same days. */
final class PlanPair {
  /**
   * A plan on offer.
   *
   * @param layout empty for the k-means baseline, which has yet to be placed
   */
  record Entry(String name, Optional<Layout> layout) {}

  record Outcome(Layout first, Layout second, Paired paired, List<String> warnings) {
    ReportTable table(String firstName, String secondName) {
      Figures a = Figures.mean(paired.before());
      Figures b = Figures.mean(paired.after());
      return ReportTable.of("Two plans compared", List.of(Figure.values()))
          .text("Mean of a day", Formats::heading)
          .column("A: " + firstName, figure -> Cell.of(figure, a))
          .column("B: " + secondName, figure -> Cell.of(figure, b))
          .column("B minus A", figure -> Cell.change(paired, figure))
          .build();
    }
  }

  private record Question(Scenario scenario, Entry first, Entry second) {}

  private final Workspace workspace;
  private final Derived<Question, Outcome> outcome;

  PlanPair(Workbench bench) {
    workspace = bench.workspace();
    outcome =
        new Derived<>(
            bench.tasks(),
            "Comparing two plans",
            (question, progress) -> {
              Simulator simulator =
                  bench.simulators().of(question.scenario(), progress).withFastSolver();
              List<Layout> layouts =
                  Stream.of(question.first(), question.second())
                      .map(
                          entry ->
                              entry
                                  .layout()
                                  .orElseGet(() -> KMeans.layout(question.scenario(), progress)))
                      .toList();
              List<Day> days = WhatIf.daysOf(simulator);
              List<List<Figures>> runs = simulator.run(layouts, days, Workers.allCores(), progress);
              return new Outcome(
                  layouts.get(0),
                  layouts.get(1),
                  new Paired(runs.get(0), runs.get(1)),
                  simulator.warnings(days));
            });
  }

  /** The current plan, the kept ones with the newest first, and then the two baselines. */
  List<Entry> entries() {
    Scenario scenario = workspace.scenario();
    var entries =
        new ArrayList<>(
            List.of(
                new Entry("No new chargers", Optional.of(Layout.NONE)),
                new Entry("k-means baseline", Optional.empty())));
    scenario
        .plans()
        .forEach((name, layout) -> entries.add(0, new Entry(name, Optional.of(layout))));
    entries.add(0, new Entry("Current plan", Optional.of(scenario.layout())));
    return entries;
  }

  Optional<Entry> named(String name) {
    return entries().stream().filter(entry -> entry.name().equals(name)).findFirst();
  }

  /** The first entry that is not the same as the current plan. */
  Entry likelyRival() {
    return entries().stream()
        .filter(entry -> !entry.layout().equals(entries().get(0).layout()))
        .findFirst()
        .orElseThrow();
  }

  void compare(Entry first, Entry second) {
    outcome.ask(new Question(workspace.scenario(), first, second));
  }

  ReadOnlyObjectProperty<Derived.State<Outcome>> stateProperty() {
    return outcome.stateProperty();
  }
}
