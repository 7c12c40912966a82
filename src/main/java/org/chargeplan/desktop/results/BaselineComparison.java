package org.chargeplan.desktop.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;
import org.chargeplan.desktop.tasks.Simulators;
import org.chargeplan.desktop.workspace.StudyResults;
import org.chargeplan.evaluation.Baseline;
import org.chargeplan.evaluation.BestPolicy;
import org.chargeplan.evaluation.DayStore;
import org.chargeplan.evaluation.Gain;
import org.chargeplan.evaluation.MeasuredPlan;
import org.chargeplan.evaluation.Paired;
import org.chargeplan.evaluation.Validation;
import org.chargeplan.platform.Progress;
import org.chargeplan.report.Headline;
import org.chargeplan.report.ResultSentences;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.siting.search.AtDepots;
import org.chargeplan.study.Recommendation;
import org.chargeplan.study.wholeplan.WholePlan;

/** Sets the plan against the baseline that the planner has chosen. */
final class BaselineComparison {
  private static final int MOST_POLICIES_REMEMBERED = 8;

  /**
   * What is asked.
   *
   * @param other the plan to compare with, if the choice is no baseline of a verdict
   */
  record Question(Scenario scenario, BaselineChoice choice, Optional<Scenario> other) {}

  private record Rival(Baseline.Kind kind, Layout layout, Paired paired) {}

  private record Raced(Scenario unbuilt, Policy best) {}

  private final Simulators simulators;
  private final QuickRuns runs;
  private final Deque<Raced> raced = new ConcurrentLinkedDeque<>();

  BaselineComparison(Simulators simulators, QuickRuns runs) {
    this.simulators = simulators;
    this.runs = runs;
  }

  /**
   * From the results that the study keeps, so that the card and the report give the same figures.
   */
  static Optional<Headline> known(Scenario scenario, BaselineChoice choice, StudyResults results) {
    return results
        .wholePlanOf(scenario)
        .flatMap(whole -> ofWholePlan(scenario, whole, choice))
        .or(
            () ->
                results
                    .verdictOf(scenario)
                    .filter(any -> !choice.baselines().isEmpty())
                    .map(verdict -> ofVerdict(scenario, verdict, choice)));
  }

  /** Simulates whatever has not been simulated yet. */
  Headline measure(Question question, Progress progress) {
    Scenario scenario = question.scenario();
    if (question.other().isPresent()) {
      Scenario other = question.other().get();
      String name =
          question.choice().kind() == BaselineChoice.Kind.PREVIOUS
              ? "the plan before"
              : question.choice().label();
      return Headline.of(scenario, other.layout(), runs.paired(other, scenario, progress), name);
    }
    List<Baseline.Kind> kinds = question.choice().baselines();
    var rivals = new ArrayList<Rival>();
    for (Baseline.Kind kind : kinds) {
      Progress part =
          progress
              .part(rivals.size() / (double) kinds.size(), (rivals.size() + 1.0) / kinds.size())
              .named("Simulating the alternatives");
      Scenario rival = baseline(kind, scenario, part.part(0, 0.7));
      rivals.add(new Rival(kind, rival.layout(), runs.paired(rival, scenario, part.part(0.7, 1))));
    }
    Rival strongest =
        Collections.min(
            rivals,
            Comparator.comparing(
                    (Rival each) -> each.paired().before().equals(each.paired().after()))
                .thenComparingDouble(
                    each ->
                        Gain.of(scenario, each.layout(), scenario.layout(), each.paired())
                            .advantage()
                            .mean()));
    return Headline.of(
        scenario, strongest.layout(), strongest.paired(), ResultSentences.name(strongest.kind()));
  }

  private static Headline ofVerdict(Scenario scenario, Validation verdict, BaselineChoice choice) {
    Baseline.Kind kind =
        choice.kind() == BaselineChoice.Kind.STRONGEST
            ? verdict.strongest().kind()
            : choice.baselines().get(0);
    return Headline.of(scenario, verdict, kind);
  }

  private static Optional<Headline> ofWholePlan(
      Scenario scenario, WholePlan whole, BaselineChoice choice) {
    List<MeasuredPlan> others =
        Stream.of(whole.asItIs(), whole.noBuild(), whole.atDepots())
            .filter(each -> !each.plan().equals(whole.recommended().plan()))
            .toList();
    Optional<MeasuredPlan> baseline =
        switch (choice.kind()) {
          case STRONGEST ->
              Optional.of(
                  others.isEmpty()
                      ? whole.asItIs()
                      : MeasuredPlan.best(others, whole.recommended().targetShare()));
          case NO_BUILD -> Optional.of(whole.noBuild());
          case AT_DEPOTS -> Optional.of(whole.atDepots());
          case AS_IT_IS -> Optional.of(whole.asItIs());
          case KMEANS, PREVIOUS, KEPT_PLAN -> Optional.empty();
        };
    return baseline.map(
        other -> {
          String name =
              other.equals(whole.asItIs())
                  ? "changing nothing"
                  : other.plan().buildsNothing()
                      ? "building nothing"
                      : "building only at the depots";
          return whole
              .unworkable()
              .map(Headline::of)
              .orElseGet(() -> Headline.of(scenario, whole.recommended(), other, name));
        });
  }

  private Scenario baseline(Baseline.Kind kind, Scenario scenario, Progress progress) {
    Scenario unbuilt = scenario.withLayout(Layout.NONE);
    return switch (kind) {
      case NONE -> unbuilt;
      case NO_BUILD -> {
        Policy best = bestPolicy(unbuilt, progress);
        yield best == scenario.settings().get(Keys.POLICY)
            ? unbuilt
            : unbuilt.with(Keys.POLICY, best);
      }
      case AT_DEPOTS ->
          scenario.withLayout(
              new AtDepots(simulators.whole(scenario, progress)).like(scenario.layout()));
      case KMEANS ->
          scenario.withLayout(
              Recommendation.kmeansLike(scenario.layout(), simulators.whole(scenario, progress)));
    };
  }

  private Policy bestPolicy(Scenario unbuilt, Progress progress) {
    Optional<Raced> earlier =
        raced.stream().filter(each -> each.unbuilt().equals(unbuilt)).findFirst();
    if (earlier.isPresent()) {
      return earlier.get().best();
    }
    Policy best =
        BestPolicy.withNoBuild(
            simulators.evaluator(unbuilt, DayStore.inMemory(), progress).withFastSolver(),
            progress);
    raced.removeIf(each -> !each.unbuilt().inputs().equals(unbuilt.inputs()));
    raced.addFirst(new Raced(unbuilt, best));
    if (raced.size() > MOST_POLICIES_REMEMBERED) {
      raced.pollLast();
    }
    return best;
  }
}
