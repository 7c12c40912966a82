package org.chargeplan.scenario.settings;

/** The radial basis function of the study's search. */
public enum Kernel implements Choice {
  CUBIC("Cubic"),
  GAUSSIAN("Gaussian");

  private final String label;

  Kernel(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
