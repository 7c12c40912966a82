package org.chargeplan.evaluation;

import org.chargeplan.scenario.settings.Choice;

/** What the money of a year is spent on. */
public enum CostItem implements Choice {
  /** The investment as an annuity. */
  CHARGERS("Chargers"),
  MAINTENANCE("Maintenance of chargers"),
  /** Only in a whole plan. */
  VEHICLES("Vehicles"),
  /** Only in a whole plan, which pays for every hour on duty. */
  DRIVERS("Drivers"),
  /** Only with a given fleet, whose drivers cost the same under every layout. */
  TIME_LOST("Time lost to charging"),
  ENERGY("Energy"),
  PEAK("Peak charges"),
  REJECTIONS("Rejected requests");

  private final String label;

  CostItem(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
