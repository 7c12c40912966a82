package org.chargeplan.scenario.settings;

/** How vehicles come by their charge for the next day. */
public enum Overnight implements Choice {
  REFILL("Refilled, whatever the plugs"),
  DEPOT("Charged at the depot plugs");

  private final String label;

  Overnight(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
