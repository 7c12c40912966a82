package org.chargeplan.simulation.charging;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.simulation.fleet.Battery;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.simulation.sites.ChargerNetwork;
import org.chargeplan.simulation.sites.ChargingSites;
import org.chargeplan.simulation.sites.Plug;
import org.chargeplan.travel.Place;

/**
 * One decision time looked at closely: the integer programme's assignment of vehicles to plugs,
 * beside what sending each to the nearest free charger would cost.
 *
 * @param isOptimal false if the time limit ended the search; its best so far is then shown
 * @param pairs the pairs of vehicle and plug that the programme chose from
 */
public record AssignmentStudy(double decisionMin, List<Row> rows, boolean isOptimal, int pairs) {
  /** What a charge takes. The wait is for those at the plug, and for those who get there first. */
  public record Pairing(Plug plug, double driveMin, double waitMin, double chargeMin) {
    public double totalMin() {
      return driveMin + waitMin + chargeMin;
    }
  }

  /** A vehicle where it will be empty, and its plug under each rule, if it gets one. */
  public record Row(
      int vehicle,
      LatLon position,
      double soc,
      Optional<Pairing> assigned,
      Optional<Pairing> nearestFree) {}

  /**
   * Assigns the low vehicles, from the plugs as they are now.
   *
   * @param standIns used if none is low: policies that decide at once leave nobody waiting
   */
  public static AssignmentStudy of(
      ChargingState state, List<Need> standIns, boolean freeOnly, double nowMin, Duration limit) {
    List<Need> low = AssignedTogether.lowVehicles(state, nowMin);
    List<Need> needs = low.isEmpty() ? standIns : low;
    List<List<Option>> options = AssignedTogether.options(needs, freeOnly, nowMin);
    MilpAssigner.Solution solution = MilpAssigner.solve(options, limit);
    int[] nearest =
        needs.stream()
            .map(need -> NearestFree.order(need, nowMin))
            .mapToInt(order -> order == null ? Order.NO_PLUG : order.plug())
            .toArray();
    Map<Integer, Pairing> assigned = pairings(needs, solution.plugs(), nowMin);
    Map<Integer, Pairing> nearestFree = pairings(needs, nearest, nowMin);
    var rows = new ArrayList<Row>();
    for (int at = 0; at < needs.size(); at++) {
      Need need = needs.get(at);
      rows.add(
          new Row(
              need.vehicle().index(),
              need.place().position(),
              need.kwh() / need.battery().capacityKwh(),
              Optional.ofNullable(assigned.get(at)),
              Optional.ofNullable(nearestFree.get(at))));
    }
    int pairs = options.stream().mapToInt(List::size).sum();
    return new AssignmentStudy(nowMin, List.copyOf(rows), solution.isOptimal(), pairs);
  }

  /**
   * As in eq. 7, all set off at the decision time; each takes its group's first plug to be free.
   */
  private static Map<Integer, Pairing> pairings(List<Need> needs, int[] plugs, double nowMin) {
    var pairings = new HashMap<Integer, Pairing>();
    var freeMin = new HashMap<Integer, Double>();
    ToDoubleFunction<Integer> driveMin =
        at -> {
          Need need = needs.get(at);
          Rules rules = need.state().rules();
          Place charger = need.state().network().groupOf(plugs[at]).place();
          return rules.traffic().factorAt(nowMin) * rules.travel().minutes(need.place(), charger);
        };
    List<Integer> byArrival =
        IntStream.range(0, plugs.length)
            .filter(at -> plugs[at] >= 0)
            .boxed()
            .sorted(Comparator.comparingDouble(driveMin))
            .toList();
    for (int at : byArrival) {
      Need need = needs.get(at);
      ChargingSites sites = need.state().sites();
      ChargerNetwork network = sites.network();
      int group = network.groupIndexOf(plugs[at]);
      ToDoubleFunction<Integer> vacantMin =
          plug -> freeMin.getOrDefault(plug, sites.freeMin(plug, nowMin));
      int plug =
          IntStream.range(network.firstPlug(group), network.firstPlug(group + 1))
              .boxed()
              .min(Comparator.comparingDouble(vacantMin))
              .orElseThrow();
      Battery battery = need.battery();
      double arrivalMin = nowMin + driveMin.applyAsDouble(at);
      double waitMin = Math.max(0, vacantMin.applyAsDouble(plug) - arrivalMin);
      double arrivalKwh = battery.afterKm(need.kwh(), need.kmTo(network.group(group)));
      double chargeMin =
          battery.chargeMin(arrivalKwh, battery.targetKwh(), sites.expectedKw(group, battery));
      freeMin.put(plug, arrivalMin + waitMin + chargeMin);
      pairings.put(
          at, new Pairing(network.describe(plug), driveMin.applyAsDouble(at), waitMin, chargeMin));
    }
    return pairings;
  }
}
