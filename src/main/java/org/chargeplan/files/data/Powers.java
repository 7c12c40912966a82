package org.chargeplan.files.data;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chargeplan.files.columns.Columns;
import org.chargeplan.files.columns.Numbers;
import org.chargeplan.files.columns.Row;
import org.chargeplan.files.table.Text;
import org.chargeplan.scenario.sites.PlugGroup;
import org.jspecify.annotations.Nullable;

/**
 * Reads powers as people write them: 22, 22 kW, 22000 W, 2 x 11 kW, 160 kW;350 kW, LEVEL_2, DCFC.
 */
final class Powers {
  static final double MAX_KW = 2000;
  static final double USUAL_AC_KW = 22;
  static final double USUAL_DC_KW = 50;
  private static final double MIN_KW = 0.1;

  private static final Pattern POWER =
      Pattern.compile(
          "(?i)(?:(?<count>[1-9]\\d{0,3})\\h?[x×*]\\h?)?(?:[AD]C\\h?)?(?<number>\\d[\\d.,'’\\h]{0,20}?(?:e[+-]?\\d+)?)\\h?(?<unit>kw|kva|kilowatts?|w|watts?|mw)?\\h?(?:\\(?[AD]C\\)?)?");
  private static final Pattern UNIT_IN_HEADING =
      Pattern.compile("(?i)[\\s_(\\[](w|watts?|mw)[)\\]]?$");
  private static final Pattern BETWEEN_POWERS =
      Pattern.compile("[;/|\\n]|(?<![eE])\\+|, |(?<=[wW]),");
  private static final Pattern DIRECT =
      Pattern.compile(
          "(?i)(?<![a-z])dc|ccs|combo|chademo|supercharger|level.?3|schnell|gleichstrom|continu");
  private static final Pattern ALTERNATING =
      Pattern.compile("(?i)(?<![a-z])ac(?![a-z])|level.?[12]|wechselstrom|drehstrom|alternatif");

  /** Typical powers in kW of the classes that North American data names instead of a power. */
  private static final Map<String, Double> CLASSES =
      Map.of(
          "level1",
          1.9,
          "l1",
          1.9,
          "level2",
          7.2,
          "l2",
          7.2,
          "level3",
          USUAL_DC_KW,
          "dcfc",
          USUAL_DC_KW,
          "dcfast",
          USUAL_DC_KW,
          "dc",
          USUAL_DC_KW,
          "ac",
          USUAL_AC_KW);

  /**
   * One power in a cell.
   *
   * @param count as in "2 x 11 kW"; 0 if it is not said
   * @param current the words that may say AC or DC
   */
  record Power(int count, double kw, String current) {
    /** Plugs of this power. Its own words say AC or DC, or else the type's, or else the power. */
    PlugGroup plugs(int plugs, String type) {
      return new PlugGroup(
          plugs, kw, isDirect(current).or(() -> isDirect(type)).orElse(kw > PlugGroup.MAX_AC_KW));
    }
  }

  private Powers() {}

  /** The powers in a cell, lowest first; none if it is empty. */
  static List<Power> in(Row row, int column) {
    String cell = row.value(column);
    if (!Double.isNaN(Numbers.parse(cell))) {
      return List.of(power(cell, row, column));
    }
    return BETWEEN_POWERS
        .splitAsStream(cell)
        .map(Text::trim)
        .filter(part -> !part.isEmpty())
        .map(part -> ofClass(part, row).orElseGet(() -> power(part, row, column)))
        .sorted(Comparator.comparingDouble(Power::kw))
        .toList();
  }

  /** The highest power in a register's cell, passing over what cannot be one. */
  static OptionalDouble highestIn(String cell, Row row) {
    if (cell.isEmpty()) {
      return OptionalDouble.empty();
    }
    return BETWEEN_POWERS
        .splitAsStream(cell)
        .map(part -> POWER.matcher(Text.trim(part)))
        .filter(Matcher::matches)
        .mapToDouble(
            parts ->
                kilowatts(
                    Text.trim(parts.group("number")),
                    unit(parts.group("unit"), row, Columns.NONE),
                    row))
        .filter(Powers::isPlausible)
        .max();
  }

  /** A power that several plugs share, which may be far above any one plug's. */
  static OptionalDouble shared(Row row, int column) {
    if (row.value(column).isEmpty()) {
      return OptionalDouble.empty();
    }
    Matcher parts = POWER.matcher(row.value(column));
    double kw = Double.NaN;
    if (parts.matches() && parts.group("count") == null) {
      String unit = unit(parts.group("unit"), row, column);
      String number = Text.trim(parts.group("number"));
      kw =
          unit.startsWith("k") || unit.isEmpty() ? row.parse(number) : kilowatts(number, unit, row);
    }
    if (!(kw >= MIN_KW)) {
      throw row.wrong(
          column, "Give a power such as 150 or 150 kW, or leave the cell empty for no limit");
    }
    return OptionalDouble.of(kw);
  }

  /** The typical power of a class of charger, if the text names one. */
  static Optional<Power> ofClass(String text, Row row) {
    Optional<Power> power =
        Optional.ofNullable(CLASSES.get(Text.plain(text))).map(kw -> new Power(0, kw, text));
    power.ifPresent(
        typical ->
            row.assume(
                Text.brief(text.toUpperCase(Locale.ROOT))
                    + " is taken to be "
                    + Numbers.plain(typical.kw())
                    + " kW"));
    return power;
  }

  /** Empty if the words say neither, or both. */
  static Optional<Boolean> isDirect(String words) {
    boolean direct = DIRECT.matcher(words).find();
    return direct == ALTERNATING.matcher(words).find() ? Optional.empty() : Optional.of(direct);
  }

  static boolean isPlausible(double kw) {
    return kw >= MIN_KW && kw <= MAX_KW;
  }

  private static Power power(String text, Row row, int column) {
    Matcher parts = POWER.matcher(text);
    double kw =
        parts.matches()
            ? kilowatts(
                Text.trim(parts.group("number")), unit(parts.group("unit"), row, column), row)
            : Double.NaN;
    if (!isPlausible(kw)) {
      throw row.wrong(
          column, "Give a power from 0.1 to 2000 kW, such as 22, 22 kW, 22000 W, LEVEL_2 or DCFC");
    }
    return new Power(
        parts.group("count") == null ? 0 : Integer.parseInt(parts.group("count")), kw, text);
  }

  /** The cell's own unit, or else that in the column's name. */
  private static String unit(@Nullable String own, Row row, int column) {
    Matcher heading = UNIT_IN_HEADING.matcher(row.heading(column));
    return (own != null ? own : heading.find() ? heading.group(1) : "").toLowerCase(Locale.ROOT);
  }

  private static double kilowatts(String number, String unit, Row row) {
    if (unit.startsWith("w")) {
      // No charger has 22 watts, so the mark in 22,000 W groups thousands.
      return Numbers.parse(Numbers.isDoubtful(number) ? number.replaceAll("[.,]", "") : number)
          / 1000;
    }
    double value = unit.isEmpty() ? row.parse(number) : Numbers.parse(number);
    if (unit.isEmpty() && value > MAX_KW) {
      row.assume("a power above 2000 without a unit is taken to be in watts");
      return value / 1000;
    }
    return unit.equals("mw") ? 1000 * value : value;
  }
}
