package org.chargeplan.report;

import java.util.List;
import org.chargeplan.evaluation.Baseline;
import org.chargeplan.report.chart.Lines;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Objective;
import org.chargeplan.siting.search.ConvergencePoint;

/** The chart of a search for a layout. */
final class Convergence {
  private Convergence() {}

  /** Each layout tried, the best so far, and the baselines of the given kinds. */
  static Lines lines(List<ConvergencePoint> history, Scenario scenario, List<Baseline.Kind> kinds) {
    Objective aim = scenario.settings().get(Keys.OBJECTIVE);
    String unit =
        switch (aim) {
          case IDLE -> "Net time lost (h a day)";
          case SERVED -> "Riders served a day";
          case COST -> Background.inMoney("Yearly cost", scenario);
        };
    double scale = aim == Objective.IDLE ? 1 / 60.0 : 1;
    var chart =
        new Lines("Convergence of the search", "Layouts simulated", unit)
            .closeUp()
            .add(
                "Layout tried",
                Lines.Style.CLOUD,
                history,
                each -> new Lines.Point(each.number(), scale * each.value()))
            .add(
                "Best so far",
                Lines.Style.TREND,
                history,
                each -> new Lines.Point(each.number(), scale * each.bestValue()));
    for (Baseline.Kind kind : kinds) {
      List<ConvergencePoint> known =
          history.stream().filter(each -> each.baselines().containsKey(kind)).toList();
      if (!known.isEmpty()) {
        chart.add(
            ResultSentences.label(kind),
            switch (kind) {
              case KMEANS -> Lines.Style.BASELINE;
              case AT_DEPOTS -> Lines.Style.DASH_DOTTED;
              case NO_BUILD, NONE -> Lines.Style.DOTTED;
            },
            known,
            each ->
                new Lines.Point(each.number(), scale * each.baselines().getOrDefault(kind, 0.0)));
      }
    }
    return chart;
  }
}
