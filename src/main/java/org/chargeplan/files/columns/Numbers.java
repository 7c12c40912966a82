package org.chargeplan.files.columns;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Reads numbers with either decimal mark and any grouping of thousands. */
public final class Numbers {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([\\h'’.,])\\d{3}(\\1\\d{3}){0,5}((?!\\1)[.,]\\d+)?");
  private static final Pattern DOUBTFUL = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** A spreadsheet's accounting formats. Without decimals, these are more often labels. */
  private static final Pattern ACCOUNTING_NEGATIVE =
      Pattern.compile("^(?:\\((\\d+[.,]\\d+)\\)|(\\d+[.,]\\d+)-)$");

  private static final int MAX_CHARS = 64;
  private static final int EXACT_DIGITS = 15;

  private Numbers() {}

  /** Without trailing zeros or an exponent, the same in every locale. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Whether the mark in a number such as 1,234 could be either a decimal mark or a grouping. */
  public static boolean isDoubtful(String text) {
    return text.length() >= 5 && DOUBTFUL.matcher(text).matches();
  }

  /** The number, or NaN if the text is none. A single point or comma is the decimal mark. */
  public static double parse(String text) {
    double simple = simple(text);
    if (!Double.isNaN(simple) || text.length() > MAX_CHARS) {
      return simple;
    }
    if (PLAIN.matcher(text).matches()) {
      return finite(text);
    }
    // Spreadsheets mark text with an apostrophe, and word processors have their own minus signs.
    String number =
        StringUtils.replaceChars(text.startsWith("'") ? text.substring(1) : text, "−–", "--");
    number = ACCOUNTING_NEGATIVE.matcher(number).replaceFirst("-$1$2");
    var grouped = GROUPED.matcher(number);
    if (grouped.matches() && !isDoubtful(number)) {
      number = number.replace(grouped.group(1), "");
    }
    number = number.replace(',', '.');
    return PLAIN.matcher(number).matches() ? finite(number) : Double.NaN;
  }

  private static double finite(String number) {
    double value = Double.parseDouble(number);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** The fast path for millions of coordinates. With so few digits, the division is exact. */
  private static double simple(String text) {
    boolean negative = text.startsWith("-");
    long digits = 0;
    int count = 0;
    double divisor = 0;
    for (int at = negative ? 1 : 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (letter >= '0' && letter <= '9' && ++count <= EXACT_DIGITS) {
        digits = 10 * digits + (letter - '0');
        divisor *= 10;
      } else if ((letter == '.' || letter == ',') && divisor == 0) {
        divisor = 1;
      } else {
        return Double.NaN;
      }
    }
    return count == 0 ? Double.NaN : (negative ? -digits : digits) / Math.max(1, divisor);
  }
}
