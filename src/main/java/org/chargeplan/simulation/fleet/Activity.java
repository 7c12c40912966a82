package org.chargeplan.simulation.fleet;

import java.util.Locale;

/** What a vehicle is doing. */
public enum Activity {
  IDLE("Idle"),
  TO_PICKUP("Driving to a pickup"),
  TO_DROPOFF("Driving to a drop-off"),
  /** Only when the scenario has a boarding time. */
  BOARDING("Riders getting on or off"),
  TO_DEPOT("Driving to the depot"),
  TO_CHARGER("Driving to a charger"),
  QUEUE("Queueing"),
  CHARGE("Charging"),
  STRANDED("Stranded"),
  REBALANCE("Moving towards demand"),
  BREAK("On a break"),
  /** At the depot, also while it waits there for a plug or for a cheaper hour. */
  OFF_SHIFT("Off shift");

  private final String label;

  Activity(String label) {
    this.label = label;
  }

  /** As the event log writes it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }
}
