package org.chargeplan.evaluation;

import java.util.List;
import java.util.function.Function;
import org.chargeplan.demand.Day;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.simulation.Simulator;

/**
 * Decides on how many days to validate: enough for the decision, and no more.
 *
 * <p>It is a two-stage rule. A pilot shows how much days differ and how near the call is, and fixes
 * the number of validation days. Stopping as soon as an interval looks narrow would keep those that
 * are narrow by luck. The pilot runs on days for choosing instead, so the number does not depend on
 * the days that the interval comes from, and Student's 95 % holds as it stands.
 */
public final class SampleSize {
  static final int PILOT_DAYS = 5;
  static final int LEAST_DAYS = 6;

  /** So many days of the study's size take a second or two, which is not worth saving. */
  private static final double CHEAP_DAYS = 600;

  private SampleSize() {}

  /**
   * One difference whose sign is to be told.
   *
   * @param seen its interval over the pilot's days
   * @param tolerance a difference below this does not matter
   */
  public record Pilot(Interval seen, int days, double tolerance) {
    /**
     * The days that bring the interval's half-width to the tolerance, or to half the difference.
     */
    double daysNeeded() {

      double wanted = Math.max(tolerance, Math.abs(seen.mean()) / 2);
      double ratio = seen.halfWidth() == 0 ? 0 : seen.halfWidth() / wanted;
      return days * ratio * ratio;
    }
  }

  /** All of {@code search.validation_days} if that is set or cheap; then no pilot is run. */
  public static List<Day> validationDays(
      Evaluator evaluator, Function<List<Day>, List<Pilot>> pilot) {
    Simulator simulator = evaluator.simulator();
    List<Day> all = simulator.validationDays();
    int least = leastDays(evaluator);
    if (least == all.size()) {
      return all;
    }
    List<Pilot> pilots = pilot.apply(Day.Use.CHOICE.first(PILOT_DAYS));
    return simulator.demand().validationDays(days(pilots, least, all.size()));
  }

  /** The fewest days that {@link #validationDays} may give. */
  static int leastDays(Evaluator evaluator) {
    int all = evaluator.simulator().validationDays().size();
    return evaluator.scenario().settings().isSet(Keys.VALIDATION_DAYS)
        ? all
        : (int) Math.min(all, Math.max(LEAST_DAYS, CHEAP_DAYS / evaluator.effort().size()));
  }

  static int days(List<Pilot> pilots, int least, int most) {
    double needed = pilots.stream().mapToDouble(Pilot::daysNeeded).max().orElse(0);
    return (int) Math.min(most, Math.max(least, Math.ceil(needed)));
  }
}
