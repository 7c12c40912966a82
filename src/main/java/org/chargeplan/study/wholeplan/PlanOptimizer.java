package org.chargeplan.study.wholeplan;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.chargeplan.evaluation.BestPolicy;
import org.chargeplan.evaluation.Effort;
import org.chargeplan.evaluation.Evaluator;
import org.chargeplan.evaluation.FleetPlan;
import org.chargeplan.evaluation.MeasuredPlan;
import org.chargeplan.evaluation.PlanTrials;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;
import org.chargeplan.siting.search.ReplaySearch;
import org.chargeplan.siting.space.Layouts;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest plan that meets the target, by changing one kind of choice at a time and
 * sizing the fleet anew for each change. Replays propose layouts; only simulated plans can win.
 */
final class PlanOptimizer {
  /**
   * What a minute saved may be worth, against its price. It is worth more at the peak that sizes
   * the fleet, and nothing at other times, so no one value proposes the right number of chargers.
   */
  private static final List<Double> WORTHS = List.of(1.0, 1 / 3.0, 3.0, 1 / 9.0, 9.0);

  private static final List<Double> PLUG_SHARES = List.of(1.0, 0.75, 0.5, 0.35, 0.2, 0.0);

  /** Above this many days of the study's size, a run is too dear for second thoughts. */
  private static final double LARGE = 300;

  /** The near misses that are simulated in a round, at the study's size and at most. */
  private static final int NEIGHBOURS = 3;

  private static final int MOST_NEIGHBOURS = 40;
  private static final int MOST_POLISHES = 4;

  private final Evaluator evaluator;
  private final Scenario scenario;
  private final PlanTrials trials;
  private final PlanChanges changes;
  private final Consumer<PlanPoint> listener;
  private final Set<FleetPlan> announced = new HashSet<>();
  private final boolean isLarge;
  private PlanContest overall;
  private PlanContest noBuild;
  private PlanContest atDepots;
  private @Nullable FleetPlan generous;
  private int rounds;

  PlanOptimizer(
      Evaluator evaluator, PlanTrials trials, PlanChanges changes, Consumer<PlanPoint> listener) {
    this.evaluator = evaluator;
    this.trials = trials;
    this.changes = changes;
    this.listener = listener;
    scenario = evaluator.scenario();
    isLarge = evaluator.effort().size() > LARGE * evaluator.effort().factor();
    double targetShare = scenario.settings().get(Keys.TARGET_SHARE);
    overall = contest(targetShare);
    noBuild = contest(targetShare);
    atDepots = contest(targetShare);
  }

  PlanContest overall() {
    return overall;
  }

  PlanContest noBuild() {
    return noBuild;
  }

  PlanContest atDepots() {
    return atDepots;
  }

  /** A plan with more chargers than pay at today's prices, if one was proposed. */
  Optional<FleetPlan> generous() {
    return Optional.ofNullable(generous).map(plan -> plan.withPolicy(overall.best().policy()));
  }

  void run(Progress progress) {
    sizeWithNoBuild(FleetPlan.of(scenario), progress.part(0, 0.15));
    guessAtDepots(progress.part(0.15, 0.27));
    improveLayout(WORTHS.subList(0, isLarge ? 3 : WORTHS.size()), progress.part(0.27, 0.45));
    choosePolicy(overall, progress.part(0.45, 0.53));
    if (!overall.isMet()) {
      settleForClosest();
    }
    chooseDepotPlugs(progress.part(0.53, 0.58));
    if (!isLarge) {
      improveLayout(WORTHS.subList(0, 3), progress.part(0.58, 0.7));
    }
    polish(progress.part(0.7, 0.88));
    improveAtDepots(overall.best(), progress.part(0.88, 1));
  }

  /** For a plan that is given: only the alternatives to it. */
  void runAround(FleetPlan given, Progress progress) {
    sizeWithNoBuild(given, progress.part(0, 0.5));
    guessAtDepots(progress.part(0.5, 0.75));
    improveAtDepots(given, progress.part(0.75, 1));
  }

