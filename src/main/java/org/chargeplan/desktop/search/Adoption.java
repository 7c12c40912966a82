package org.chargeplan.desktop.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.chargeplan.desktop.results.QuickRuns;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.workspace.Names;
import org.chargeplan.evaluation.FleetPlan;
import org.chargeplan.evaluation.Gain;
import org.chargeplan.evaluation.MeasuredPlan;
import org.chargeplan.evaluation.Paired;
import org.chargeplan.evaluation.Prices;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.sites.Layout;

/** Decides what becomes of what a search found: the plan on the map, or one of the kept plans. */
final class Adoption {
  private final Workbench bench;
  private final QuickRuns runs;

  Adoption(Workbench bench, QuickRuns runs) {
    this.bench = bench;
    this.runs = runs;
  }

  /**
   * Makes a result the plan, unless that would overwrite edits made since it was asked for.
   *
   * @return whether it did
   */
  boolean take(Scenario asked, UnaryOperator<Scenario> result, String label) {
    Scenario now = bench.workspace().scenario();
    if (!asked.withName(now.name()).withPlans(now.plans()).equals(now)) {
      setAside(result.apply(asked).layout(), "The scenario was edited during the search");
      return false;
    }
    bench.workspace().edit(label, result);
    return true;
  }

  /** For a result that may be worse than the plan. Both are simulated on the same days first. */
  void ifBetter(Scenario asked, Scenario found, boolean wholePlan, Runnable take) {
    BooleanSupplier stillOpen = bench.workspace().stillOpen();
    bench
        .tasks()
        .run(
            "Comparing it with your plan",
            progress -> isBetter(asked, found, wholePlan, runs.paired(asked, found, progress)),
            better -> {
              if (stillOpen.getAsBoolean()) {
                if (better) {
                  take.run();
                } else {
                  setAside(found.layout(), "The search found nothing better than your plan");
                }
              }
            },
            failure -> {
              if (stillOpen.getAsBoolean()) {
                setAside(found.layout(), "The search's plan was not compared with yours");
              }
            });
  }

  private static boolean isBetter(
      Scenario asked, Scenario found, boolean wholePlan, Paired paired) {
    if (!wholePlan) {
      return Gain.of(asked, asked.layout(), found.layout(), paired).isAhead();
    }
    double target = asked.settings().get(Keys.TARGET_SHARE);
    MeasuredPlan own =
        MeasuredPlan.of(FleetPlan.of(asked), target, paired.before(), new Prices(asked));
    MeasuredPlan other =
        MeasuredPlan.of(FleetPlan.of(found), target, paired.after(), new Prices(found));
    return !MeasuredPlan.best(List.of(own, other), target).equals(own);
  }

  private void setAside(Layout layout, String why) {
    Scenario now = bench.workspace().scenario();
    if (layout.chargers() == 0 || layout.equals(now.layout())) {
      bench.notices().warn(why, "Your plan is unchanged.");
      return;
    }
    var plans = new LinkedHashMap<>(now.plans());
    String name = Names.freePlanName("Search result", now);
    plans.put(name, layout);
    bench.workspace().edit("keep the search's result", scenario -> scenario.withPlans(plans));
    bench
        .notices()
        .warn(
            why,
            "Your plan is unchanged. What the search found is kept under Results as “"
                + name
                + "”.");
  }
}
