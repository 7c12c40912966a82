package org.chargeplan.cli;

import java.util.Optional;
import org.chargeplan.platform.InputException;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Setting;
import org.chargeplan.study.Curve;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The sizes of the plans in a study: numbers of chargers, or budgets. */
final class SizeOptions {
  @Option(
      names = "--counts",
      paramLabel = "LIST",
      description = "Numbers of new chargers, such as 4,7,10 or 0..20/5.")
  private @Nullable String counts;

  @Option(
      names = "--budgets",
      paramLabel = "LIST",
      description = "Budgets instead, such as 200000,400000.")
  private @Nullable String budgets;

  Setting<?> setting(Scenario scenario) {
    if (counts != null && budgets != null) {
      throw new InputException(
          "--counts and --budgets both give the sizes", "Give one or the other");
    }
    return counts != null
        ? Keys.NEW_CHARGERS
        : budgets != null ? Keys.BUDGET : Curve.sizeSetting(scenario);
  }

  Optional<String> sizes() {
    return Optional.ofNullable(counts != null ? counts : budgets);
  }
}
