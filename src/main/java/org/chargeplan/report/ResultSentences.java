package org.chargeplan.report;

import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.chargeplan.evaluation.Interval;
import org.chargeplan.evaluation.Paired;
import org.chargeplan.scenario.settings.Choice;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.scenario.sites.Placement;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;

/**
 * The sentences in which results are told, in the window, on the terminal and in documents. None
 * claims a difference whose interval includes zero, or that was seen on a single day.
 */
public final class ResultSentences {
  public static final String NO_CLEAR_DIFFERENCE = "no clear difference";

  private ResultSentences() {}

  /** Whether a difference over so many days may be claimed. */
  public static boolean isClear(Interval difference, int days) {
    return days > 1 && difference.isClear();
  }

  /** The headline, without a full stop: "These 10 chargers save 47 vehicle-hours a day". */
  public static String lead(Layout layout, Paired againstNone) {
    if (layout.chargers() == 0) {
      return "This plan adds no chargers";
    }
    boolean one = layout.chargers() == 1;
    String subject =
        one ? "This charger " : "These " + Formats.count(layout.chargers(), "charger") + " ";
    String ending = one ? "s " : " ";
    Interval saved = againstNone.savedMin();
    if (!isClear(saved, againstNone.before().size())) {
      return subject + "make" + ending + NO_CLEAR_DIFFERENCE + " to the time lost to charging";
    }
    String time = Formats.vehicleTime(Math.abs(saved.mean())) + " a day";
    return saved.mean() > 0
        ? subject + "save" + ending + time
        : subject + "add" + ending + time + " to the time lost to charging";
  }

  /**
   * The change in idle time as a share: "13.8 % less time lost to charging than with the k-means
   * layout (95 % interval: 12.9 % to 14.7 %, over 100 days)."
   *
   * @param baseline what came before, such as "the k-means layout"
   */
  public static String gain(Paired paired, String baseline) {
    // A share of nothing is no measure of a change.
    return Figures.mean(paired.before()).idleMin() == 0
        ? saving(paired, baseline)
        : idleChange(paired.gain(), paired, baseline, Formats::percent, Formats::percent);
  }

  /** The same in time: "5.2 vehicle-hours a day less time lost to charging than with ...". */
  public static String saving(Paired paired, String baseline) {
    Interval saved = paired.savedMin();
    return idleChange(
        saved,
        paired,
        baseline,
        minutes -> Formats.vehicleTime(minutes) + " a day",
        isClear(saved, paired.before().size())
            ? minutes -> Formats.vehicleAmount(minutes, saved.mean())
            : minutes -> Formats.number(minutes, 0) + " min");
  }

  /** For a cell or a label: "+1.2 (+0.8 to +1.6)", in the unit of the figure's heading. */
  public static String change(Paired paired, Figure figure) {
    Interval change = paired.change(figure).times(Formats.scale(figure));
    return change(change, paired.before().size(), Formats.decimals(figure));
  }

  /** A difference with its interval, or "no clear difference"; "none" if no day differs. */
  public static String change(Interval change, int days, int decimals) {
    if (change.low() == 0 && change.high() == 0) {
      return "none";
    }
    return isClear(change, days)
        ? Formats.signed(change.mean(), decimals)
            + " ("
            + range(change, value -> Formats.signed(value, decimals))
            + ")"
        : NO_CLEAR_DIFFERENCE;
  }

  /** What must stand beside idle time, which also falls when a fleet does less. */
  public static String service(Paired paired, String baseline) {
    Figures before = Figures.mean(paired.before());
    Figures after = Figures.mean(paired.after());
    return String.format(
        "The fleet serves %s of requests and loses %s min for each kWh charged, against %s and %s min with %s.",
        Formats.percent(after.get(Figure.SERVED_SHARE)),
        Formats.number(after.get(Figure.IDLE_MIN_PER_KWH), 2),
        Formats.percent(before.get(Figure.SERVED_SHARE)),
        Formats.number(before.get(Figure.IDLE_MIN_PER_KWH), 2),
        baseline);
  }

  /** Such as "8 × 50 kW and 2 × 150 kW on 6 sites". */
  public static String layout(Layout layout) {
    return layout.chargers() == 0
        ? "no new chargers"
        : chargers(layout.placements()) + " on " + Formats.count(layout.siteIds().size(), "site");
  }

  /** Such as "8 × 50 kW and 2 × 150 kW". */
  public static String chargers(List<Placement> placements) {
    var byPower = new TreeMap<Double, Integer>();
    placements.forEach(each -> byPower.merge(each.powerKw(), each.chargers(), Integer::sum));
    return byPower.entrySet().stream()
        .map(type -> type.getValue() + " × " + Formats.brief(type.getKey()) + " kW")
        .collect(Collectors.joining(" and "));
  }

  /** Plain words first, the study's abbreviation second. */
  public static String choice(Choice choice) {
    return choice.label() + " (" + choice.key() + ")";
  }

  static String range(Interval interval, DoubleFunction<String> format) {
    return format.apply(interval.low()) + " to " + format.apply(interval.high());
  }

  private static String idleChange(
      Interval saved,
      Paired paired,
      String baseline,
      DoubleFunction<String> amount,
      DoubleFunction<String> end) {
    int days = paired.before().size();
    String unclear = "No clear difference from " + baseline + " in time lost to charging";
    if (days < 2) {
      return unclear + ": one day cannot tell.";
    }
    String over = ", over " + Formats.count(days, "day") + ").";
    if (!saved.isClear()) {
      return unclear + " (95 % interval of the saving: " + range(saved, end) + over;
    }
    Interval size = saved.times(Math.signum(saved.mean()));
    return amount.apply(size.mean())
        + (saved.mean() > 0 ? " less" : " more")
        + " time lost to charging than with "
        + baseline
        + " (95 % interval: "
        + range(size, end)
        + over;
  }
}
