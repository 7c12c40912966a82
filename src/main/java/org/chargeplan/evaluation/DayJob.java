package org.chargeplan.evaluation;

import java.util.Optional;
import org.chargeplan.demand.Day;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figures;
import org.chargeplan.simulation.Simulator;

/**
 * One day to simulate.
 *
 * @param layout empty for a fleet on petrol
 */
public record DayJob(Simulator simulator, Optional<Layout> layout, Day day) {
  public Figures run() {
    return layout
        .map(chargers -> simulator.run(chargers, day))
        .orElseGet(() -> simulator.runOnPetrol(day));
  }
}
