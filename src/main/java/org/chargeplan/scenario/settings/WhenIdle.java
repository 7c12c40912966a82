package org.chargeplan.scenario.settings;

/** What a vehicle on duty does when it has no riders. */
public enum WhenIdle implements Choice {
  HOME("Drive back to the depot"),
  STAY("Stay where it is"),
  REBALANCE("Move towards expected requests");

  private final String label;

  WhenIdle(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
