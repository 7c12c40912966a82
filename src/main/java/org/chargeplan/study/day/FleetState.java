package org.chargeplan.study.day;

import org.chargeplan.simulation.DayLog;

/** What a vehicle is doing, as a chart of the fleet tells it. In order of stacking, from below. */
public enum FleetState {
  CHARGING("Charging", "#009e73"),
  QUEUEING("Queueing", "#cc79a7"),
  TO_CHARGER("To a charger", "#e69f00"),
  STRANDED("Stranded", "#d55e00"),
  WITH_RIDERS("With riders", "#0072b2"),
  TO_PICKUP("To a pickup", "#56b4e9"),
  /** Waiting, driving home or towards demand, or waiting to be told where to charge. */
  FREE("Free", "#a9b1ba"),
  /** Off shift or on a break, and not charging. */
  OFF_DUTY("Off duty", "#dde1e6");

  private final String label;
  private final String colour;

  FleetState(String label, String colour) {
    this.label = label;
    this.colour = colour;
  }

  public static FleetState during(DayLog.Act act) {
    return switch (act.activity()) {
      case IDLE -> act.onboard() > 0 ? WITH_RIDERS : FREE;
      case TO_DEPOT, REBALANCE -> FREE;
      case BREAK, OFF_SHIFT -> OFF_DUTY;
      case TO_PICKUP -> act.onboard() > 0 ? WITH_RIDERS : TO_PICKUP;
      case TO_DROPOFF, BOARDING -> WITH_RIDERS;
      case TO_CHARGER -> TO_CHARGER;
      case QUEUE -> QUEUEING;
      case CHARGE -> CHARGING;
      case STRANDED -> STRANDED;
    };
  }

  /** The state from a vehicle's last act until the rest of the fleet has finished too. */
  public static FleetState after(DayLog.Act last) {
    return during(last) == STRANDED || during(last) == OFF_DUTY ? during(last) : FREE;
  }

  public String label() {
    return label;
  }

  /** As in CSS, from Okabe and Ito's palette for colour-blind readers. */
  public String colour() {
    return colour;
  }
}
