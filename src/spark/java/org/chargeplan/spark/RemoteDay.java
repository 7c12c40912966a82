package org.chargeplan.spark;

import java.io.Serializable;
import java.util.Optional;
import org.apache.spark.SparkFiles;
import org.chargeplan.demand.Day;
import org.chargeplan.evaluation.DayJob;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Simulator;
import org.jspecify.annotations.Nullable;

/** A {@link DayJob} as a worker gets it, and what the worker keeps from one to the next. */
record RemoteDay(RemoteScenario origin, RemoteScenario scenario, Packed<Order> order)
    implements Serializable {

  /** Building a simulator can take minutes on roads, and a study asks for few different ones. */
  private static @Nullable Built lastOrigin;

  private static @Nullable Built lastVariant;

  record Order(Optional<Layout> layout, Day day) {}

  private record Built(RemoteScenario from, Simulator simulator) {}

  /** On a worker: the day's figures, packed. */
  double[] run() {
    Order asked = order.unpacked();
    return new DayJob(simulator(origin, scenario), asked.layout(), asked.day()).run().packed();
  }

  private static synchronized Simulator simulator(RemoteScenario origin, RemoteScenario scenario) {
    if (lastOrigin == null || !lastOrigin.from().isSameAs(origin)) {
      // A worker's account may have no home folder for the road tables; Spark clears this one up.
      System.setProperty("chargeplan.home", SparkFiles.getRootDirectory());
      lastOrigin = new Built(origin, Simulator.of(origin.unpacked(tripsOf(origin)), Progress.NONE));
      lastVariant = null;
    }
    if (lastVariant == null || !lastVariant.from().isSameAs(scenario)) {
      Simulator variant = lastOrigin.simulator().variant(scenario.unpacked(tripsOf(scenario)));
      lastVariant = new Built(scenario, variant);
    }
    return lastVariant.simulator();
  }

  /** A variant shares its origin's travel and days only if it holds the very same trips. */
  private static TripSource tripsOf(RemoteScenario scenario) {
    return lastOrigin != null && lastOrigin.from().hasTripsOf(scenario)
        ? lastOrigin.simulator().scenario().inputs().trips()
        : scenario.trips().value().unpacked();
  }
}
