package org.chargeplan.desktop.ui;

import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chargeplan.scenario.settings.Setting;

/**
 * Settings hold shares as fractions, and forms show them as per cent. This translates the texts.
 */
public final class Percentages {
  /** As settings are typed: a comma is a decimal one, unless it may separate thousands. */
  private static final Pattern NUMBER =
      Pattern.compile("(?![1-9]\\d*,\\d{3}$)(\\d+[.,]?\\d*|\\.\\d+)");

  private static final Pattern WORD = Pattern.compile("[^\\s;]+");
  private static final Pattern LIST_ITEM =
      Pattern.compile("(\\d+(\\.\\d+)?|(?<!\\.)\\.\\d+)( ?%)?");
  private static final Pattern RANGE = Pattern.compile("from [\\d.]+ to [\\d.]+");

  private Percentages() {}

  public static boolean applyTo(Setting<?> setting) {
    return setting.unit().equals("fraction");
  }

  /** A setting's own text as a form shows it. */
  public static String shown(Setting<?> setting, String text) {
    return applyTo(setting) ? moved(text, 2, word -> word) : text;
  }

  /** What was typed into a form, as the setting reads it. A per cent sign may follow a number. */
  public static String stated(Setting<?> setting, String typed) {
    return applyTo(setting)
        ? moved(
            typed.replaceAll("(?<=\\d) ?%", ""), -2, word -> word.matches(".*\\d.*") ? "?" : word)
        : typed;
  }

  /** The same for several values, between which a comma is a separator. */
  public static String shownList(Setting<?> setting, String text) {
    return eachOf(text, value -> shown(setting, value));
  }

  public static String statedList(Setting<?> setting, String typed) {
    return eachOf(typed, value -> stated(setting, value));
  }

  private static String eachOf(String list, UnaryOperator<String> change) {
    return LIST_ITEM
        .matcher(list)
        .replaceAll(item -> Matcher.quoteReplacement(change.apply(item.group())));
  }

  /** The values that a form takes, such as "a number from 0 to 100". */
  public static String allowed(Setting<?> setting) {
    return RANGE
        .matcher(setting.type().allowed())
        .replaceAll(range -> shown(setting, range.group()));
  }

  /** A number in any other form must not slip through as a fraction. */
  private static String moved(String text, int places, UnaryOperator<String> otherWords) {
    return WORD.matcher(text)
        .replaceAll(
            word ->
                Matcher.quoteReplacement(
                    NUMBER.matcher(word.group()).matches()
                        ? new BigDecimal(word.group().replace(',', '.'))
                            .movePointRight(places)
                            .stripTrailingZeros()
                            .toPlainString()
                        : otherWords.apply(word.group())));
  }
}
