package org.chargeplan.scenario.settings;

/** What a search tries to achieve. */
public enum Objective implements Choice {
  IDLE("Least time lost to charging"),
  SERVED("Most riders served"),
  COST("Least total yearly cost");

  private final String label;

  Objective(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
