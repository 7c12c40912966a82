package org.chargeplan.report.export;

import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Keeps the planner's text from being taken for anything but text. */
final class SafeText {
  /** What already starts with apostrophes gets one more, so that reading takes off just ours. */
  private static final Pattern FORMULA =
      Pattern.compile("'*\\s*[=+\\-@\\t\\r＝＋－＠].*", Pattern.DOTALL);

  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

  /** Controls other than tabs and line ends, halves of a pair, and the two that XML forbids. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\t\\n\\r]]");

  private SafeText() {}

  /** For CSV: an apostrophe before whatever a spreadsheet would calculate. */
  static String notFormula(String text) {
    String shown = printable(text);
    return FORMULA.matcher(shown).matches() && !NEGATIVE_NUMBER.matcher(shown).matches()
        ? "'" + shown
        : shown;
  }

  /** With a replacement mark for each character that XML cannot hold or a terminal would obey. */
  static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll("\uFFFD");
  }

  /** For JSON inside a script element, which a name must not be able to end. */
  static String inScript(String json) {
    return printable(json).replace("<", "\\u003c").replace(">", "\\u003e").replace("&", "\\u0026");
  }

  /** For the text and the attribute values of XML and HTML. */
  static String markup(String text) {
    return StringEscapeUtils.escapeXml10(printable(text));
  }
}
