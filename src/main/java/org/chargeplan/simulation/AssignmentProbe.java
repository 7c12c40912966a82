package org.chargeplan.simulation;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.chargeplan.simulation.charging.AssignmentStudy;
import org.chargeplan.simulation.charging.ChargingState;
import org.chargeplan.simulation.charging.Need;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.simulation.fleet.Vehicle;
import org.jspecify.annotations.Nullable;

/** Watches a day for one decision time, and solves the integer programme there without acting. */
final class AssignmentProbe implements DayObserver {
  private final DayLog log;
  private final double decisionMin;
  private final double epochMin;
  private final boolean freeOnly;
  private final Duration limit;
  private @Nullable AssignmentStudy study;

  /**
   * @param log of the same day
   */
  AssignmentProbe(
      DayLog log, double decisionMin, double epochMin, boolean freeOnly, Duration limit) {
    this.log = log;
    this.decisionMin = decisionMin;
    this.epochMin = epochMin;
    this.freeOnly = freeOnly;
    this.limit = limit;
  }

  @Override
  public void deciding(ChargingState state, double nowMin) {
    if (nowMin == decisionMin) {
      var standIns = new TreeMap<Integer, Need>();
      for (DayLog.Charge charge : log.charges()) {
        double sinceMin = charge.decidedS() / 60 - nowMin + Rules.ROUNDING_MIN;
        Vehicle vehicle = state.vehicles().get(charge.vehicle());
        if (!charge.offDuty() && sinceMin >= 0 && sinceMin < epochMin) {
          standIns.putIfAbsent(
              charge.vehicle(), new Need(state, vehicle, charge.from(), nowMin, charge.kwhLeft()));
        }
      }
      study = AssignmentStudy.of(state, List.copyOf(standIns.values()), freeOnly, nowMin, limit);
    }
  }

  /** Once the day has run. */
  AssignmentStudy study() {
    return Objects.requireNonNull(study);
  }
}
