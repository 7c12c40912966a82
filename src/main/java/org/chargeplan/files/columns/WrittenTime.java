package org.chargeplan.files.columns;

import java.text.DateFormatSymbols;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.chargeplan.files.table.Text;
import org.jspecify.annotations.Nullable;

/**
 * A date, a time of day or both, taken apart but with the order of day and month still open.
 *
 * @param date its three numbers as they stand; empty without a date
 * @param order "ymd", "dmy" or "mdy" if the spelling leaves no doubt; otherwise empty
 * @param timeMs after midnight, up to 48 hours as in timetables; negative without a time
 */
record WrittenTime(List<Integer> date, String order, int timeMs, @Nullable ZoneOffset offset) {
  static final int DAY_MS = 86_400_000;

  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?:^|(?<=[\\s,T_]))(?<h>\\d{1,2})(?:(?::|\\s?h\\s?|\\.)(?<m>\\d\\d)(?:[:.](?<s>\\d\\d)(?<f>[.,]\\d{1,9})?)?|\\s?h|(?=\\s?[ap]\\.?m))"
              + "\\s?(?:(?<half>[ap])\\.?\\s?m\\.?|uhr|h)?\\s?(?<utc>Z|UTC|GMT)?\\s?(?<offset>[+-]\\d\\d(?::?\\d\\d)?)?(?:\\s?(?:CES?T|MES?Z|[ECMP][SD]T|BST|\\[[\\w/]+\\]))?$");
  private static final Pattern COMPACT =
      Pattern.compile(
          "((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)(?:[T ]?(\\d\\d)(\\d\\d)(\\d\\d)?(Z|[+-]\\d{4})?)?");
  private static final Pattern NUMERIC_DATE =
      Pattern.compile("(\\d{1,4})([-/.])\\s?(\\d{1,2})\\2\\s?(\\d{1,4})");
  private static final Pattern WORD_OR_NUMBER =
      Pattern.compile("(\\d{1,4})(?:st|nd|rd|th|er)?|[\\p{L}\\p{M}]+");
  private static final Map<String, Integer> MONTHS =
      names(symbols -> List.of(symbols.getMonths(), symbols.getShortMonths()));
  private static final Set<String> WEEKDAYS =
      names(symbols -> List.of(symbols.getWeekdays(), symbols.getShortWeekdays())).keySet();

  /** Empty if the text is neither a date nor a time. */
  static Optional<WrittenTime> parse(String cell) {
    try {
      return cell.length() > 80
          ? Optional.empty()
          : iso(cell).or(() -> spelled(cell.replaceAll("\\h+", " ")));
    } catch (DateTimeException impossibleOffset) {
      return Optional.empty();
    }
  }

  boolean hasDate() {
    return !date.isEmpty();
  }

  /**
   * The date in its own order, or in the given one if it has none; empty if there is no such day.
   */
  Optional<LocalDate> day(String usualOrder) {
    String fields = order.isEmpty() ? usualOrder : order;
    int year = date.get(fields.indexOf('y'));
    year += year >= 100 ? 0 : year < 70 ? 2000 : 1900;
    try {
      return Optional.of(
              LocalDate.of(year, date.get(fields.indexOf('m')), date.get(fields.indexOf('d'))))
          .filter(day -> day.getYear() >= 1899 && day.getYear() <= 2200);
    } catch (DateTimeException impossible) {
      return Optional.empty();
    }
  }

  /** The fast path, for the spelling of nearly all large files: 2024-03-18 07:30:00[.000][Z]. */
  private static Optional<WrittenTime> iso(String text) {
    String shape = "0000-00-00 00:00:00.000";
    boolean utc = text.endsWith("Z");
    int length = text.length() - (utc ? 1 : 0);
    if (length != shape.length() && length != shape.indexOf('.')) {
      return Optional.empty();
    }
    for (int at = 0; at < length; at++) {
      char letter = text.charAt(at);
      char seen = letter >= '0' && letter <= '9' ? '0' : letter == 'T' ? ' ' : letter;
      if (seen != shape.charAt(at)) {
        return Optional.empty();
      }
    }
    var date =
        List.of(
            Integer.parseInt(text, 0, 4, 10),
            Integer.parseInt(text, 5, 7, 10),
            Integer.parseInt(text, 8, 10, 10));
    int timeMs =
        timeMs(
            Integer.parseInt(text, 11, 13, 10),
            Integer.parseInt(text, 14, 16, 10),
            Numbers.parse(text.substring(17, length)));
    return timeMs < 0
        ? Optional.empty()
        : Optional.of(new WrittenTime(date, "ymd", timeMs, utc ? ZoneOffset.UTC : null));
  }

  private static Optional<WrittenTime> spelled(String text) {
    Matcher compact = COMPACT.matcher(text);
    if (compact.matches()) {
      String clock =
          compact.group(4) == null
              ? ""
              : compact.replaceFirst(compact.group(6) == null ? " $4:$5$7" : " $4:$5:$6$7");
      return spelled(compact.replaceFirst("$1-$2-$3") + clock);
    }
    Matcher clock = CLOCK.matcher(text);
    // 18.03.24 alone is a date, though it could be read as a time.
    if (NUMERIC_DATE.matcher(text).matches() || !clock.find()) {
      return dated(text, -1, null);
    }
    int timeMs = timeMs(clock);
    String zone =
        Objects.requireNonNullElse(clock.group("offset"), clock.group("utc") == null ? "" : "Z");
    ZoneOffset offset = zone.isEmpty() ? null : ZoneOffset.of(zone);
    String date =
        text.substring(0, clock.start()).replaceFirst("(?i)(T|[\\s,_-]+(at |à |um )?)$", "");
    if (timeMs < 0) {
      return Optional.empty();
    }
    return date.isEmpty()
        ? Optional.of(new WrittenTime(List.of(), "", timeMs, offset))
        : dated(date, timeMs, offset);
  }

  private static int timeMs(Matcher clock) {
    int hour = Integer.parseInt(clock.group("h"));
    String half = clock.group("half");
    if (half != null && hour > 12) {
      return -1;
    }
    hour = half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    double seconds =
        Numbers.parse(
            Objects.requireNonNullElse(clock.group("s"), "0")
                + Objects.requireNonNullElse(clock.group("f"), ""));
    return timeMs(
        hour, Integer.parseInt(Objects.requireNonNullElse(clock.group("m"), "0")), seconds);
  }

  private static int timeMs(int hour, int minute, double seconds) {
    long timeMs = (60L * hour + minute) * 60_000 + Math.round(seconds * 1000);
    return minute < 60 && seconds < 61 && timeMs <= 2 * DAY_MS ? (int) timeMs : -1;
  }

  private static Optional<WrittenTime> dated(String text, int timeMs, @Nullable ZoneOffset offset) {
    var numbers = new ArrayList<Integer>();
    int month = 0;
    for (Matcher part = WORD_OR_NUMBER.matcher(text); part.find(); ) {
      String word = part.group(1) == null ? Text.plain(part.group()) : "";
      if (word.isEmpty() && part.group(1) != null) {
        numbers.add(Integer.parseInt(part.group(1)));
      } else if (MONTHS.containsKey(word)) {
        // The last one counts: "mar." before a date is a French Tuesday.
        month = MONTHS.getOrDefault(word, 0);
      } else if (!WEEKDAYS.contains(word)) {
        return Optional.empty();
      }
    }
    if (numbers.size() == 2 && month > 0) {
      numbers.add(1, month);
      return Optional.of(
          new WrittenTime(numbers, numbers.get(0) > 31 ? "ymd" : "dmy", timeMs, offset));
    }
    Matcher numeric = NUMERIC_DATE.matcher(text);
    if (numbers.size() != 3 || !numeric.find()) {
      return Optional.empty();
    }
    return Optional.of(
        new WrittenTime(numbers, numeric.group(1).length() == 4 ? "ymd" : "", timeMs, offset));
  }

  /** The names in English, French and German, each with its place in the list, from 1. */
  private static Map<String, Integer> names(Function<DateFormatSymbols, List<String[]>> lists) {
    var places = new HashMap<String, Integer>();
    for (Locale language : List.of(Locale.US, Locale.UK, Locale.FRENCH, Locale.GERMAN)) {
      for (String[] names : lists.apply(DateFormatSymbols.getInstance(language))) {
        IntStream.range(0, names.length)
            .forEach(index -> places.putIfAbsent(Text.plain(names[index]), index + 1));
      }
    }
    places.remove("");
    return places;
  }
}