  private void sizeWithNoBuild(FleetPlan start, Progress progress) {
    FleetPlan bare = start.withLayout(Layout.NONE).withDepotPlugs(List.of());
    Stage.each(
        BestPolicy.ownFirst(scenario),
        "Sizing the fleet with no new chargers",
        progress,
        policy -> noBuild.challenge(bare.withPolicy(policy)));
    overall.challenge(noBuild.best().withLayout(scenario.edits().pins()));
  }

  private void guessAtDepots(Progress progress) {
    FleetPlan bare = overall.best();
    Figures day = trials.look(bare).mean();
    double dailyKwh = day.get(Figure.USED_KWH) / Math.max(0.1, day.get(Figure.SERVED_SHARE));
    var guesses = new LinkedHashSet<FleetPlan>();
    if (changes.choosesDepotPlugs()) {
      FleetPlan plugged = changes.withPlugShare(bare, 1);
      guesses.add(plugged);
      guesses.addAll(changes.firstGuesses(plugged, dailyKwh / 2));
    }
    guesses.addAll(changes.firstGuesses(bare, dailyKwh));
    // Where nothing can be built, chargers at the depots are the same as none.
    if (guesses.size() > 1) {
      guesses.remove(bare);
    }
    Stage.each(
        List.copyOf(guesses), "Trying chargers at the depots", progress, atDepots::challenge);
  }

  private void improveLayout(List<Double> worths, Progress progress) {
    String stage = "Choosing chargers and sites";
    progress.report(stage, 0);
    FleetPlan start = overall.best();
    // A fleet with nothing in reach records no charges, and so shows no need for any.
    FleetPlan recorded =
        start.layout().chargers() > 0 ? start : start.withLayout(atDepots.best().layout());
    ReplaySearch search = replaySearch(recorded, start, progress);
    double minPerMoney = changes.minPerMoney(trials.look(start));
    List<Layout> layouts =
        evaluator
            .workers()
            .map(
                worths.stream().map(worth -> Map.entry(worth, changes.random())).toList(),
                each ->
                    search.improve(
                        recorded.layout(), minPerMoney / each.getKey(), each.getValue(), progress),
                stage,
                progress.part(0, 0.3));
    generous = start.withLayout(layouts.get(WORTHS.indexOf(3.0)));
    Stage.each(
        layouts.stream().distinct().toList(),
        stage,
        progress.part(0.3, 1),
        layout -> overall.challenge(start.withLayout(layout)));
  }

  private void choosePolicy(PlanContest contest, Progress progress) {
    FleetPlan start = contest.best();
    Stage.each(
        Stream.of(Policy.values()).filter(policy -> policy != start.policy()).toList(),
        "Choosing the charging policy",
        progress,
        policy -> contest.challenge(start.withPolicy(policy)));
  }

  /** Nothing meets the target, so the aim becomes the cheapest plan that comes about as close. */
  private void settleForClosest() {
    double share = Math.max(0, trials.nearShare(overall.best()));
    List<FleetPlan> held = List.of(overall.best(), noBuild.best(), atDepots.best());
    overall = contest(share);
    noBuild = contest(share);
    atDepots = contest(share);
    overall.challenge(held.get(0));
    noBuild.challenge(held.get(1));
    atDepots.challenge(held.get(2));
  }

  private void chooseDepotPlugs(Progress progress) {
    if (changes.choosesDepotPlugs()) {
      Stage.each(
          PLUG_SHARES,
          "Choosing the depot plugs",
          progress,
          share -> overall.challenge(changes.withPlugShare(overall.best(), share)));
    }
  }

