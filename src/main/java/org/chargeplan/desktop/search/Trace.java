package org.chargeplan.desktop.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.chargeplan.report.ResultSentences;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Objective;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.siting.search.ConvergencePoint;
import org.chargeplan.siting.search.Method;
import org.chargeplan.study.wholeplan.PlanPoint;
import org.chargeplan.study.wholeplan.WholePlan;

/** The course of one search, whatever it looks for, in the units in which it is charted. */
final class Trace {
  /**
   * One plan that was tried.
   *
   * @param acceptable false if it misses the target, however cheap it is
   * @param baselines values by name
   */
  record Trial(
      int number, double value, boolean acceptable, double best, Map<String, Double> baselines) {}

  private final String title;
  private final String valueLabel;
  private final String countLabel;
  private final ObservableList<Trial> trials = FXCollections.observableArrayList();

  private Trace(String title, String valueLabel, String countLabel) {
    this.title = title;
    this.valueLabel = valueLabel;
    this.countLabel = countLabel;
  }

  static Trace of(Method method, List<ConvergencePoint> history, Settings settings) {
    String valueLabel =
        switch (settings.get(Keys.OBJECTIVE)) {
          case IDLE -> "Hours lost a day";
          case SERVED -> "Riders a day";
          case COST -> settings.get(Keys.CURRENCY) + " a year";
        };
    var trace = new Trace(ResultSentences.choice(method), valueLabel, "Layouts tried");
    history.forEach(point -> trace.add(point, settings));
    return trace;
  }

  static Trace ofWholePlan(
      List<PlanPoint> history, Optional<WholePlan> checked, Settings settings) {
    var baselines = new LinkedHashMap<String, Double>();
    checked.ifPresent(
        whole -> {
          baselines.put("No new chargers", whole.noBuild().yearlyCost().mean());
          baselines.put("At the depots", whole.atDepots().yearlyCost().mean());
        });
    var trace = new Trace("The whole plan", settings.get(Keys.CURRENCY) + " a year", "Plans tried");
    history.forEach(point -> trace.add(point, baselines));
    return trace;
  }

  Trace outdatedUnless(boolean current) {
    var marked = new Trace(current ? title : title + ", outdated", valueLabel, countLabel);
    marked.trials.addAll(trials);
    return marked;
  }

  String title() {
    return title;
  }

  String valueLabel() {
    return valueLabel;
  }

  String countLabel() {
    return countLabel;
  }

  /** They grow while the search runs. */
  ObservableList<Trial> trials() {
    return trials;
  }

  void add(ConvergencePoint point, Settings settings) {
    double scale = settings.get(Keys.OBJECTIVE) == Objective.IDLE ? 1 / 60.0 : 1;
    var baselines = new LinkedHashMap<String, Double>();
    point
        .baselines()
        .forEach(
            (kind, value) -> {
              switch (kind) {
                case NO_BUILD -> baselines.put("No new chargers", scale * value);
                case AT_DEPOTS -> baselines.put("At the depots", scale * value);
                case KMEANS -> baselines.put("k-means", scale * value);
                // It is never below the best policy's, and would only squash the rest.
                case NONE -> {}
              }
            });
    trials.add(
        new Trial(
            point.number(), scale * point.value(), true, scale * point.bestValue(), baselines));
  }

  void add(PlanPoint point, Map<String, Double> baselines) {
    // Until a plan meets the target, the "best" is only the closest, and its cost means little.
    double best = point.best().meetsTarget() ? point.best().yearlyCost() : Double.NaN;
    trials.add(
        new Trial(
            point.number(),
            point.tried().yearlyCost(),
            point.tried().meetsTarget(),
            best,
            baselines));
  }
}
