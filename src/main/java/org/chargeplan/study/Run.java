package org.chargeplan.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.chargeplan.demand.Day;
import org.chargeplan.evaluation.Interval;
import org.chargeplan.evaluation.Paired;
import org.chargeplan.evaluation.Prices;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figures;
import org.chargeplan.simulation.Simulator;

/**
 * One variant of a scenario, measured on fresh days with its layout and without.
 *
 * @param label what sets it apart from the other runs of its study
 */
public record Run(
    String label,
    Scenario scenario,
    List<Figures> days,
    List<Figures> none,
    Emissions emissions,
    List<String> warnings) {

  /** Measures a layout on the simulator's validation days. */
  static Run of(
      String label, Simulator simulator, Layout layout, Workers workers, Progress progress) {
    List<Day> days = simulator.validationDays();
    List<List<Figures>> runs =
        simulator.run(List.of(layout, Layout.NONE), days, workers, progress.part(0, 0.9));
    return new Run(
        label,
        simulator.scenario().withLayout(layout),
        runs.get(0),
        runs.get(1),
        Emissions.of(simulator, days, runs.get(0), workers, progress.part(0.9, 1)),
        Caveats.of(simulator, days, new Paired(runs.get(1), runs.get(0))));
  }

  /** Finds the scenario's layout in the given way, then measures it. */
  static Run of(
      String label, Scenario scenario, LayoutSource placing, Workers workers, Progress progress) {
    Simulator simulator = Simulator.of(scenario, progress.part(0, 0));
    double placed = placing == LayoutSource.SEARCH ? 0.8 : 0;
    Layout layout = placing.layout(simulator, workers, progress.part(0, placed));
    return of(label, simulator, layout, workers, progress.part(placed, 1));
  }

  /** The warnings of several runs, each once, and with the runs' labels unless all have it. */
  public static List<String> warnings(List<Run> runs) {
    var labels = new LinkedHashMap<String, List<String>>();
    runs.forEach(
        run ->
            run.warnings()
                .forEach(
                    warning ->
                        labels
                            .computeIfAbsent(warning, unused -> new ArrayList<>())
                            .add(run.label())));
    return labels.entrySet().stream()
        .map(
            each ->
                each.getKey()
                    + (each.getValue().size() == runs.size()
                        ? ""
                        : " This concerns: " + String.join("; ", each.getValue()) + "."))
        .toList();
  }

  /** The progress of one among so many runs. */
  static Progress step(Progress whole, int index, int count, String label) {
    return whole
        .part(index / (double) count, (index + 1.0) / count)
        .named("Run " + (index + 1) + " of " + count + " (" + label + ")");
  }

  public Layout layout() {
    return scenario.layout();
  }

  public Figures mean() {
    return Figures.mean(days);
  }

  public Paired againstNone() {
    return new Paired(none, days);
  }

  public Costs costs() {
    return Costs.of(scenario, againstNone());
  }

  /** The yearly worth of the time saved, less the investment's yearly share. */
  public Interval yearlyBenefit() {
    Costs costs = costs();
    return costs.yearlySaving().plus(-new Prices(scenario).yearlyShare(costs.investment()));
  }
}
