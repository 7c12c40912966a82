package org.chargeplan.travel;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.travel.calibration.TimedRide;

/**
 * The recorded durations of trips beside the times that the simulation gives them.
 *
 * @param trips those compared: a sample, without the implausible ones
 * @param observedMin their mean
 * @param modelledMin their mean, with congestion
 * @param errorMin the mean absolute difference for one trip
 * @param congestion the factor of each hour that was used
 */
public record TravelCheck(
    int trips, double observedMin, double modelledMin, double errorMin, List<Double> congestion) {
  private static final double TOLERATED_ERROR = 0.1;

  public TravelCheck {
    congestion = List.copyOf(congestion);
  }

  /** Empty unless the scenario's trips have durations. */
  public static Optional<TravelCheck> of(Scenario scenario, Travel travel) {
    List<TimedRide> rides = TimedRide.sample(scenario.inputs().trips(), travel);
    return rides.isEmpty()
        ? Optional.empty()
        : Optional.of(of(rides, Travels.congestion(scenario, travel)));
  }

  public static TravelCheck of(List<TimedRide> rides, List<Double> congestion) {
    return new TravelCheck(
        rides.size(),
        mean(rides, TimedRide::observedMin),
        mean(rides, ride -> ride.modelledMin(congestion)),
        mean(rides, ride -> Math.abs(ride.modelledMin(congestion) - ride.observedMin())),
        congestion);
  }

  public String sentence() {
    return String.format(
        Locale.ROOT,
        "The %,d trips compared took %.1f min on average; the model gives them %.1f min.",
        trips,
        observedMin,
        modelledMin);
  }

  /** Present if the model is off by more than a tenth. */
  public Optional<String> warning() {
    double error = modelledMin / observedMin - 1;
    return Math.abs(error) <= TOLERATED_ERROR
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "Modelled rides are %.0f %% %s than the recorded ones, so the fleet looks %s than it is. Set %s to true.",
                100 * Math.abs(error),
                error < 0 ? "shorter" : "longer",
                error < 0 ? "less busy" : "busier",
                Keys.CALIBRATE.key()));
  }

  private static double mean(List<TimedRide> rides, ToDoubleFunction<TimedRide> value) {
    return rides.stream().mapToDouble(value).average().orElseThrow();
  }
}
