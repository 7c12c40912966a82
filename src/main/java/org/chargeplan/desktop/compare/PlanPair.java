package org.chargeplan.desktop.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.chargeplan.desktop.results.QuickRuns;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.tasks.Derived;
import org.chargeplan.desktop.workspace.Workspace;
import org.chargeplan.evaluation.Paired;
import org.chargeplan.evaluation.Unworkable;
import org.chargeplan.report.FigureOrder;
import org.chargeplan.report.Formats;
import org.chargeplan.report.document.Cell;
import org.chargeplan.report.document.ReportTable;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.sites.Layout;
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

  record Outcome(
      Layout first,
      Layout second,
      Paired paired,
      Optional<Unworkable> unworkable,
      List<String> warnings) {
    ReportTable table(String firstName, String secondName) {
      Figures a = Figures.mean(paired.before());
      Figures b = Figures.mean(paired.after());
      return ReportTable.of("Two plans compared", FigureOrder.all())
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

  PlanPair(Workbench bench, QuickRuns runs) {
    workspace = bench.workspace();
    outcome =
        new Derived<>(
            bench.tasks(),
            "Comparing two plans",
            (question, progress) -> {
              Scenario scenario = question.scenario();
              List<Layout> layouts =
                  Stream.of(question.first(), question.second())
                      .map(
                          entry ->
                              entry
                                  .layout()
                                  .orElseGet(() -> KMeans.layout(question.scenario(), progress)))
                      .toList();
              Paired paired =
                  runs.paired(
                      scenario.withLayout(layouts.get(0)),
                      scenario.withLayout(layouts.get(1)),
                      progress);
              Simulator simulator = bench.simulators().of(scenario, progress);
              return new Outcome(
                  layouts.get(0),
                  layouts.get(1),
                  paired,
                  Unworkable.of(
                      simulator, layouts.get(1), List.of(paired.before(), paired.after())),
                  simulator.warnings(runs.daysOf(scenario, progress)));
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
