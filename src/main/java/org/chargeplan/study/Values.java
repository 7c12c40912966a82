package org.chargeplan.study;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chargeplan.platform.InputException;
import org.chargeplan.scenario.settings.Setting;

/** The values that a study gives a setting, as the planner types them. */
public final class Values {
  /** Far more runs than anyone waits for, so that a slip in a range is reported at once. */
  private static final int MOST = 1000;

  private static final String NUMBER = "(-?\\d{1,15}(?:\\.\\d{1,9})?)";
  private static final Pattern RANGE =
      Pattern.compile(NUMBER + "\\.\\." + NUMBER + "(?:/" + NUMBER + ")?");

  private Values() {}

  /**
   * Reads a list such as "20,35,50", in which "500..2000/500" stands for a range in steps.
   * Semicolons separate the values if there are any, which frees commas for use inside them.
   */
  public static <T> List<T> of(Setting<T> setting, String text) {
    List<T> values =
        Stream.of(text.split(text.contains(";") ? ";" : ",", -1))
            .map(String::strip)
            .filter(item -> !item.isEmpty())
            .flatMap(Values::expanded)
            .limit(MOST + 1)
            .map(setting::parse)
            .toList();
    if (values.isEmpty() || values.size() > MOST) {
      throw new InputException(
          "There must be from 1 to " + MOST + " values for " + setting.key(),
          "Give a list such as 20,35,50 or a range such as 500..2000/500");
    }
    return values;
  }

  /** The same, each in its standard spelling. */
  public static <T> List<String> spelled(Setting<T> setting, String text) {
    return of(setting, text).stream().map(setting::format).toList();
  }

  private static Stream<String> expanded(String item) {
    Matcher range = RANGE.matcher(item);
    if (!range.matches()) {
      return Stream.of(item);
    }
    var from = new BigDecimal(range.group(1));
    var to = new BigDecimal(range.group(2));
    var step = new BigDecimal(Objects.requireNonNullElse(range.group(3), "1"));
    if (step.signum() <= 0 || to.compareTo(from) < 0) {
      throw new InputException(
          "The range " + item + " does not rise",
          "Write it as FROM..TO/STEP, such as 500..2000/500");
    }
    int steps =
        to.subtract(from)
            .divide(step, 0, RoundingMode.DOWN)
            .min(BigDecimal.valueOf(MOST))
            .intValue();
    return IntStream.rangeClosed(0, steps)
        .mapToObj(index -> from.add(step.multiply(BigDecimal.valueOf(index))).toPlainString());
  }
}
