package org.chargeplan.scenario.settings;

/** How vehicles are assigned to chargers. Both reach the same least cost. */
public enum Solver implements Choice {
  FAST("Fast exact assignment"),
  MILP("The study's integer programme");

  private final String label;

  Solver(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
