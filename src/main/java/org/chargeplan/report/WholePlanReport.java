package org.chargeplan.report;

import java.util.List;
import org.chargeplan.report.chart.Lines;
import org.chargeplan.report.document.Block;
import org.chargeplan.report.document.Document;
import org.chargeplan.report.document.Document.Section;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.study.wholeplan.PlanPoint;
import org.chargeplan.study.wholeplan.WholePlan;
import org.chargeplan.study.wholeplan.WholePlanResult;

/** A whole plan as its search leaves it. {@link PlanReport} adds maps, use and phases. */
public final class WholePlanReport {
  private static final String TITLE = "The whole plan";

  private WholePlanReport() {}

  /** Simulates nothing. The search may have been cancelled at any point. */
  public static Document summary(WholePlanResult result, Scenario searched) {
    Scenario scenario = result.applyTo(searched);
    return result
        .checked()
        .map(whole -> checked(whole, result, scenario))
        .orElseGet(() -> unchecked(result, scenario));
  }

  /** Nothing if no plan met the target. */
  private static List<Block> convergence(List<PlanPoint> history, Scenario scenario) {
    List<PlanPoint> meeting =
        history.stream().filter(point -> point.tried().meetsTarget()).toList();
    return meeting.isEmpty()
        ? List.of()
        : List.of(
            new Lines(
                    "Convergence of the search",
                    "Plans tried",
                    Background.inMoney("Yearly cost", scenario))
                .closeUp()
                .add(
                    "Plan that meets the target",
                    Lines.Style.CLOUD,
                    meeting,
                    point -> new Lines.Point(point.number(), point.tried().yearlyCost()))
                .add(
                    "Best so far",
                    Lines.Style.TREND,
                    history.stream().filter(point -> point.best().meetsTarget()).toList(),
                    point -> new Lines.Point(point.number(), point.best().yearlyCost()))
                .picture(
                    "Costs on the search's own days, which flatter its choice.",
                    Background.notice(scenario)));
  }

  private static Document checked(WholePlan whole, WholePlanResult result, Scenario scenario) {
    var verdict = new WholePlanVerdict(scenario, whole);
    if (whole.unworkable().isPresent()) {
      return Background.broken(
          TITLE,
          scenario,
          whole.unworkable().get(),
          List.of(Section.of("", verdict.alternatives())),
          whole.warnings());
    }
    Headline headline = verdict.headline();
    var stress = new StressBlocks(scenario, whole.recommended().days(), whole.stress());
    var sites = new PlanSites(scenario, List.of(), whole.sites());
    return Background.document(
        TITLE,
        scenario,
        headline.sentence(),
        List.of(
            Section.joining(
                "",
                headline.blocks(),
                List.of(verdict.alternatives()),
                stress.caution(),
                result.cancelled()
                    ? List.of(
                        new Block.Paragraph(
                            "The search was stopped before its end, so some tests are missing."))
                    : List.of()),
            Section.joining("Where to build", sites.list(), verdict.otherSites()),
            Section.joining(StressBlocks.HEADING, stress.blocks(), sites.robust()),
            Section.joining(PlanCosts.HEADING, verdict.money(), verdict.tradeOffs().table()),
            Section.of("How firm the choice is", sites.movedTable()).asBackground(),
            Section.joining(
                    "Method",
                    List.of(new Block.Bullets(verdict.method())),
                    convergence(result.history(), scenario))
                .asBackground()),
        whole.warnings());
  }

  private static Document unchecked(WholePlanResult result, Scenario scenario) {
    String lead =
        result
            .best()
            .map(
                plan ->
                    "The best plan so far has "
                        + ResultSentences.fleetPlan(plan)
                        + "; it has not been checked on fresh days")
            .orElse("The search was stopped before it had tried a plan");
    List<Block> sites =
        result.best().isPresent()
            ? new PlanSites(scenario, List.of(), List.of()).list()
            : List.of();
    return Background.document(TITLE, scenario, lead, List.of(Section.of("", sites)), List.of());
  }
}
