package org.chargeplan.siting.search;

import java.util.Arrays;
import java.util.List;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.travel.Place;

/**
 * Scores a layout far faster than simulating it, by replaying only the choice of charger for
 * recorded needs. It sees the plugs as the policy does, but serves the needs of one decision time
 * in turn, and ignores what a different choice does to the rest of the day. One for each thread.
 */
final class ChargerChoiceReplay {
  /**
   * New chargers of one kind at one place.
   *
   * @param powerKw what a vehicle takes
   */
  record Offer(Place place, int plugs, double powerKw) {}

  /** More plugs than this in one bank are as good as always free. */
  private static final int MOST_PLUGS = 64;

  private final Needs needs;
  private final boolean freeOnly;
  private final boolean booked;
  private final double chargeWeight;
  private final int[] firstExisting;

  // By plug, existing ones first.
  private double[] untilMin = new double[0];
  private double[] earlierUntilMin = new double[0];
  private double[] arrivalMin = new double[0];
  private double[] takenMin = new double[0];

  // The best choice so far for the need at hand.
  private int chosenPlug;
  private double chosenScore;
  private double chosenAccessMin;
  private double chosenChargeMin;

  ChargerChoiceReplay(Needs needs, Policy policy) {
    this.needs = needs;
    freeOnly = policy == Policy.OCP_A || policy == Policy.NCP;
    booked = policy == Policy.LOOKAHEAD;
    chargeWeight = policy == Policy.NCP ? 0 : 1;
    firstExisting = new int[needs.existing.size() + 1];
    for (int bank = 0; bank < needs.existing.size(); bank++) {
      firstExisting[bank + 1] =
          firstExisting[bank] + Math.min(MOST_PLUGS, needs.existing.get(bank).plugs());
    }
  }

  /** The idle minutes of a mean day. */
  double idleMin(List<Offer> offers) {
    int count = offers.size();
    int[] firstNew = new int[count + 1];
    float[][] accessMin = new float[count][];
    float[][] effortKwh = new float[count][];
    double[] minPerKwh = new double[count];
    firstNew[0] = firstExisting[firstExisting.length - 1];
    for (int bank = 0; bank < count; bank++) {
      Offer offer = offers.get(bank);
      Needs.Reach reach = needs.reach(offer.place());
      firstNew[bank + 1] = firstNew[bank] + offer.plugs();
      accessMin[bank] = reach.minutes;
      effortKwh[bank] = reach.effortKwh;
      minPerKwh[bank] = 60 / offer.powerKw();
    }
    clear(firstNew[count]);
    double plugInMin = needs.plugInMin();
    double totalMin = 0;
    for (int need = 0; need < needs.count; need++) {
      chooseExisting(need);
      for (int bank = 0; bank < count; bank++) {
        double chargeMin = plugInMin + effortKwh[bank][need] * minPerKwh[bank];
        consider(need, firstNew[bank], firstNew[bank + 1], accessMin[bank][need], chargeMin);
      }
      totalMin += takeChosen(need);
    }
    return totalMin / needs.days;
  }

  private void clear(int plugs) {
    if (untilMin.length < plugs) {
      untilMin = new double[plugs];
      earlierUntilMin = new double[plugs];
      arrivalMin = new double[plugs];
      takenMin = new double[plugs];
    }
    for (double[] times : List.of(untilMin, earlierUntilMin, arrivalMin, takenMin)) {
      Arrays.fill(times, -1);
    }
  }

  private void chooseExisting(int need) {
    int first = need * (Needs.RIVALS + 1);
    int fallback = first + Needs.RIVALS;
    chosenPlug = -1;
    chosenAccessMin = needs.rivalAccessMin[fallback];
    chosenChargeMin = needs.rivalChargeMin[fallback];
    chosenScore = chosenAccessMin + chargeWeight * chosenChargeMin;
    for (int at = first; at < fallback && needs.rivals[at] >= 0; at++) {
      int bank = needs.rivals[at];
      consider(
          need,
          firstExisting[bank],
          firstExisting[bank + 1],
          needs.rivalAccessMin[at],
          needs.rivalChargeMin[at]);
    }
    // A new charger wins a tie, as it does in the simulator.
    chosenScore += 1e-3;
  }

  private void consider(int need, int firstPlug, int endPlug, double accessMin, double chargeMin) {
    double leastScore = accessMin + chargeWeight * chargeMin;
    double nowMin = needs.decidedMin[need];
    for (int plug = firstPlug; plug < endPlug && leastScore < chosenScore; plug++) {
      boolean seen = booked || arrivalMin[plug] <= nowMin;
      double freeInMin = (seen ? untilMin[plug] : earlierUntilMin[plug]) - nowMin;
      double score = freeInMin > accessMin ? leastScore + freeInMin - accessMin : leastScore;
      if (score < chosenScore && takenMin[plug] != nowMin && !(freeOnly && freeInMin > 0)) {
        chosenPlug = plug;
        chosenScore = score;
        chosenAccessMin = accessMin;
        chosenChargeMin = chargeMin;
      }
    }
  }

  /** Returns the idle minutes, with the queue that the vehicle really meets. */
  private double takeChosen(int need) {
    if (chosenPlug < 0) {
      return chosenAccessMin + chosenChargeMin;
    }
    double arrivesMin = needs.leavesMin[need] + chosenAccessMin;
    earlierUntilMin[chosenPlug] = untilMin[chosenPlug];
    untilMin[chosenPlug] = Math.max(arrivesMin, untilMin[chosenPlug]) + chosenChargeMin;
    arrivalMin[chosenPlug] = arrivesMin;
    takenMin[chosenPlug] = needs.decidedMin[need];
    return untilMin[chosenPlug] - needs.leavesMin[need];
  }
}