  /** Vehicles come whole, so the last of them leaves slack that fewer chargers can take up. */
  private void polish(Progress progress) {
    Effort effort = evaluator.effort();
    int neighbours = (int) Math.min(MOST_NEIGHBOURS, NEIGHBOURS * effort.factor() / effort.size());
    int polishes = neighbours > NEIGHBOURS ? MOST_POLISHES : 1;
    for (int round = 0; round < polishes; round++) {
      Progress part = progress.part(round / (double) polishes, (round + 1.0) / polishes);
      FleetPlan start = overall.best();
      ReplaySearch search = replaySearch(start, start, part);
      double minPerMoney = changes.minPerMoney(trials.look(start));
      var near = new LinkedHashSet<FleetPlan>();
      for (double worth : neighbours > 0 ? List.of(1.0, 100.0) : List.<Double>of()) {
        search
            .neighbours(start.layout(), minPerMoney / worth, (neighbours + 1) / 2, changes.random())
            .forEach(layout -> near.add(start.withLayout(layout)));
      }
      if (changes.choosesDepotPlugs()) {
        changes.plugNeighbours(start).stream().limit(neighbours).forEach(near::add);
      }
      Stage.each(List.copyOf(near), "Trying near misses", part.part(0, 0.4), overall::challenge);
      trim(part.part(0.4, 0.9), search);
      if (polishes > 1) {
        choosePolicy(overall, part.part(0.9, 1));
      }
      if (overall.best().equals(start)) {
        return;
      }
    }
  }

  private void trim(Progress progress, ReplaySearch search) {
    int pinned = scenario.edits().pins().chargers();
    int first = overall.best().layout().chargers() - pinned;
    int leastStep = Math.max(1, first / (isLarge ? 4 : 16));
    for (int step = (first + 1) / 2; step >= leastStep; ) {
      progress.report("Leaving out chargers that are not needed", leastStep / (step + 1.0));
      FleetPlan plan = overall.best();
      if (plan.layout().chargers() == pinned) {
        return;
      }
      if (!overall.challenge(plan.withLayout(search.fewer(plan.layout(), step, progress)))) {
        step /= 2;
      }
    }
  }

  /** With the plan's own chargers, and with fewer or more as long as that is cheaper. */
  private void improveAtDepots(FleetPlan plan, Progress progress) {
    String stage = "Improving the chargers at the depots";
    progress.report(stage, 0);
    if (!plan.buildsNothing()) {
      atDepots.challenge(changes.atDepots(plan, 1));
    }
    atDepots.challenge(atDepots.best().withPolicy(plan.policy()));
    Stage.each(
        isLarge ? List.of(0.5) : List.of(0.5, 0.75, 1.5),
        stage,
        progress.part(0.3, 0.8),
        share -> {
          boolean won = true;
          while (won) {
            won = atDepots.challenge(changes.atDepots(atDepots.best(), share));
          }
        });
    if (!isLarge) {
      choosePolicy(atDepots, progress.part(0.8, 1));
    }
  }

  private ReplaySearch replaySearch(FleetPlan recorded, FleetPlan plan, Progress progress) {
    return new ReplaySearch(
        changes.space(plan),
        changes.replay(recorded.applyTo(scenario), rounds++, progress),
        evaluator.effort());
  }

  private PlanContest contest(double targetShare) {
    return new PlanContest(trials, targetShare, 1, this::tried);
  }

  /** Every plan that keeps the pins may become the recommended one, whichever contest tried it. */
  private void tried(FleetPlan plan) {
    if (Layouts.holds(plan.layout(), scenario.edits().pins())) {
      overall.offer(plan);
    }
    if (!overall.isEmpty() && announced.add(plan)) {
      listener.accept(new PlanPoint(announced.size(), summary(plan), summary(overall.best())));
    }
  }

  private PlanPoint.Tried summary(FleetPlan plan) {
    MeasuredPlan known = trials.look(plan);
    return new PlanPoint.Tried(
        plan,
        known.cost().total(),
        known.servedShare().mean(),
        trials.safeShare(plan) >= scenario.settings().get(Keys.TARGET_SHARE));
  }
}
