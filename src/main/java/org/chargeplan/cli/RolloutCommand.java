package org.chargeplan.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.chargeplan.report.RolloutReport;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.study.Rollout;
import org.chargeplan.study.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Plans the order of building. */
@Command(
    name = "rollout",
    description =
        "Says what to build in each phase as demand grows. Counts and budgets are totals so far.")
final class RolloutCommand extends DocumentCommand {
  @Option(
      names = "--growth",
      paramLabel = "LIST",
      description = "The demand.scale of each phase. Default: " + Rollout.USUAL_SCALES + ".")
  private String growth = Rollout.USUAL_SCALES;

  @Mixin private SizeOptions sizes = new SizeOptions();

  @Option(
      names = "--vehicles",
      paramLabel = "LIST",
      description = "The fleet in each phase. Default: it stays as it is.")
  private String vehicles = "";

  @Mixin private DaysOption days = new DaysOption();
  @Mixin private StoreOption stored = new StoreOption();

  @Override
  void run(Scenario given, Terminal terminal) {
    Scenario scenario = days.applyTo(given);
    List<Scenario> plan =
        Rollout.plan(scenario, growth, sizes.setting(scenario), sizes.sizes().orElse(""), vehicles);
    Rollout rollout = Rollout.run(plan, stored.store(), options.workers(), terminal);
    ObjectNode json = ResultJson.runs("phases", rollout.phases(), phase -> phase(rollout, phase));
    deliver(terminal, scenario, Run.warnings(rollout.phases()), RolloutReport.of(rollout), json);
  }

  private static ObjectNode phase(Rollout rollout, Run phase) {
    return ResultJson.run(phase)
        .put("demand_scale", phase.scenario().settings().get(Keys.DEMAND_SCALE))
        .put("vehicles", phase.scenario().fleet().size())
        .put("spent", rollout.spent(phase))
        .set("added", ResultJson.layout(rollout.added(phase)));
  }
}
