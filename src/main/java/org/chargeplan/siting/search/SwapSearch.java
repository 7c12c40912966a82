package org.chargeplan.siting.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.chargeplan.evaluation.Prices;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Objective;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.PlugGroup;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.simulation.sites.ChargerGroup;

/**
 * Improves a plan move by move, as judged by a {@link ChargerChoiceReplay}. One for each thread.
 */
final class SwapSearch {
  /** Of two plans that save the same time, the cheaper wins. */
  private static final double TIE_MIN_PER_MONEY = 1e-7;

  private final LayoutSpace room;
  private final Moves moves;
  private final ChargerChoiceReplay replay;
  private final double[] acceptedKw;
  private final List<ChargerChoiceReplay.Offer> pinned;
  private final double minPerMoney;

  SwapSearch(Simulator simulator, LayoutSpace room, Needs needs, Moves moves) {
    this.room = room;
    this.moves = moves;
    Settings settings = simulator.scenario().settings();
    replay = new ChargerChoiceReplay(needs, settings.get(Keys.POLICY));
    acceptedKw =
        room.types().stream()
            .mapToDouble(type -> ChargerGroup.acceptedKw(PlugGroup.of(1, type.powerKw()), settings))
            .toArray();
    pinned =
        simulator.banks(room.pins()).stream()
            .filter(ChargerGroup::isNew)
            .map(bank -> new ChargerChoiceReplay.Offer(bank.place(), bank.plugs(), bank.powerKw()))
            .toList();
    var prices = new Prices(simulator.scenario());
    minPerMoney =
        settings.get(Keys.OBJECTIVE) == Objective.COST
            ? prices.yearlyShare(1) / Math.max(prices.yearlyIdleCost(1), 1e-9)
            : TIE_MIN_PER_MONEY;
  }

  /** Tries so many moves, and keeps each that helps. */
  Plan improve(Plan start, int tries, Random random, Progress progress) {
    Plan best = start;
    double bestMin = scoreMin(best);
    var seen = new HashSet<>(List.of(start));
    for (int left = tries; left > 0; left--) {
      progress.checkCancelled();
      Plan plan = moves.next(best, random);
      double scoreMin = seen.add(plan) ? scoreMin(plan) : bestMin;
      if (scoreMin < bestMin) {
        best = plan;
        bestMin = scoreMin;
      }
    }
    return best;
  }

  /** The most promising of so many plans one move away, best first. */
  List<Plan> neighbours(Plan plan, int tries, int most, Random random) {
    var scoresMin = new LinkedHashMap<Plan, Double>();
    for (int left = tries; left > 0; left--) {
      scoresMin.computeIfAbsent(moves.next(plan, random), this::scoreMin);
    }
    scoresMin.remove(plan);
    return scoresMin.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .limit(most)
        .map(Map.Entry::getKey)
        .toList();
  }

  private double scoreMin(Plan plan) {
    var offers = new ArrayList<>(pinned);
    for (int pick : new LinkedHashSet<>(plan.picks())) {
      int plugs = Collections.frequency(plan.picks(), pick);
      offers.add(
          new ChargerChoiceReplay.Offer(
              room.place(room.siteOf(pick)), plugs, acceptedKw[room.typeOf(pick)]));
    }
    return replay.idleMin(offers) + minPerMoney * room.investment(plan);
  }
}
