package org.chargeplan.desktop.assignment;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chargeplan.demand.Day;
import org.chargeplan.report.Formats;
import org.chargeplan.report.SiteNumbers;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.simulation.charging.AssignmentStudy;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.simulation.sites.ChargerGroup;

/**
 * One decision time of a day, solved.
 *
 * @param timesMin the day's decision times at which any vehicle is sent to charge, in order
 */
record ChargingDecision(
    AssignmentStudy study, List<Double> timesMin, Policy policy, SiteNumbers numbers) {
  /**
   * Solves the last such time up to a moment, or else the first. Slow.
   *
   * @param timeS infinite for the time with the most vehicles
   */
  static ChargingDecision at(
      Simulator simulator, Layout layout, Day day, double timeS, Duration limit) {
    var all = new TreeSet<>(simulator.decisionTimesMin());
    // The day itself need not wait for the integer programme: either solver gives the same one.
    Simulator quick = simulator.withFastSolver();
    TreeMap<Double, Long> sent =
        quick.record(layout, day).charges().stream()
            .filter(charge -> !charge.offDuty())
            .flatMap(
                charge -> Stream.ofNullable(all.floor(charge.decidedS() / 60 + Rules.ROUNDING_MIN)))
            .collect(
                Collectors.groupingBy(timeMin -> timeMin, TreeMap::new, Collectors.counting()));
    double timeMin =
        sent.isEmpty()
            ? all.first()
            : Double.isInfinite(timeS)
                ? Collections.max(sent.entrySet(), Map.Entry.comparingByValue()).getKey()
                : Objects.requireNonNullElse(
                    sent.floorKey(timeS / 60 + Rules.ROUNDING_MIN), sent.firstKey());
    return new ChargingDecision(
        quick.assignmentAt(layout, day, timeMin, limit),
        List.copyOf(sent.keySet()),
        simulator.scenario().settings().get(Keys.POLICY),
        SiteNumbers.of(layout));
  }

  double timeMin() {
    return study.decisionMin();
  }

  List<AssignmentStudy.Row> rows() {
    return study.rows();
  }

  /** The decision time so many places later, or earlier, if the day has one. */
  Optional<Double> neighbour(int steps) {
    int index = timesMin.indexOf(timeMin()) + steps;
    return index >= 0 && index < timesMin.size()
        ? Optional.of(timesMin.get(index))
        : Optional.empty();
  }

  /** Only the vehicles that get a plug under both rules, so that leaving one out gains nothing. */
  List<AssignmentStudy.Row> comparable() {
    return rows().stream()
        .filter(row -> row.assigned().isPresent() && row.nearestFree().isPresent())
        .toList();
  }

  /** A mean over the {@link #comparable} vehicles. */
  double meanMin(AssignmentRule rule, ToDoubleFunction<AssignmentStudy.Pairing> part) {
    return comparable().stream()
        .flatMap(row -> rule.of(row).stream())
        .mapToDouble(part)
        .average()
        .orElse(Double.NaN);
  }

  /** A chosen site goes by its number on the map too. */
  String siteOf(AssignmentStudy.Pairing pairing) {
    ChargerGroup plugs = pairing.plug().bank();
    int number = plugs.isDepot() ? 0 : numbers.of(plugs.id());
    return (number > 0 ? number + ". " : "") + plugs.label();
  }

  /** The answer in one sentence. */
  String verdict() {
    if (comparable().isEmpty()) {
      return rows().isEmpty()
          ? "No vehicle is sent to a charger on this day."
          : "The programme gives no vehicle a plug now.";
    }
    double savedMin =
        meanMin(AssignmentRule.NEAREST_FREE, AssignmentStudy.Pairing::totalMin)
            - meanMin(AssignmentRule.PROGRAMME, AssignmentStudy.Pairing::totalMin);
    String amount = Formats.number(Math.abs(savedMin), 1);
    return amount.equals("0.0")
        ? "The nearest free charger is as good here."
        : "The integer programme "
            + (savedMin > 0 ? "saves " : "costs ")
            + amount
            + " min a vehicle.";
  }

  /** What must be known to read the figures. */
  List<String> notes() {
    var notes = new ArrayList<String>();
    int left = rows().size() - comparable().size();
    if (left > 0) {
      notes.add(
          "Not in these means: "
              + Formats.count(left, "vehicle")
              + " without a plug under one rule. The programme gives each plug one vehicle, and tries the others again next time.");
    }
    notes.add(
        study.isOptimal()
            ? "ojAlgo proved this the best choice."
            : "The time limit ended ojAlgo's search among "
                + Formats.count(study.pairs(), "pair")
                + " of vehicle and plug: a better choice may exist.");
    if (policy != Policy.OCP && policy != Policy.OCP_A) {
      notes.add("The day itself follows another policy: " + policy.label() + ".");
    }
    return notes;
  }
}
