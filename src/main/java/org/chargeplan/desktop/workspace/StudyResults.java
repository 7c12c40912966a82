package org.chargeplan.desktop.workspace;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.chargeplan.evaluation.Validation;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.siting.Firmness;
import org.chargeplan.siting.search.Method;
import org.chargeplan.siting.search.SearchResult;
import org.chargeplan.study.wholeplan.WholePlan;
import org.chargeplan.study.wholeplan.WholePlanResult;

/**
 * The results that take long to work out, which are saved with the study. Each stays until another
 * replaces it, outdated or not.
 *
 * @param searches for chargers only; the latest by each method
 */
public record StudyResults(
    Optional<Kept<WholePlanResult>> recommendation,
    Map<Method, Kept<SearchResult>> searches,
    Optional<Kept<CheckedPlan>> verdict,
    Optional<Kept<List<Firmness>>> firmness) {
  public static final StudyResults NONE =
      new StudyResults(Optional.empty(), Map.of(), Optional.empty(), Optional.empty());

  /** A layout against its baselines, on fresh days. */
  public record CheckedPlan(Layout layout, Validation validation) {}

  public StudyResults {
    searches = Collections.unmodifiableMap(new TreeMap<>(searches));
  }

  public StudyResults withRecommendation(Kept<WholePlanResult> changed) {
    return new StudyResults(Optional.of(changed), searches, verdict, firmness);
  }

  public StudyResults withSearch(Kept<SearchResult> changed) {
    var all = new TreeMap<>(searches);
    all.put(changed.value().method(), changed);
    return new StudyResults(recommendation, all, verdict, firmness);
  }

  public StudyResults withVerdict(Kept<CheckedPlan> changed) {
    return new StudyResults(recommendation, searches, Optional.of(changed), firmness);
  }

  public StudyResults withFirmness(Kept<List<Firmness>> changed) {
    return new StudyResults(recommendation, searches, verdict, Optional.of(changed));
  }

  /** The checked recommendation, if it still holds and is the scenario's plan. */
  public Optional<WholePlan> wholePlanOf(Scenario scenario) {
    return recommendationOf(scenario).flatMap(WholePlanResult::checked);
  }

  public Optional<Validation> verdictOf(Scenario scenario) {
    return verdict.filter(kept -> kept.isCurrent(scenario)).map(kept -> kept.value().validation());
  }

  public Optional<List<Firmness>> firmnessOf(Scenario scenario) {
    return firmness.filter(kept -> kept.isCurrent(scenario)).map(Kept::value);
  }

  /** The recommendation, if it still holds and is the scenario's plan. */
  public Optional<WholePlanResult> recommendationOf(Scenario scenario) {
    return recommendation
        .filter(kept -> kept.isCurrent(scenario))
        .map(Kept::value)
        .filter(
            result ->
                result.best().filter(plan -> plan.applyTo(scenario).equals(scenario)).isPresent());
  }

  /** The search that found the scenario's layout, if it still holds. */
  public Optional<SearchResult> searchOf(Scenario scenario) {
    return searches.values().stream()
        .filter(kept -> kept.isCurrent(scenario) && kept.value().layout().equals(scenario.layout()))
        .map(Kept::value)
        .findFirst();
  }

  /** Lets results that were read from a file tell whether they hold for this data. It is slow. */
  public void recognise(Inputs inputs) {
    if (!equals(NONE)) {
      var unused = DataFingerprints.of(inputs);
    }
  }
}
