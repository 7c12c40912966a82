package org.chargeplan.evaluation;

import java.util.List;
import java.util.stream.Stream;
import org.chargeplan.demand.Day;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figures;

/** The charging policy that does best with no new chargers: what can be had for nothing. */
public final class BestPolicy {
  /** For a scenario of the study's size; see {@link Effort}. */
  private static final int RACE_DAYS = 450;

  private static final int LEAST_RACE_DAYS = 18;

  private BestPolicy() {}

  /** Chosen on days that no validation uses. Of equals, the scenario's own. */
  public static Policy withNoBuild(Evaluator evaluator, Progress progress) {
    int budget = evaluator.effort().days(RACE_DAYS, LEAST_RACE_DAYS);
    List<Policy> policies = ownFirst(evaluator.scenario());
    List<Day> first = Day.Use.CHOICE.first(Math.max(1, budget / LEAST_RACE_DAYS));
    var objective =
        ObjectiveFunction.against(
            evaluator.scenario(), evaluator.run(Layout.NONE, first, progress.part(0, 0.05)));
    return SuccessiveHalving.winner(
        policies,
        budget,
        (field, days, part) ->
            evaluator
                .runAll(
                    field.stream()
                        .map(policy -> evaluator.under(policy).with(Layout.NONE))
                        .toList(),
                    days,
                    part)
                .stream()
                .map(run -> objective.rank(Layout.NONE, Figures.mean(run)))
                .toList(),
        progress.part(0.05, 1));
  }

  /** Every policy, with the scenario's own first. */
  public static List<Policy> ownFirst(Scenario scenario) {
    return Stream.concat(
            Stream.of(scenario.settings().get(Keys.POLICY)), Stream.of(Policy.values()))
        .distinct()
        .toList();
  }
}
