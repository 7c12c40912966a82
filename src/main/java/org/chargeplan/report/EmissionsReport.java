package org.chargeplan.report;

import java.util.List;
import org.chargeplan.report.document.Document;
import org.chargeplan.report.document.Document.Section;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.study.Emissions;
import org.chargeplan.study.Simulation;

/** The CO2 of a plan, without the rest of its report. */
public final class EmissionsReport {
  private EmissionsReport() {}

  public static Document of(Emissions emissions, Simulation simulation) {
    Scenario scenario = simulation.scenario();
    double saved = emissions.petrolTonnes() - emissions.electricTonnes();
    String lead =
        "The electric fleet emits "
            + Formats.number(Math.abs(saved), 0)
            + " t "
            + (saved >= 0 ? "less" : "more")
            + " CO2 a year than a petrol fleet";
    return Background.document(
        "Emissions",
        scenario,
        simulation.unworkable(),
        lead,
        List.of(Section.of("", PlanCosts.emissions(emissions, Background.notice(scenario)))),
        simulation.warnings());
  }
}
