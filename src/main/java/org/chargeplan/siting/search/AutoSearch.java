package org.chargeplan.siting.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chargeplan.demand.Day;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Seeds;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.DayLog;
import org.chargeplan.simulation.Simulator;

/**
 * The default search. One day cannot rank layouts, and enough days for every layout would take
 * hours. So it records where vehicles need to charge, improves layouts on a replay of those needs,
 * records again with the best, and lets the full simulator decide among the finalists.
 */
final class AutoSearch {
  private static final int ROUNDS = 3;
  private static final int STARTS = 4;
  private static final int FINALISTS = 16;

  // For a scenario of the study's size; see Effort.
  private static final int RECORDED_DAYS = 40;
  private static final int FIRST_LOOK_DAYS = 30;
  private static final int RACE_DAYS = 2400;

  private static final int MOST_NEEDS = 8000;

  /** Needs times banks times moves, for one start of one round. */
  private static final double REPLAY_WORK = 1.2e8;

  private static final int MOVES_A_CHARGER = 200;

  private final Simulator simulator;
  private final LayoutSpace room;
  private final SearchHistory trail;
  private final Workers workers;
  private final Progress progress;
  private final Settings settings;

  AutoSearch(
      Simulator simulator,
      LayoutSpace room,
      SearchHistory trail,
      Workers workers,
      Progress progress) {
    this.simulator = simulator;
    this.room = room;
    this.trail = trail;
    this.workers = workers;
    this.progress = progress;
    settings = simulator.scenario().settings();
  }

  void run() {
    int lookDays = Effort.days(simulator, FIRST_LOOK_DAYS, 2);
    Progress baseline = progress.part(0, 0.02).named("Simulating the k-means baseline");
    var contest = new SuccessiveHalving(simulator, room, trail, workers, lookDays, baseline);
    var found = new ArrayList<>(List.of(trail.kmeans()));
    for (int round = 0; round < ROUNDS; round++) {
      Progress part =
          progress
              .named("Improving layouts, round " + (round + 1) + " of " + ROUNDS)
              .part(0.02, 0.55)
              .part(round / (double) ROUNDS, (round + 1.0) / ROUNDS);
      Needs needs = record(contest.leader(), round, part.part(0, 0.1));
      List<Plan> improved =
          improve(contest.best(found, STARTS / 2), needs, round, part.part(0.1, 0.9));
      contest.look(improved, true, part.part(0.9, 1));
      found.addAll(improved);
    }
    race(contest, found, progress.named("Racing the finalists").part(0.55, 1));
  }

  /** The replay is blind to what a layout does to the rest of the day, so near misses run too. */
  private void race(SuccessiveHalving contest, List<Plan> found, Progress part) {
    Plan leader = contest.leader();
    Needs needs = record(leader, ROUNDS, part.part(0, 0.05));
    var field = new ArrayList<>(contest.best(found, FINALISTS / 2));
    field.addAll(
        new SwapSearch(simulator, room, needs, moves(needs))
            .neighbours(
                leader, tries(leader, needs) / 2, FINALISTS - field.size(), random(ROUNDS, 0)));
    contest.look(field, false, part.part(0.1, 0.25));
    contest.race(field, Effort.days(simulator, RACE_DAYS, 6 * FINALISTS), part.part(0.25, 1));
  }

  /** On days of the round's own, so that no round fits the same noise as the last. */
  private Needs record(Plan plan, int round, Progress part) {
    Layout layout = room.layout(plan);
    int count = Effort.days(simulator, RECORDED_DAYS, 2);
    List<Day> days = Day.Use.SEARCH.after(round * count, count);
    List<List<DayLog.Charge>> recorded =
        workers.map(days, day -> simulator.record(layout, day).charges(), "", part);
    trail.countDays(count);
    double perDay = recorded.stream().mapToInt(List::size).average().orElse(0);
    int kept = (int) Math.max(1, Math.min(count, effort() * MOST_NEEDS / perDay));
    return new Needs(
        recorded.subList(0, kept),
        simulator.banks(Layout.NONE),
        simulator.rules(),
        settings.get(Keys.POLICY) == Policy.NCP);
  }

  /** From each of the best plans so far, and from random ones for the starts that remain. */
  private List<Plan> improve(List<Plan> best, Needs needs, int round, Progress part) {
    Moves moves = moves(needs);
    return workers.map(
        IntStream.range(0, STARTS).boxed().toList(),
        start -> {
          Random random = random(round, start);
          Plan from = start < best.size() ? best.get(start) : room.fill(Plan.EMPTY, random);
          return new SwapSearch(simulator, room, needs, moves)
              .improve(from, tries(from, needs), random, part);
        },
        "",
        part);
  }

  private Moves moves(Needs needs) {
    return new Moves(room, IntStream.range(0, needs.count).mapToObj(needs::place).toList());
  }

  private int tries(Plan from, Needs needs) {
    double workAMove = Math.max(1, needs.count) * (from.size() + Needs.RIVALS + 1.0);
    double tries = Math.min(MOVES_A_CHARGER * (from.size() + 2.0), REPLAY_WORK / workAMove);
    return (int) Math.max(MOVES_A_CHARGER, effort() * tries);
  }

  private Random random(int round, int start) {
    return Seeds.random(Seeds.mix(settings.get(Keys.SEED), Long.MIN_VALUE + round), start);
  }

  private double effort() {
    return settings.get(Keys.SEARCH_EFFORT);
  }
}
