package org.chargeplan.siting.search;

import org.chargeplan.demand.Day;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.simulation.Simulator;

/**
 * How many days a scenario can afford. It follows from the scenario's size and never from a clock,
 * so that results are the same on every machine.
 */
public final class Effort {
  /** A request costs about as much as looking at this many vehicles, on top of looking at each. */
  private static final double VEHICLES_A_REQUEST = 100;

  /** The work of a day of the study's size: 1,000 requests and 50 vehicles. */
  private static final double USUAL_WORK = 1000 * (50 + VEHICLES_A_REQUEST);

  private Effort() {}

  /** The days that take as long here as {@code usual} days of the study's size; never more. */
  public static int days(Simulator simulator, int usual, int least) {
    Scenario scenario = simulator.scenario();
    int requests = simulator.requests(new Day(Day.Use.SEARCH, 1)).size();
    double work = requests * (scenario.fleet().size() + VEHICLES_A_REQUEST);
    double effort = scenario.settings().get(Keys.SEARCH_EFFORT);
    return (int) Math.max(least, usual * effort * USUAL_WORK / Math.max(work, USUAL_WORK));
  }
}
