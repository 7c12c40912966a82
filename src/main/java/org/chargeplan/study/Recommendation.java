package org.chargeplan.study;

import java.util.List;
import java.util.Optional;
import org.chargeplan.evaluation.Baseline;
import org.chargeplan.evaluation.Evaluator;
import org.chargeplan.evaluation.Prices;
import org.chargeplan.evaluation.Validation;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.scenario.sites.Placement;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.siting.Firmness;
import org.chargeplan.siting.search.AtDepots;
import org.chargeplan.siting.search.KMeans;
import org.chargeplan.siting.search.LayoutSearch;
import org.chargeplan.siting.search.Method;
import org.chargeplan.siting.search.SearchResult;

/**
 * A layout with the evidence for it, all measured on days that no search has seen.
 *
 * @param search how the layout was found; empty if the planner gave it
 * @param firmness empty until {@link #withFirmness} has measured it
 */
public record Recommendation(
    Evaluator evaluator,
    Layout layout,
    Optional<SearchResult> search,
    Validation validation,
    List<Firmness> firmness) {
  /**
   * Above this many days of the study's size, the stages take very different shares of the time.
   */
  private static final double HUGE = 1000;

  /**
   * The search's share of the time before firmness. It shrinks with size, and validation cannot.
   */
  public static double searchShare(Evaluator evaluator) {
    return evaluator.effort().size() > HUGE ? 0.35 : 0.8;
  }

  /** Firmness's share of the whole time. In a huge scenario it is only estimated. */
  public static double firmnessShare(Evaluator evaluator) {
    return evaluator.effort().size() > HUGE ? 0.05 : 0.2;
  }

  /** Searches, then validates. Cancelling gives no result. */
  public static Recommendation searched(Evaluator evaluator, Method method, Progress progress) {
    SearchResult found =
        LayoutSearch.run(evaluator, method, progress.part(0, searchShare(evaluator)), point -> {});
    progress.checkCancelled();
    return of(evaluator, found, progress.part(searchShare(evaluator), 1));
  }

  /** Validates what a search found. */
  public static Recommendation of(Evaluator evaluator, SearchResult found, Progress progress) {
    return validated(evaluator, found.layout(), found.kmeans(), Optional.of(found), progress);
  }

  /** Validates the planner's own layout. */
  public static Recommendation of(Evaluator evaluator, Layout layout, Progress progress) {
    Layout kmeans = kmeansLike(layout, evaluator.simulator());
    return validated(evaluator, layout, kmeans, Optional.empty(), progress);
  }

  private static Recommendation validated(
      Evaluator evaluator,
      Layout layout,
      Layout kmeans,
      Optional<SearchResult> search,
      Progress progress) {
    Layout atDepots = new AtDepots(evaluator.simulator()).like(layout);
    Validation validation = Validation.of(evaluator, layout, kmeans, atDepots, progress);
    return new Recommendation(evaluator, layout, search, validation, List.of());
  }

  public Recommendation withFirmness(Progress progress) {
    return new Recommendation(
        evaluator, layout, search, validation, Firmness.of(evaluator, layout, progress));
  }

  public Simulator simulator() {
    return evaluator.simulator();
  }

  /** The scenario with this layout. */
  public Scenario scenario() {
    return evaluator.scenario().withLayout(layout);
  }

  /** The k-means layout of the same size; no chargers if there is no room for one. */
  public Layout kmeans() {
    return validation.baseline(Baseline.Kind.KMEANS).layout();
  }

  /** Against no new chargers under the scenario's own policy. */
  public Costs costs() {
    return Costs.of(scenario(), validation.againstNone());
  }

  /** With the best policy on both sides: what is owed to the chargers alone. */
  public Costs costsAfterSwitching() {
    return Costs.of(scenario(), validation.afterSwitching());
  }

  public List<String> warnings() {
    return Caveats.of(simulator(), layout, validation.days(), validation.best());
  }

  /** K-means with as many chargers of the same power or, for mixed powers, the same money. */
  public static Layout kmeansLike(Layout layout, Simulator simulator) {
    Scenario scenario = simulator.scenario();
    double[] powersKw =
        layout.placements().stream().mapToDouble(Placement::powerKw).distinct().toArray();
    if (powersKw.length == 0) {
      return Layout.NONE;
    }
    Scenario unpinned = scenario.withEdits(scenario.edits().withPins(Layout.NONE));
    try {
      return KMeans.layout(
          powersKw.length == 1
              ? unpinned
                  .with(Keys.BUDGET, Double.POSITIVE_INFINITY)
                  .with(Keys.NEW_CHARGERS, layout.chargers())
                  .with(Keys.POWER_KW, powersKw[0])
              : unpinned.with(Keys.BUDGET, new Prices(scenario).investment(layout)),
          simulator);
    } catch (InputException noRoom) {
      // The planner's layout may break the limits that bind k-means. It is still worth judging.
      return Layout.NONE;
    }
  }
}
