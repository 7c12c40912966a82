package org.chargeplan.study;

import java.util.List;
import java.util.Optional;
import org.chargeplan.demand.Day;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.DayLog;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.siting.search.Method;
import org.chargeplan.travel.RoadNetwork;
import org.chargeplan.travel.Travels;

/**
 * Everything that a report on a plan shows.
 *
 * @param day the first of the days on which the plan was measured, to be charted
 */
public record PlanEvidence(
    Recommendation plan, Emissions emissions, DayLog day, Optional<RoadNetwork> roads) {
  /** For the scenario's own layout or, if it has none, for the one that a search finds. */
  public static PlanEvidence of(
      Simulator simulator, Layout layout, Method method, Workers workers, Progress progress) {
    double validated = layout.chargers() == 0 ? 0.7 : 0.3;
    Recommendation plan =
        layout.chargers() == 0
            ? Recommendation.searched(simulator, method, workers, progress.part(0, validated))
            : Recommendation.of(simulator, layout, workers, progress.part(0, validated));
    return of(plan, workers, progress.part(validated, 1));
  }

  /** Adds what a validated plan still lacks, its firmness included. */
  public static PlanEvidence of(Recommendation given, Workers workers, Progress progress) {
    Recommendation plan =
        given.firmness().isEmpty() ? given.withFirmness(workers, progress.part(0, 0.9)) : given;
    Simulator simulator = plan.simulator().withFastSolver();
    List<Day> days = plan.validation().days();
    return new PlanEvidence(
        plan,
        Emissions.of(simulator, days, plan.validation().best(), workers, progress.part(0.9, 1)),
        simulator.record(plan.layout(), days.get(0)),
        Travels.roads(plan.scenario(), progress.silent()));
  }
}
