package org.chargeplan.study;

import java.util.List;
import java.util.Optional;
import org.chargeplan.evaluation.Prices;
import org.chargeplan.evaluation.Validation;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.scenario.sites.Placement;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.siting.Firmness;
import org.chargeplan.siting.search.KMeans;
import org.chargeplan.siting.search.LayoutSearch;
import org.chargeplan.siting.search.Method;
import org.chargeplan.siting.search.SearchResult;

/**
 * A layout with the evidence for it, all measured on days that no search has seen.
 *
 * @param kmeans the baseline of the same size; no chargers if there is no room for one
 * @param search how the layout was found; empty if the planner gave it
 * @param firmness empty until {@link #withFirmness} has measured it
 */
public record Recommendation(
    Simulator simulator,
    Layout layout,
    Layout kmeans,
    Optional<SearchResult> search,
    Validation validation,
    List<Firmness> firmness) {

  /** Searches, then validates. Cancelling gives no result. */
  public static Recommendation searched(
      Simulator simulator, Method method, Workers workers, Progress progress) {
    SearchResult found =
        LayoutSearch.run(simulator, method, workers, progress.part(0, 0.85), evaluation -> {});
    progress.checkCancelled();
    return of(simulator, found, workers, progress.part(0.85, 1));
  }

  /** Validates what a search found. */
  public static Recommendation of(
      Simulator simulator, SearchResult found, Workers workers, Progress progress) {
    Validation validation =
        Validation.of(simulator, found.layout(), found.kmeans(), workers, progress);
    return new Recommendation(
        simulator, found.layout(), found.kmeans(), Optional.of(found), validation, List.of());
  }

  /** Validates the planner's own layout. */
  public static Recommendation of(
      Simulator simulator, Layout layout, Workers workers, Progress progress) {
    Layout kmeans = baseline(simulator.scenario(), layout, progress.silent());
    Validation validation = Validation.of(simulator, layout, kmeans, workers, progress);
    return new Recommendation(simulator, layout, kmeans, Optional.empty(), validation, List.of());
  }

  public Recommendation withFirmness(Workers workers, Progress progress) {
    return new Recommendation(
        simulator,
        layout,
        kmeans,
        search,
        validation,
        Firmness.of(simulator, layout, workers, progress));
  }

  /** The scenario with this layout. */
  public Scenario scenario() {
    return simulator.scenario().withLayout(layout);
  }

  public Costs costs() {
    return Costs.of(scenario(), validation.againstNone());
  }

  public List<String> warnings() {
    return Caveats.of(simulator, validation.days(), validation.againstNone());
  }

  /** K-means with as many chargers of the same power or, for mixed powers, the same money. */
  private static Layout baseline(Scenario scenario, Layout layout, Progress progress) {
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
          progress);
    } catch (InputException noRoom) {
      // The planner's layout may break the limits that bind k-means. It is still worth judging.
      return Layout.NONE;
    }
  }
}
