package org.chargeplan.study;

import org.chargeplan.evaluation.DayStore;

/** A {@link DayStore} under its former name. */
public record RunStore(DayStore days) {
  public static RunStore usual() {
    return new RunStore(DayStore.usual());
  }

  public RunStore afresh() {
    return new RunStore(days.afresh());
  }
}
