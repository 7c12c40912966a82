package org.chargeplan.cli;

import org.chargeplan.platform.InputException;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How many days a study measures on. */
final class DaysOption {
  @Option(
      names = "--days",
      paramLabel = "N",
      description = "Days on which each run is measured. Default: search.validation_days.")
  private @Nullable Integer days;

  Scenario applyTo(Scenario scenario) {
    if (days == null) {
      return scenario;
    }
    try {
      return scenario.with(Keys.VALIDATION_DAYS, days);
    } catch (InputException wrong) {
      throw new InputException(
              "--days cannot be " + days,
              "Give " + Keys.VALIDATION_DAYS.type().allowed() + ": an interval needs at least two")
          .from(wrong);
    }
  }
}
