package org.chargeplan.siting.surrogate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.chargeplan.demand.Day;
import org.chargeplan.evaluation.Effort;
import org.chargeplan.evaluation.Evaluator;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.DayLog;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.simulation.fleet.Battery;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.simulation.sites.ChargerGroup;
import org.chargeplan.travel.Place;

/**
 * The charges that cost a fleet time on some recorded days, in order of day and decision, and what
 * each would cost at any other plug. Times run on from one day to the next, with a long night
 * between them. Safe for many threads.
 */
public final class ChargingNeeds {
  private static final double DAY_APART_MIN = 100_000;

  // For a scenario of the study's size; see Effort.
  private static final int RECORDED_DAYS = 40;
  private static final int MOST_NEEDS = 8000;

  /** The drive to one place, by need. */
  static final class Reach {
    /** Infinite if the reserve would not last. */
    final float[] minutes;

    /** What must be charged there, as if the power never fell. */
    final float[] effortKwh;

    Reach(int needs) {
      minutes = new float[needs];
      effortKwh = new float[needs];
    }
  }

  private record PlugKind(double ratedKw, boolean dc) {}

  final int count;
  final int days;
  final int[] dayOf;
  final double[] decidedMin;
  final double[] leavesMin;

  private final Simulator simulator;
  private final Layout layout;
  private final int simulatedDays;
  private final List<DayLog.Charge> charges = new ArrayList<>();
  private final Map<Place, Reach> reaches = new ConcurrentHashMap<>();
  private final Map<PlugKind, float[]> paces = new ConcurrentHashMap<>();

  private ChargingNeeds(
      Simulator simulator, Layout layout, List<List<DayLog.Charge>> recorded, int simulatedDays) {
    this.simulator = simulator;
    this.layout = layout;
    this.simulatedDays = simulatedDays;
    days = recorded.size();
    count = recorded.stream().mapToInt(List::size).sum();
    dayOf = new int[count];
    decidedMin = new double[count];
    leavesMin = new double[count];
    for (int day = 0; day < days; day++) {
      for (DayLog.Charge charge : recorded.get(day)) {
        dayOf[charges.size()] = day;
        decidedMin[charges.size()] = day * DAY_APART_MIN + charge.decidedS() / 60;
        leavesMin[charges.size()] = day * DAY_APART_MIN + charge.leftS() / 60;
        charges.add(charge);
      }
    }
  }

  /** On days for fitting that are the round's own, so that no round fits the noise of the last. */
  public static ChargingNeeds record(
      Evaluator evaluator, Layout layout, int round, Progress progress) {
    Effort effort = evaluator.effort();
    int count = effort.days(RECORDED_DAYS, 2);
    List<List<DayLog.Charge>> recorded =
        onDuty(evaluator.charges(layout, Day.Use.SEARCH.after(round * count, count), progress));
    double perDay = recorded.stream().mapToInt(List::size).average().orElse(0);
    int kept = (int) Math.max(1, Math.min(count, effort.factor() * MOST_NEEDS / perDay));
    return new ChargingNeeds(evaluator.simulator(), layout, recorded.subList(0, kept), count);
  }

  /** Of days that were simulated with a layout. */
  public static ChargingNeeds of(
      Simulator simulator, Layout layout, List<List<DayLog.Charge>> recorded) {
    return new ChargingNeeds(simulator, layout, onDuty(recorded), recorded.size());
  }

  private static List<List<DayLog.Charge>> onDuty(List<List<DayLog.Charge>> recorded) {
    return recorded.stream()
        .map(
            day ->
                day.stream().sorted(Comparator.comparingDouble(DayLog.Charge::decidedS)).toList())
        .toList();
  }

  public int simulatedDays() {
    return simulatedDays;
  }

  /** Where each vehicle was when it set off. */
  public List<Place> places() {
    return charges.stream().map(DayLog.Charge::from).toList();
  }

  Simulator simulator() {
    return simulator;
  }

  /** The one that the days were recorded with. */
  Layout layout() {
    return layout;
  }

  Place chargedAt(int need) {
    return charges.get(need).plug().bank().place();
  }

  double plugInMin() {
    return simulator.rules().battery().plugInMin();
  }

  /** The minutes that a kWh takes from a connection of this power, if the plug is no limit. */
  double minPerKwh(double gridKw) {
    return 60 / gridKw;
  }

  /** By need, the minutes that a kWh takes its vehicle at such a plug. */
  float[] minPerKwh(ChargerGroup group) {
    return paces.computeIfAbsent(
        new PlugKind(group.powerKw(), true),
        kind -> {
          float[] minutes = new float[count];
          for (int need = 0; need < count; need++) {
            minutes[need] = (float) minPerKwh(group.powerKw());
          }
          return minutes;
        });
  }

  boolean mayUse(int need, ChargerGroup group) {
    return true;
  }

  Reach reach(Place place) {
    return reaches.computeIfAbsent(
        place,
        to -> {
          var reach = new Reach(count);
          for (int need = 0; need < count; need++) {
            reach.minutes[need] = (float) accessMin(need, to);
            reach.effortKwh[need] = (float) effortKwh(need, to);
          }
          return reach;
        });
  }

  /** A vehicle that had to break into its reserve may do so again, as far as it did. */
  double accessMin(int need, Place to) {
    DayLog.Charge charge = charges.get(need);
    Rules rules = simulator.rules();
    double leastKwh = Math.min(battery().reserveKwh(), charge.kwhStart()) - Rules.ROUNDING_KWH;
    return arrivalKwh(need, to) < leastKwh
        ? Double.POSITIVE_INFINITY
        : rules.travel().minutes(charge.from(), to) * rules.traffic().factorAt(charge.leftS() / 60);
  }

  /** To end at the level at which the recorded charge ended. */
  double effortKwh(int need, Place to) {
    double endKwh = charges.get(need).kwhEnd();
    double fromKwh = Math.min(endKwh, arrivalKwh(need, to));
    // At 60 kW, a minute is a kWh.
    return battery().chargeMin(fromKwh, endKwh, 60) - plugInMin();
  }

  double endKwh(int need) {
    return charges.get(need).kwhEnd();
  }

  private double arrivalKwh(int need, Place to) {
    DayLog.Charge charge = charges.get(need);
    double km = simulator.rules().travel().km(charge.from(), to);
    return charge.kwhLeft() - km * battery().kwhPerKm();
  }

  private Battery battery() {
    return simulator.rules().battery();
  }
}
