package org.chargeplan.benchmark;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chargeplan.files.Scenarios;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.travel.TravelCheck;
import org.chargeplan.travel.Travels;
import org.chargeplan.travel.calibration.CongestionFit;
import org.chargeplan.travel.calibration.TimedRide;

/**
 * Checks calibrated travel times on rides that they were not fitted to. The rides of each scenario
 * file are cut in two by date; each half is predicted from the other.
 */
public final class RoadTimesBenchmark {
  private static final int HOURS = 24;

  private RoadTimesBenchmark() {}

  public static void main(String[] files) {
    for (String file : files) {
      Scenario scenario = Scenarios.open(Path.of(file), Progress.NONE);
      List<TimedRide> rides =
          TimedRide.sample(scenario.inputs().trips(), Travels.of(scenario, Progress.NONE));
      System.out.println(file + ": " + rides.size() + " rides");
      check("uncalibrated", rides, seen -> Collections.nCopies(HOURS, 1.0));
      check("one factor", rides, RoadTimesBenchmark::oneFactor);
      check("by hour", rides, CongestionFit::factorByHour);
      System.out.println("  factors " + CongestionFit.factorByHour(rides));
    }
  }

  private static List<Double> oneFactor(List<TimedRide> rides) {
    TravelCheck plain = TravelCheck.of(rides, Collections.nCopies(HOURS, 1.0));
    return Collections.nCopies(HOURS, plain.observedMin() / plain.modelledMin());
  }

  private static void check(
      String name, List<TimedRide> rides, Function<List<TimedRide>, List<Double>> fit) {
    List<TimedRide> early = rides.subList(0, rides.size() / 2);
    List<TimedRide> late = rides.subList(rides.size() / 2, rides.size());
    for (List<TimedRide> unseen : List.of(early, late)) {
      List<Double> factors = fit.apply(unseen.equals(early) ? late : early);
      TravelCheck all = TravelCheck.of(unseen, factors);
      System.out.println(
          String.format(
              Locale.ROOT,
              "  %-12s %s half: observed %.1f min, modelled %.1f (%+.1f %%); error of a ride %.2f min, of an hour's total %.1f %%",
              name,
              unseen.equals(early) ? "first " : "second",
              all.observedMin(),
              all.modelledMin(),
              100 * (all.modelledMin() / all.observedMin() - 1),
              all.errorMin(),
              100 * hourlyError(unseen, factors)));
    }
  }

  /** The absolute errors in each hour's total time, as a share of all time. */
  private static double hourlyError(List<TimedRide> rides, List<Double> factors) {
    double[] errorMin = new double[HOURS];
    rides.forEach(
        ride ->
            errorMin[(int) (ride.startMin() / 60) % HOURS] +=
                ride.modelledMin(factors) - ride.observedMin());
    return IntStream.range(0, HOURS).mapToDouble(hour -> Math.abs(errorMin[hour])).sum()
        / rides.stream().mapToDouble(TimedRide::observedMin).sum();
  }
}
