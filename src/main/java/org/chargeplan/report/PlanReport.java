package org.chargeplan.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chargeplan.evaluation.Interval;
import org.chargeplan.evaluation.Paired;
import org.chargeplan.evaluation.Prices;
import org.chargeplan.evaluation.Validation;
import org.chargeplan.platform.Progress;
import org.chargeplan.report.chart.Lines;
import org.chargeplan.report.chart.PlanMap;
import org.chargeplan.report.document.Block;
import org.chargeplan.report.document.Byline;
import org.chargeplan.report.document.Cell;
import org.chargeplan.report.document.Document;
import org.chargeplan.report.document.Document.Section;
import org.chargeplan.report.document.Picture;
import org.chargeplan.report.document.ReportTable;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;
import org.chargeplan.siting.search.ConvergencePoint;
import org.chargeplan.siting.search.SearchResult;
import org.chargeplan.study.PlanEvidence;
import org.chargeplan.study.Recommendation;

/** The case for a plan, as a council would read it. */
public final class PlanReport {
  static final String NONE = "No new chargers";
  static final String PLAN = "This plan";
  private static final String TITLE = "Charging plan";

  private final Recommendation plan;
  private final Scenario scenario;
  private final Validation validation;
  private final String notice;

  private PlanReport(Recommendation plan) {
    this.plan = plan;
    scenario = plan.scenario();
    validation = plan.validation();
    notice = Background.notice(scenario);
  }

  /** The whole report, under the planner's title. */
  public static Document of(PlanEvidence evidence, Byline byline, Progress progress) {
    progress.checkCancelled();
    Document report = of(evidence);
    return new Document(
        byline.title(), report.subject(), report.lead(), report.notice(), report.sections());
  }

  /** The whole report. */
  public static Document of(PlanEvidence dossier) {
    var report = new PlanReport(dossier.plan());
    Scenario scenario = report.scenario;
    var opening = new ArrayList<Block>(List.of(report.keyFigures()));
    opening.addAll(report.verdict());
    if (!dossier.plan().warnings().isEmpty()) {
      opening.add(
          new Block.Paragraph("Read these figures with the warnings near the end of this report."));
    }
    opening.add(
        PlanMap.of(
            scenario, PlanSites.positions(scenario.layout()), dossier.day(), dossier.roads()));
    return report.document(
        Section.of("", opening),
        Section.of("Where to build", PlanSites.list(scenario.layout(), scenario)),
        Section.of("How firm the choice is", PlanSites.firmness(dossier.plan())),
        Section.of(
            "What the plan gains",
            CommonBlocks.timeLost(report.sides(), side -> side.label().equals(PLAN), scenario),
            report.gains(),
            CommonBlocks.rejections("", report.sides())),
        Section.of(
            "Costs",
            new Block.Paragraph(PlanCosts.sentence(dossier.plan())),
            PlanCosts.yearly(dossier.plan())),
        Section.of("CO2", PlanCosts.emissions(dossier.emissions(), report.notice)),
        Section.of("One day with this plan", PlanDay.blocks(dossier.plan(), dossier.day())),
        Section.of("How the sites were chosen", report.search()));
  }

  /** The short form, without pictures. */
  public static Document summary(Recommendation plan) {
    var report = new PlanReport(plan);
    var blocks = new ArrayList<Block>(List.of(PlanSites.list(plan.layout(), report.scenario)));
    blocks.addAll(report.verdict());
    blocks.add(new Block.Paragraph(PlanCosts.sentence(plan)));
    blocks.addAll(PlanSites.firmness(plan));
    return report.document(Section.of("", blocks));
  }

  /** A layout whose search was stopped, and for which no gain is claimed. */
  public static Document unchecked(Layout layout, Scenario scenario) {
    return Background.document(
        TITLE,
        scenario,
        "This is the best layout so far; it has been neither fully checked nor saved",
        List.of(Section.of("", PlanSites.list(layout, scenario))),
        List.of());
  }

  /** Each layout tried, the best so far and the k-means line. The history must not be empty. */
  public static Picture convergence(List<ConvergencePoint> history, Scenario scenario) {
    return convergenceLines(history, scenario)
        .picture(
            "Values on the search's own days, which flatter its choice: only those from fresh days count as gains."
                + " The line can step back when the finalists are raced on further days.",
            Background.notice(scenario));
  }

  static Lines convergenceLines(List<ConvergencePoint> history, Scenario scenario) {
    String unit =
        switch (scenario.settings().get(Keys.OBJECTIVE)) {
          case IDLE -> "Time lost (min a day)";
          case SERVED -> "Riders served a day";
          case COST -> Background.inMoney("Yearly cost", scenario);
        };
    return new Lines("Convergence of the search", "Layouts simulated", unit)
        .closeUp()
        .add(
            "Layout tried",
            Lines.Style.CLOUD,
            history,
            each -> new Lines.Point(each.number(), each.value()))
        .add(
            "Best so far",
            Lines.Style.TREND,
            history,
            each -> new Lines.Point(each.number(), each.bestValue()))
        .add(
            "k-means",
            Lines.Style.BASELINE,
            history,
            each -> new Lines.Point(each.number(), each.kmeansValue()));
  }

