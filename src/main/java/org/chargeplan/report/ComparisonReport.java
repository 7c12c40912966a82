package org.chargeplan.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chargeplan.evaluation.Gain;
import org.chargeplan.report.document.Block;
import org.chargeplan.report.document.Cell;
import org.chargeplan.report.document.Document;
import org.chargeplan.report.document.Document.Section;
import org.chargeplan.report.document.Picture;
import org.chargeplan.report.document.ReportTable;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.simulation.Figure;
import org.chargeplan.study.Comparison;
import org.chargeplan.study.Run;

/** Policies or layouts side by side. */
public final class ComparisonReport {
  private static final String HEADING = "Alternative";

  /** More columns than this do not fit across a page. */
  private static final int MOST_SIDES = 5;

  private ComparisonReport() {}

  public static Document of(Comparison comparison) {
    List<Run> runs = comparison.runs();
    Run baseline = comparison.baseline();
    Run best = comparison.ranked().get(0);
    int days = baseline.days().size();
    ReportTable overview =
        CommonBlocks.service(
                ReportTable.of("Comparison", runs)
                    .text(HEADING, Run::label)
                    .column(
                        CommonBlocks.HOURS_LOST,
                        run -> Cell.of(CommonBlocks.hoursLost(run.days()).mean(), 1))
                    .column(
                        CommonBlocks.gainHeading(
                            "Net gain on " + baseline.label(), baseline.scenario()),
                        run ->
                            run.equals(baseline)
                                ? Cell.EMPTY
                                : CommonBlocks.gain(run.gainOn(baseline), baseline.scenario())))
            .column(
                Formats.heading(Figure.RIDER_WAIT_MIN),
                run -> Cell.of(Figure.RIDER_WAIT_MIN, run.mean()))
            .build(
                "Means of the same "
                    + Formats.count(days, "day")
                    + ". "
                    + CommonBlocks.INTERVALS
                    + " "
                    + CommonBlocks.net(baseline.scenario()));
    Picture chart =
        CommonBlocks.timeLost(
            CommonBlocks.sides(runs),
            side -> side.label().equals(best.label()),
            baseline.scenario());
    var details = new ArrayList<Block>();
    for (int from = 1; from < runs.size(); from += MOST_SIDES - 1) {
      details.addAll(
          details(comparison, runs.subList(from, Math.min(runs.size(), from + MOST_SIDES - 1))));
    }
    return Background.document(
        "Comparison",
        baseline.scenario(),
        Run.unworkable(runs),
        lead(comparison),
        List.of(
            Section.of(
                "",
                overview,
                chart,
                new Block.Bullets(runs.stream().map(ComparisonReport::describe).toList())),
            Section.of(
                "Costs and CO2", CommonBlocks.yearly(HEADING, run -> Cell.of(run.label()), runs)),
            Section.of("Every figure", details).asBackground()),
        Run.warnings(runs));
  }

  private static String lead(Comparison comparison) {
    Run best = comparison.ranked().get(0);
    Run second = comparison.ranked().get(1);
    Gain gain = best.gainOn(second);
    return gain.standing() == Gain.Standing.WINS
        ? "The best is "
            + best.label()
            + ": it "
            + ResultSentences.wins(gain, best.scenario().settings(), true)
            + " the next, "
            + second.label()
        : "There is "
            + ResultSentences.NO_CLEAR_DIFFERENCE
            + " between "
            + best.label()
            + " and "
            + second.label()
            + (comparison.runs().size() > 2 ? ", which do best" : "");
  }

  private static String describe(Run run) {
    return run.label()
        + ": "
        + run.scenario().settings().get(Keys.POLICY).label()
        + "; "
        + ResultSentences.layout(run.layout())
        + ".";
  }

  private static List<Block> details(Comparison comparison, List<Run> others) {
    List<CommonBlocks.Side> sides =
        CommonBlocks.sides(
            Stream.concat(Stream.of(comparison.baseline()), others.stream()).toList());
    String part =
        comparison.runs().size() > MOST_SIDES
            ? ", from alternative " + (comparison.runs().indexOf(others.get(0)) + 1)
            : "";
    var changes =
        CommonBlocks.figures(
            "Paired changes" + part, sides.subList(0, 1), comparison.baseline().scenario());
    others.forEach(
        run ->
            changes.column(
                run.label(), figure -> Cell.change(comparison.againstBaseline(run), figure)));
    return List.of(
        CommonBlocks.figures("Means" + part, sides, comparison.baseline().scenario()).build(),
        changes.build(
            "The first column of numbers holds means, and the others changes from them. "
                + CommonBlocks.INTERVALS),
        CommonBlocks.rejections(part, sides));
  }
}
