package org.chargeplan.siting.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.chargeplan.simulation.DayLog;
import org.chargeplan.simulation.fleet.Battery;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.simulation.sites.ChargerGroup;
import org.chargeplan.travel.Place;

/**
 * The needs to charge of some recorded days, in order of day and decision, and what each would cost
 * at any site. Times run on from one day to the next, with a long night between them.
 */
final class Needs {
  private static final double DAY_APART_MIN = 100_000;

  /** The existing banks that are followed plug by plug for a need. The next is taken to be free. */
  static final int RIVALS = 3;

  /** A need that no charger meets costs this many times a charge at the slowest usual power. */
  private static final double UNMET_MIN_PER_KWH = 3 * 60 / 11.0;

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

  final int count;
  final int days;
  final double[] decidedMin;
  final double[] leavesMin;
  final List<ChargerGroup> existing;

  /** For each need in turn, its best existing banks, then its fallback; -1 where there is none. */
  final int[] rivals;

  final float[] rivalAccessMin;
  final float[] rivalChargeMin;

  private final Rules rules;
  private final List<DayLog.Charge> charges = new ArrayList<>();
  private final Map<Place, Reach> reaches = new ConcurrentHashMap<>();

  /**
   * @param byDistance whether vehicles pick the nearest charger rather than the quickest
   */
  Needs(
      List<List<DayLog.Charge>> recorded,
      List<ChargerGroup> existing,
      Rules rules,
      boolean byDistance) {
    this.rules = rules;
    this.existing = existing;
    days = recorded.size();
    count = recorded.stream().mapToInt(List::size).sum();
    decidedMin = new double[count];
    leavesMin = new double[count];
    for (int day = 0; day < days; day++) {
      var inOrder = new ArrayList<>(recorded.get(day));
      inOrder.sort(Comparator.comparingDouble(DayLog.Charge::decidedS));
      for (DayLog.Charge charge : inOrder) {
        decidedMin[charges.size()] = day * DAY_APART_MIN + charge.decidedS() / 60;
        leavesMin[charges.size()] = day * DAY_APART_MIN + charge.leftS() / 60;
        charges.add(charge);
      }
    }
    rivals = new int[count * (RIVALS + 1)];
    rivalAccessMin = new float[rivals.length];
    rivalChargeMin = new float[rivals.length];
    for (int need = 0; need < count; need++) {
      rankExisting(need, byDistance);
    }
  }

  Place place(int need) {
    return charges.get(need).from();
  }

  double plugInMin() {
    return rules.battery().plugInMin();
  }

  Reach reach(Place place) {
    return reaches.computeIfAbsent(
        place,
        to -> {
          var reach = new Reach(count);
          for (int need = 0; need < count; need++) {
            reach.minutes[need] = (float) accessMin(need, to);
            reach.effortKwh[need] = (float) (chargeMin(need, to, 60) - plugInMin());
          }
          return reach;
        });
  }

  private void rankExisting(int need, boolean byDistance) {
    int first = need * (RIVALS + 1);
    float unmetMin = (float) (UNMET_MIN_PER_KWH * rules.battery().targetKwh());
    Arrays.fill(rivals, first, first + RIVALS + 1, -1);
    Arrays.fill(rivalAccessMin, first, first + RIVALS + 1, unmetMin);
    for (int index = 0; index < existing.size(); index++) {
      ChargerGroup bank = existing.get(index);
      float accessMin = (float) accessMin(need, bank.place());
      float chargeMin = (float) chargeMin(need, bank.place(), bank.powerKw());
      int weight = byDistance ? 0 : 1;
      for (int at = first + RIVALS;
          at >= first
              && accessMin + weight * chargeMin < rivalAccessMin[at] + weight * rivalChargeMin[at];
          at--) {
        if (at < first + RIVALS) {
          setRival(at + 1, rivals[at], rivalAccessMin[at], rivalChargeMin[at]);
        }
        setRival(at, index, accessMin, chargeMin);
      }
    }
  }

  private void setRival(int at, int bank, float accessMin, float chargeMin) {
    rivals[at] = bank;
    rivalAccessMin[at] = accessMin;
    rivalChargeMin[at] = chargeMin;
  }

  /** A vehicle that had to break into its reserve may do so again, as far as it did. */
  private double accessMin(int need, Place to) {
    DayLog.Charge charge = charges.get(need);
    double km = rules.travel().km(charge.from(), to);
    double leastKwh =
        Math.min(rules.battery().reserveKwh(), charge.kwhStart()) - Rules.ROUNDING_KWH;
    return charge.kwhLeft() - km * rules.battery().kwhPerKm() < leastKwh
        ? Double.POSITIVE_INFINITY
        : rules.travel().minutes(charge.from(), to) * rules.traffic().factorAt(charge.leftS() / 60);
  }

  private double chargeMin(int need, Place to, double powerKw) {
    DayLog.Charge charge = charges.get(need);
    Battery battery = rules.battery();
    double arrivalKwh =
        charge.kwhLeft() - rules.travel().km(charge.from(), to) * battery.kwhPerKm();
    return battery.chargeMin(arrivalKwh, battery.targetKwh(), powerKw);
  }
}
