package org.chargeplan.study.wholeplan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.chargeplan.evaluation.FleetPlan;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.sites.Candidate;

/**
 * What a search for the whole plan has when it ends or is cancelled.
 *
 * @param addedCandidates the depots, car parks and fuel stations that it added to the candidates
 * @param checked empty if it was cancelled before validation; without stress if during that
 */
public record WholePlanResult(
    List<Candidate> addedCandidates,
    List<PlanPoint> history,
    Optional<WholePlan> checked,
    int simulatedDays,
    boolean cancelled) {
  /** The name under which a scenario keeps the recommended layout. */
  public static final String PLAN_NAME = "Recommended";

  /** Whether a scenario's layout is that of a whole plan, even one that builds nothing. */
  public static boolean isHeldBy(Scenario scenario) {
    return scenario.layout().equals(scenario.plans().get(PLAN_NAME));
  }

  /** The recommended plan, or the best so far; empty if none had been tried. */
  public Optional<FleetPlan> best() {
    return checked
        .map(whole -> whole.recommended().plan())
        .or(
            () ->
                history.stream().reduce((earlier, later) -> later).map(last -> last.best().plan()));
  }

  /** The scenario that was searched, changed so that it simulates the best plan. */
  public Scenario applyTo(Scenario scenario) {
    return best()
        .map(
            plan -> {
              var plans = new LinkedHashMap<>(scenario.plans());
              plans.put(PLAN_NAME, plan.layout());
              return plan.applyTo(scenario.withCandidatesAdded(addedCandidates)).withPlans(plans);
            })
        .orElse(scenario);
  }
}
