package org.chargeplan.report.document;

import java.util.List;
import org.chargeplan.evaluation.Interval;
import org.chargeplan.evaluation.Paired;
import org.chargeplan.report.Formats;
import org.chargeplan.report.ResultSentences;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;

/**
 * One cell of a table.
 *
 * @param text as people are shown it
 * @param numbers as spreadsheets get it: none for text, one for a number, or a mean and the ends of
 *     its 95 % interval
 * @param strong whether a page shows it in bold, and with a row's first cell the whole row
 */
public record Cell(String text, List<Double> numbers, boolean strong) {
  public static final Cell EMPTY = of("");

  public Cell(String text, List<Double> numbers) {
    this(text, numbers, false);
  }

  public static Cell of(String text, boolean strong) {
    return new Cell(text, List.of(), strong);
  }

  public static Cell of(String text) {
    return new Cell(text, List.of());
  }

  /** What is not finite is left empty. */
  public static Cell of(double value, int decimals) {
    return Double.isFinite(value)
        ? new Cell(Formats.number(value, decimals), List.of(value))
        : EMPTY;
  }

  /** In the unit of the figure's heading. */
  public static Cell of(Figure figure, Figures day) {
    return of(day.get(figure) * Formats.scale(figure), Formats.decimals(figure));
  }

  /** A mean over days, with its interval if there are several. */
  public static Cell of(Interval interval, int days, int decimals) {
    String text = Formats.number(interval.mean(), decimals);
    String ends =
        Formats.number(interval.low(), decimals)
            + " to "
            + Formats.number(interval.high(), decimals);
    return interval(
        days < 2 || interval.low() == interval.high() ? text : text + " (" + ends + ")",
        interval,
        days);
  }

  /** A number with only the decimals that it needs. */
  public static Cell brief(double value) {
    return new Cell(Formats.brief(value), List.of(value));
  }

  /** A paired difference. Spreadsheets get its numbers even when it is not clear. */
  public static Cell change(Interval change, int days, int decimals) {
    return interval(ResultSentences.change(change, days, decimals), change, days);
  }

  /** The paired change in a figure, in the figure's own unit. */
  public static Cell change(Paired paired, Figure figure) {
    return change(
        paired.change(figure).times(Formats.scale(figure)),
        paired.before().size(),
        Formats.decimals(figure));
  }

  private static Cell interval(String text, Interval interval, int days) {
    return new Cell(
        text,
        days < 2
            ? List.of(interval.mean())
            : List.of(interval.mean(), interval.low(), interval.high()));
  }
}