  private Document document(Section... sections) {
    return Background.document(
        TITLE,
        scenario,
        ResultSentences.lead(plan.layout(), validation.againstNone()),
        List.of(sections),
        plan.warnings());
  }

  private boolean hasBaseline() {
    return plan.kmeans().chargers() > 0 && !plan.kmeans().equals(plan.layout());
  }

  private List<CommonBlocks.Side> sides() {
    var none = new CommonBlocks.Side(NONE, validation.none());
    var best = new CommonBlocks.Side(PLAN, validation.best());
    return hasBaseline()
        ? List.of(none, new CommonBlocks.Side("k-means layout", validation.kmeans()), best)
        : List.of(none, best);
  }

  private Block keyFigures() {
    Interval saved = validation.againstNone().savedMin();
    // A share of nothing is no measure of a change.
    String amount =
        Figures.mean(validation.none()).idleMin() == 0
            ? Formats.vehicleTime(Math.abs(saved.mean()))
            : Formats.percent(Math.abs(validation.againstNone().gain().mean()));
    return new Block.KeyFigures(
        List.of(
            ResultSentences.isClear(saved, validation.days().size())
                ? new Block.KeyFigure(
                    amount, (saved.mean() > 0 ? "less" : "more") + " time lost to charging")
                : new Block.KeyFigure("Not clear", "change in time lost"),
            new Block.KeyFigure(
                Formats.percent(Figures.mean(validation.best()).get(Figure.SERVED_SHARE)),
                "of requests served"),
            new Block.KeyFigure(
                Formats.money(plan.costs().investment(), scenario.settings()), "investment"),
            new Block.KeyFigure(
                plan.costs()
                    .paybackYears()
                    .map(years -> Formats.duration(years.mean()))
                    .orElse("Not clear"),
                "payback, at the prices assumed")));
  }

  private List<Block> verdict() {
    if (plan.layout().chargers() == 0) {
      return List.of(
          new Block.Paragraph(
              "The fleet loses "
                  + Formats.vehicleTime(Figures.mean(validation.none()).idleMin())
                  + " a day to charging."));
    }
    var points =
        new ArrayList<>(List.of(ResultSentences.gain(validation.againstNone(), "no new chargers")));
    if (hasBaseline()) {
      points.add(ResultSentences.gain(validation.againstKmeans(), "the k-means rule of thumb"));
    }
    points.add(ResultSentences.service(validation.againstNone(), "no new chargers"));
    aim().ifPresent(points::add);
    return List.of(
        new Block.Paragraph(
            "The plan builds "
                + ResultSentences.layout(plan.layout())
                + ". Charging policy: "
                + ResultSentences.choice(scenario.settings().get(Keys.POLICY))
                + ". On days that no search has seen:"),
        new Block.Bullets(points));
  }

  /** The change in what was searched for, if that is not the time lost. */
  private Optional<String> aim() {
    Paired paired = validation.againstNone();
    int days = validation.days().size();
    return switch (scenario.settings().get(Keys.OBJECTIVE)) {
      case IDLE -> Optional.empty();
      case SERVED ->
          Optional.of(
              "Change in riders served a day, which was the aim: "
                  + ResultSentences.change(paired, Figure.RIDERS_SERVED)
                  + ".");
      case COST -> {
        var prices = new Prices(scenario);
        Interval running = paired.change(day -> prices.yearlyCost(Layout.NONE, day));
        Interval total = running.plus(prices.yearlyShare(plan.costs().investment()));
        yield Optional.of(
            Background.inMoney("Change in yearly cost", scenario)
                + ", which was the aim: "
                + ResultSentences.change(total, days, 0)
                + ".");
      }
    };
  }

  private ReportTable gains() {
    var table =
        CommonBlocks.figures("Figures on fresh days", sides())
            .column(
                "Change from no new chargers",
                figure -> Cell.change(validation.againstNone(), figure));
    if (hasBaseline()) {
      table.column(
          "Change from k-means", figure -> Cell.change(validation.againstKmeans(), figure));
    }
    return table.build(
        "Means of the same "
            + Formats.count(validation.days().size(), "day")
            + ". "
            + CommonBlocks.INTERVALS
            + (hasBaseline()
                ? " The k-means layout is the usual rule of thumb: it puts as much, "
                    + ResultSentences.layout(plan.kmeans())
                    + ", at the centres of the drop-offs."
                : ""));
  }

  private List<Block> search() {
    if (plan.search().isEmpty()) {
      return List.of(
          new Block.Paragraph(
              "The layout was given with the scenario. No search was run for this report."));
    }
    SearchResult found = plan.search().get();
    var text =
        new Block.Paragraph(
            "Method: "
                + ResultSentences.choice(found.method())
                + ". Aim: "
                + scenario.settings().get(Keys.OBJECTIVE).label()
                + ". It simulated "
                + Formats.count(found.simulatedDays(), "day")
                + ", choosing among "
                + Formats.count(scenario.openCandidates().size(), "candidate site")
                + ". "
                + (found.cancelled() ? "It was stopped before its end. " : "")
                + "A search finds a good layout, but cannot prove that none is better.");
    return found.history().isEmpty()
        ? List.of(text)
        : List.of(text, convergence(found.history(), scenario));
  }
}
