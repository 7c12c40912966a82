package org.chargeplan.scenario.settings;

/** The rule by which vehicles are sent to chargers. */
public enum Policy implements Choice {
  NCP("Nearest free charger"),
  FCFS("Quickest charger, first come first served"),
  OCP("Assigned together, any charger"),
  OCP_A("Assigned together, free chargers only"),
  LOOKAHEAD("Booked plugs and early top-ups");

  private final String label;

  Policy(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
