package org.chargeplan.desktop.results;

import java.util.List;
import java.util.stream.Stream;
import org.chargeplan.evaluation.Baseline;
import org.chargeplan.scenario.Scenario;

/**
 * What the planner has the plan's card compare with.
 *
 * @param keptPlan for {@link Kind#KEPT_PLAN}, its name; otherwise empty
 */
record BaselineChoice(Kind kind, String keptPlan) {
  enum Kind {
    STRONGEST("The strongest alternative"),
    NO_BUILD("Best policy, no chargers"),
    AT_DEPOTS("Chargers at the depots"),
    KMEANS("The k-means layout"),
    AS_IT_IS("Changing nothing"),
    PREVIOUS("Before the last edit"),
    KEPT_PLAN("");

    private final String label;

    Kind(String label) {
      this.label = label;
    }
  }

  static final BaselineChoice USUAL = new BaselineChoice(Kind.STRONGEST, "");

  static List<BaselineChoice> of(Scenario scenario) {
    return Stream.concat(
            Stream.of(Kind.values())
                .filter(kind -> kind != Kind.KEPT_PLAN)
                .map(kind -> new BaselineChoice(kind, "")),
            scenario.plans().keySet().stream()
                .map(name -> new BaselineChoice(Kind.KEPT_PLAN, name)))
        .toList();
  }

  String label() {
    return kind == Kind.KEPT_PLAN ? "“" + keptPlan + "”" : kind.label;
  }

  /** The baselines of a verdict that it stands for, of which the strongest counts. */
  List<Baseline.Kind> baselines() {
    return switch (kind) {
      // K-means is seldom the strongest, and placing it would slow every edit.
      case STRONGEST ->
          List.of(Baseline.Kind.NONE, Baseline.Kind.NO_BUILD, Baseline.Kind.AT_DEPOTS);
      case NO_BUILD -> List.of(Baseline.Kind.NO_BUILD);
      case AT_DEPOTS -> List.of(Baseline.Kind.AT_DEPOTS);
      case KMEANS -> List.of(Baseline.Kind.KMEANS);
      case AS_IT_IS -> List.of(Baseline.Kind.NONE);
      case PREVIOUS, KEPT_PLAN -> List.of();
    };
  }
}
