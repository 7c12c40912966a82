package org.chargeplan.cli;

import org.chargeplan.platform.InputException;
import org.chargeplan.report.PlanReport;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.siting.search.Method;
import org.chargeplan.study.PlanEvidence;
import org.chargeplan.study.Recommendation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Writes the report on a plan. */
@Command(
    name = "report",
    description = "Writes a report on the layout; if there is none, searches for one first.")
final class ReportCommand extends DocumentCommand {
  @Mixin private MethodOption search = new MethodOption();
  @Mixin private DaysOption days = new DaysOption();

  @Override
  void run(Scenario given, Terminal terminal) {
    if (savesNothing()) {
      throw new InputException(
          "A report needs a file to be written to", "Give --out report.pdf or --out report.html");
    }
    Method method = search.method();
    Scenario scenario = days.applyTo(given);
    PlanEvidence dossier =
        PlanEvidence.of(
            Simulator.of(scenario, terminal),
            scenario.layout(),
            method,
            options.workers(),
            terminal);
    Recommendation plan = dossier.plan();
    print(
        terminal,
        scenario,
        plan.warnings(),
        PlanReport.summary(plan),
        ResultJson.plan(plan).set("emissions", ResultJson.emissions(dossier.emissions())));
    save(terminal, scenario, PlanReport.of(dossier));
  }
}
