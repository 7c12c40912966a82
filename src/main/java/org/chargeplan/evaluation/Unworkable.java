package org.chargeplan.evaluation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.simulation.dispatch.Rejection;

/**
 * Why a scenario does not work yet, so that no gain measured on it means anything.
 *
 * @param servedShare of the alternative that serves most
 * @param commonest the commonest reason for that alternative's rejections, if it has any
 * @param regionMismatch says which inputs lie in different regions, if any do
 */
public record Unworkable(
    double servedShare, Optional<Rejection> commonest, Optional<String> regionMismatch) {
  private static final double LEAST_SERVED_SHARE = 0.5;

  /**
   * Empty if the scenario works.
   *
   * @param alternatives the days of each thing that was tried
   */
  public static Optional<Unworkable> of(
      Simulator simulator, Layout layout, List<List<Figures>> alternatives) {
    Figures best =
        alternatives.stream()
            .map(Figures::mean)
            .max(Comparator.comparingDouble(mean -> mean.get(Figure.SERVED_SHARE)))
            .orElseThrow();
    Optional<String> mismatch = simulator.regionMismatch(layout);
    double share = best.get(Figure.SERVED_SHARE);
    return share < LEAST_SERVED_SHARE || mismatch.isPresent()
        ? Optional.of(new Unworkable(share, commonestRejection(best), mismatch))
        : Optional.empty();
  }

  /** Empty if nothing was rejected. */
  public static Optional<Rejection> commonestRejection(Figures mean) {
    return Stream.of(Rejection.values())
        .filter(reason -> mean.rejected(reason) > 0)
        .max(Comparator.comparingDouble(mean::rejected));
  }
}
