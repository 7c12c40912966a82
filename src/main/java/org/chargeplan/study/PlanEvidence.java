package org.chargeplan.study;

import java.util.List;
import java.util.Optional;
import org.chargeplan.demand.Day;
import org.chargeplan.evaluation.Evaluator;
import org.chargeplan.evaluation.FleetPlan;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.simulation.DayLog;
import org.chargeplan.siting.search.Method;
import org.chargeplan.study.wholeplan.Stress;
import org.chargeplan.study.wholeplan.StressTest;
import org.chargeplan.study.wholeplan.WholePlan;
import org.chargeplan.study.wholeplan.WholePlanResult;
import org.chargeplan.study.wholeplan.WholePlanSearch;

/**
 * Everything that a report on a plan shows.
 *
 * @param plan the layout with its fleet as given; for a whole plan, the recommended fleet
 * @param day the first of the days on which the plan was measured, to be charted
 * @param stress empty if the scenario does not work
 * @param wholePlan if the fleet's size and policy were chosen too, the verdict is this one's
 */
public record PlanEvidence(
    Recommendation plan,
    Emissions emissions,
    DayLog day,
    List<Stress> stress,
    List<Phase> phases,
    Optional<WholePlan> wholePlan) {

  /**
   * For the scenario's own layout or, if it has none, for the one that a search finds. A scenario
   * that holds a whole plan is judged as one.
   */
  public static PlanEvidence of(Evaluator evaluator, Method method, Progress progress) {
    Scenario scenario = evaluator.scenario();
    if (WholePlanResult.isHeldBy(scenario)) {
      WholePlan whole = WholePlanSearch.judge(evaluator, progress.part(0, 0.7));
      return of(evaluator, whole, progress.part(0.7, 1));
    }
    double validated = scenario.layout().chargers() == 0 ? 0.5 : 0.2;
    Recommendation plan =
        scenario.layout().chargers() == 0
            ? Recommendation.searched(evaluator, method, progress.part(0, validated))
            : Recommendation.of(evaluator, scenario.layout(), progress.part(0, validated));
    return of(plan, progress.part(validated, 1));
  }

  /** Adds what a validated layout still lacks, its firmness included. */
  public static PlanEvidence of(Recommendation plan, Progress progress) {
    List<Stress> stress =
        plan.validation().unworkable().isPresent()
            ? List.of()
            : StressTest.of(
                plan.evaluator(),
                FleetPlan.of(plan.scenario()),
                plan.validation().days(),
                progress.part(0, 0.5));
    return completed(plan, stress, Optional.empty(), progress.part(0.5, 1));
  }

  /** For a whole plan. The evaluator's scenario is the one that simulates it. */
  public static PlanEvidence of(Evaluator planned, WholePlan whole, Progress progress) {
    Recommendation plan =
        Recommendation.of(planned, whole.recommended().plan().layout(), progress.part(0, 0.3));
    return completed(plan, whole.stress(), Optional.of(whole), progress.part(0.3, 1));
  }

  private static PlanEvidence completed(
      Recommendation given, List<Stress> stress, Optional<WholePlan> whole, Progress progress) {
    Recommendation plan =
        given.firmness().isEmpty() ? given.withFirmness(progress.part(0, 0.8)) : given;
    Evaluator evaluator = plan.evaluator().withFastSolver();
    List<Day> days = plan.validation().days();
    List<Phase> phases = Phase.of(plan, progress.part(0.8, 0.95).named("Simulating the phases"));
    return new PlanEvidence(
        plan,
        Emissions.of(evaluator, days, plan.validation().best(), progress.part(0.95, 1)),
        evaluator.simulator().record(plan.layout(), days.get(0)),
        stress,
        phases,
        whole);
  }
}
