package org.chargeplan.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.chargeplan.evaluation.FleetPlan;
import org.chargeplan.evaluation.MeasuredPlan;
import org.chargeplan.evaluation.PriceSwitch;
import org.chargeplan.report.ResultSentences;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.simulation.dispatch.Rejection;
import org.chargeplan.study.wholeplan.SiteRobustness;
import org.chargeplan.study.wholeplan.Stress;
import org.chargeplan.study.wholeplan.WholePlan;
import org.chargeplan.study.wholeplan.WholePlanResult;

/** A whole plan as JSON. */
final class WholePlanJson {
  private WholePlanJson() {}

  /** A search that was stopped before validation gives only its best plan, with no figures. */
  static ObjectNode of(WholePlanResult result, Scenario scenario) {
    ObjectNode json =
        result.checked().map(whole -> of(whole, scenario)).orElseGet(ResultJson::object);
    if (result.checked().isEmpty()) {
      json.set("best_so_far", result.best().map(WholePlanJson::plan).orElse(null));
    }
    return json.put("plans_tried", result.history().size()).put("cancelled", result.cancelled());
  }

  static ObjectNode of(WholePlan whole, Scenario scenario) {
    MeasuredPlan best = whole.recommended();
    ObjectNode json =
        ResultJson.object()
            .put("headline", ResultSentences.verdict(whole, scenario))
            .put("target_share", best.targetShare())
            .put("days", best.days().size())
            .put("currency", scenario.settings().get(Keys.CURRENCY));
    json.set("recommended", measured(best));
    json.set("as_it_is", measured(whole.asItIs()));
    json.set("no_build", measured(whole.noBuild()));
    json.set("at_depots", measured(whole.atDepots()));
    json.putNull("vehicles_replaced");
    whole.vehiclesReplaced().ifPresent(count -> json.put("vehicles_replaced", count));
    json.set("frontier", ResultJson.list(whole.frontier(), WholePlanJson::measured));
    json.set("stress", ResultJson.list(whole.stress(), WholePlanJson::stress));
    json.set("sites", ResultJson.list(whole.sites(), WholePlanJson::site));
    json.set("price_switches", ResultJson.list(whole.priceSwitches(), WholePlanJson::priceSwitch));
    json.set("obstacle", whole.obstacle().map(WholePlanJson::obstacle).orElse(null));
    return VerdictJson.works(json, whole.unworkable());
  }

  static ObjectNode stress(Stress stress) {
    ObjectNode json =
        ResultJson.object()
            .put("name", ResultJson.key(stress.shock()))
            .put("label", stress.shock().label())
            .put("site", stress.site().isEmpty() ? null : stress.site());
    json.setAll(outcome(stress.shocked()));
    return json.set("remedy", stress.remedy().map(WholePlanJson::measured).orElse(null));
  }

  private static ObjectNode plan(FleetPlan plan) {
    ObjectNode json =
        ResultJson.object().put("vehicles", plan.vehicles()).put("policy", plan.policy().key());
    json.set("layout", ResultJson.layout(plan.layout()));
    return json.set(
        "depot_plugs",
        ResultJson.list(
            plan.depotPlugs(),
            each ->
                ResultJson.object()
                    .put("depot", each.depot().id())
                    .put("added", each.added())
                    .put("plugs", each.depot().plugs())
                    .put("power_kw", each.depot().powerKw())));
  }

  private static ObjectNode measured(MeasuredPlan measured) {
    ObjectNode json =
        plan(measured.plan())
            .put("target_share", measured.targetShare())
            .put("investment", measured.investment());
    json.setAll(outcome(measured));
    return json.set("cost_items", ResultJson.items(measured.cost()));
  }

  private static ObjectNode outcome(MeasuredPlan measured) {
    ObjectNode json = ResultJson.object().put("meets_target", measured.meetsTarget());
    json.set("served_share", ResultJson.interval(measured.servedShare()));
    json.set("yearly_cost", ResultJson.interval(measured.yearlyCost()));
    json.set("mean", ResultJson.figures(measured.mean()));
    return json.set("rejections", ResultJson.rejections(measured.mean()));
  }

  private static ObjectNode site(SiteRobustness site) {
    ObjectNode json = ResultJson.place(site.site()).put("robust", site.isRobust());
    site.droppedUnder().stream().map(ResultJson::key).forEach(json.putArray("dropped_under")::add);
    return json;
  }

  private static ObjectNode priceSwitch(PriceSwitch change) {
    return ResultJson.object()
        .put("item", ResultJson.key(change.item()))
        .put("factor", change.factor())
        .set("then", plan(change.then().plan()));
  }

  private static ObjectNode obstacle(WholePlan.Obstacle obstacle) {
    return ResultJson.object()
        .put("commonest_rejection", obstacle.commonest().map(Rejection::key).orElse(null))
        .put("budget_spent", obstacle.budgetSpent());
  }
}
