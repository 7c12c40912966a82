package org.chargeplan.report;

import java.util.List;
import java.util.function.DoubleFunction;
import org.chargeplan.evaluation.Baseline;
import org.chargeplan.evaluation.Gain;
import org.chargeplan.evaluation.Interval;
import org.chargeplan.evaluation.MeasuredPlan;
import org.chargeplan.evaluation.Paired;
import org.chargeplan.evaluation.Prices;
import org.chargeplan.evaluation.Unworkable;
import org.chargeplan.evaluation.Validation;
import org.chargeplan.report.document.Block;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;
import org.chargeplan.study.Costs;
import org.chargeplan.study.wholeplan.WholePlan;

/**
 * The answer: one sentence, and cost, share served and time lost against one baseline.
 *
 * @param sentence without its full stop
 * @param numbers three; none if the scenario does not work
 * @param baseline what the changes in the numbers are against, in a few words
 * @param details whole sentences, the most important first; for a scenario that does not work, the
 *     cause and the remedy
 */
public record Headline(
    String sentence,
    Tone tone,
    List<Block.KeyFigure> numbers,
    String baseline,
    List<String> details) {
  /** What the sentence says, for an icon or a colour beside it. */
  public enum Tone {
    BETTER,
    UNCLEAR,
    WORSE,
    BROKEN
  }

  public static Headline of(Unworkable fault) {
    return new Headline(
        ResultSentences.DOES_NOT_WORK,
        Tone.BROKEN,
        List.of(),
        "",
        List.of(ResultSentences.cause(fault), ResultSentences.remedy(fault)));
  }

  /**
   * The scenario's layout against any other.
   *
   * @param paired the baseline's days, then the layout's
   * @param name of the baseline, to follow "against": "the previous plan"
   */
  public static Headline of(Scenario scenario, Layout baseline, Paired paired, String name) {
    Layout layout = scenario.layout();
    Gain gain = Gain.of(scenario, baseline, layout, paired);
    Settings settings = scenario.settings();
    var prices = new Prices(scenario);
    double investment = prices.investment(layout);
    double more = investment - prices.investment(baseline);
    String cost =
        baseline.chargers() == 0 && layout.chargers() > 0
            ? ResultSentences.payback(Costs.of(scenario, paired), gain.days())
            : difference(
                new Interval(more, more, more), 2, amount -> Formats.money(amount, settings));
    return new Headline(
        ResultSentences.against(layout, gain, settings, name),
        // With nothing built on either side, there is no plan yet that could be at fault.
        layout.chargers() + baseline.chargers() == 0 ? Tone.UNCLEAR : tone(gain.standing()),
        numbers(
            new Block.KeyFigure(Formats.money(investment, settings), "investment", cost), paired),
        name,
        List.of(ResultSentences.sureness(gain, settings)));
  }

  /** The scenario's layout against one of its baselines, unless the scenario does not work. */
  public static Headline of(Scenario scenario, Validation validation, Baseline.Kind kind) {
    Layout baseline = validation.baseline(kind).layout();
    return validation
        .unworkable()
        .map(Headline::of)
        .orElseGet(
            () -> of(scenario, baseline, validation.against(kind), ResultSentences.name(kind)));
  }

  /** The verdict on the scenario's layout, led by the strongest baseline. */
  public static Headline of(Scenario scenario, Validation validation) {
    return validation
        .unworkable()
        .map(Headline::of)
        .orElseGet(() -> new LayoutVerdict(scenario, validation).headline());
  }

  /**
   * The verdict on a whole plan, with its numbers against building nothing or, if it does, today.
   */
  public static Headline of(Scenario scenario, WholePlan whole) {
    return whole
        .unworkable()
        .map(Headline::of)
        .orElseGet(() -> new WholePlanVerdict(scenario, whole).headline());
  }

  /** One whole plan against another on the same days, whose name follows "than". */
  public static Headline of(
      Scenario scenario, MeasuredPlan plan, MeasuredPlan baseline, String name) {
    Settings settings = scenario.settings();
    int days = Math.min(plan.days().size(), baseline.days().size());
    Interval dearer = plan.savingOn(baseline, new Prices(scenario)).times(-1);
    String change = difference(dearer, days, amount -> Formats.roughMoney(amount, settings));
    boolean clear = ResultSentences.isClear(dearer, days);
    String cost =
        clear
            ? " costs "
                + Formats.moneyAYear(Math.abs(dearer.mean()), settings)
                + (dearer.mean() > 0 ? " more" : " less")
                + " than "
            : " costs about the same as ";
    String target =
        (plan.meetsTarget() ? "meets" : "misses")
            + " the target of "
            + Formats.briefPercent(plan.targetShare());
    Tone tone =
        plan.meetsTarget() != baseline.meetsTarget() || !plan.meetsTarget()
            ? plan.meetsTarget() ? Tone.BETTER : Tone.WORSE
            : !clear ? Tone.UNCLEAR : dearer.mean() < 0 ? Tone.BETTER : Tone.WORSE;
    return new Headline(
        "This plan "
            + target
            + " served, and"
            + cost
            + name
            + (baseline.meetsTarget() == plan.meetsTarget()
                ? ""
                : baseline.meetsTarget() ? ", which meets it" : ", which misses it"),
        tone,
        numbers(
            new Block.KeyFigure(
                Formats.roughMoney(plan.yearlyCost().mean(), settings),
                "a year, all included",
                change),
            new Paired(baseline.days().subList(0, days), plan.days().subList(0, days))),
        name,
        List.of());
  }

  /** The cost, then the share served and the time lost after a change. */
  static List<Block.KeyFigure> numbers(Block.KeyFigure cost, Paired paired) {
    Figures mean = Figures.mean(paired.after());
    int days = paired.after().size();
    return List.of(
        cost,
        new Block.KeyFigure(
            Formats.percent(mean.get(Figure.SERVED_SHARE)),
            "of requests served",
            difference(paired.change(Figure.SERVED_SHARE), days, Formats::points)),
        new Block.KeyFigure(
            Formats.hoursADay(mean.get(Figure.UNAVAILABLE_MIN)),
            "lost to charging",
            difference(paired.change(Figure.UNAVAILABLE_MIN), days, Formats::hours)));
  }

  /** Such as "4.0 h less". */
  static String difference(Interval change, int days, DoubleFunction<String> amount) {
    if (change.low() == 0 && change.high() == 0) {
      return "the same";
    }
    return ResultSentences.isClear(change, days)
        ? amount.apply(Math.abs(change.mean())) + (change.mean() > 0 ? " more" : " less")
        : ResultSentences.NO_CLEAR_DIFFERENCE;
  }

  static Tone tone(Gain.Standing standing) {
    return switch (standing) {
      case WINS -> Tone.BETTER;
      case TIES -> Tone.UNCLEAR;
      case LOSES -> Tone.WORSE;
    };
  }

  /** The numbers of a plan that is its own baseline. */
  List<Block.KeyFigure> numbersAlone() {
    return numbers.stream()
        .map(each -> new Block.KeyFigure(each.value(), each.label(), ""))
        .toList();
  }

  /** For the top of a document, below its lead. */
  List<Block> blocks() {
    if (tone == Tone.BROKEN) {
      return List.of(
          new Block.Paragraph("Cause: " + details.get(0), true),
          new Block.Paragraph("Remedy: " + details.get(1), true));
    }
    List<Block.KeyFigure> named =
        numbers.stream()
            .map(
                each ->
                    each.change().isEmpty()
                        ? each
                        : new Block.KeyFigure(
                            each.value(),
                            each.label(),
                            "against " + baseline + ": " + each.change()))
            .toList();
    return List.of(new Block.KeyFigures(named), new Block.Bullets(details));
  }
}
