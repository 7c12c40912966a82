package org.chargeplan.demand;

import java.util.List;
import java.util.Random;
import org.chargeplan.platform.InputException;
import org.chargeplan.scenario.demand.TripSource;

/** Trip ends from an origin-destination table, scattered around each zone's centre. */
final class FlowTripEnds implements TripEnds {
  private final List<TripSource.Flow> flows;
  private final Weights weights;

  FlowTripEnds(List<TripSource.Flow> flows) {
    this.flows = flows;
    weights =
        new Weights(
            flows.stream().mapToDouble(TripSource.Flow::weight),
            () ->
                new InputException(
                    "The origin-destination table holds no trips",
                    "Give at least one pair of zones a number above 0"));
  }

  @Override
  public Pair draw(Random random) {
    TripSource.Flow flow = flows.get(weights.draw(random));
    return new Pair(flow.origin().scatter(random), flow.destination().scatter(random));
  }
}
