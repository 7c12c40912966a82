package org.chargeplan.study.wholeplan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.chargeplan.demand.Day;
import org.chargeplan.evaluation.DayStore;
import org.chargeplan.evaluation.Evaluator;
import org.chargeplan.evaluation.FleetPlan;
import org.chargeplan.evaluation.MeasuredPlan;
import org.chargeplan.evaluation.PlanTrials;
import org.chargeplan.evaluation.PriceSwitch;
import org.chargeplan.evaluation.Unworkable;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.Edits;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.sites.Candidate;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.siting.space.LayoutSpace;
import org.chargeplan.siting.space.Layouts;
import org.chargeplan.study.Caveats;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fleet's size, policy, depot plugs and new chargers that serve {@code
 * service.target_share} at the least yearly cost, and gathers the evidence on fresh days.
 */
public final class WholePlanSearch {
  private final Evaluator evaluator;
  private final Scenario scenario;
  private final Progress progress;
  private final PlanTrials trials;
  private final PlanChanges changes;
  private final PlanOptimizer optimizer;
  private final double targetShare;
  private final List<PlanPoint> history = new ArrayList<>();
  private @Nullable WholePlan checked;

  private WholePlanSearch(Evaluator given, Progress progress, Consumer<PlanPoint> listener) {
    evaluator = given.withFastSolver();
    this.progress = progress;
    scenario = evaluator.scenario();
    targetShare = scenario.settings().get(Keys.TARGET_SHARE);
    trials = PlanTrials.of(evaluator, progress);
    changes = new PlanChanges(evaluator);
    optimizer = new PlanOptimizer(evaluator, trials, changes, listener.andThen(history::add));
  }

  /**
   * The result is the same on any number of threads. If it is cancelled, it returns what it has.
   *
   * @param listener is told of each plan that was simulated, on the calling thread
   */
  public static WholePlanResult run(
      Scenario given,
      DayStore store,
      Workers workers,
      Progress progress,
      Consumer<PlanPoint> listener) {
    List<Candidate> added = CandidateSites.beyond(given, progress.part(0, 0));
    Simulator simulator = Simulator.of(given.withCandidatesAdded(added), progress.part(0, 0));
    var search = new WholePlanSearch(Evaluator.of(simulator, workers, store), progress, listener);
    int simulatedBefore = store.simulatedDays();
    boolean cancelled = false;
    try {
      search.search();
    } catch (CancellationException stopped) {
      cancelled = true;
    }
    return new WholePlanResult(
        added,
        List.copyOf(search.history),
        Optional.ofNullable(search.checked),
        store.simulatedDays() - simulatedBefore,
        cancelled);
  }

  /**
   * Takes the plan that a scenario holds as it is, and measures it like one that was searched for.
   * Depot plugs beyond those of the depots file count as new. Cancelling gives no result.
   */
  public static WholePlan judge(Evaluator planned, Progress progress) {
    Scenario scenario = planned.scenario();
    Edits before = scenario.edits();
    var plugs = new ArrayList<FleetPlan.DepotPlugs>();
    for (Depot depot : scenario.depots()) {
      for (Depot inFile : scenario.inputs().depots()) {
        if (inFile.id().equals(depot.id()) && depot.plugs() > inFile.plugs()) {
          plugs.add(new FleetPlan.DepotPlugs(depot, depot.plugs() - inFile.plugs()));
          before = before.withDepot(depot.withPlugs(inFile.plugs(), depot.powerKw()));
        }
      }
    }
    FleetPlan given = FleetPlan.of(scenario).withDepotPlugs(plugs);
    var search =
        new WholePlanSearch(
            planned.variant(scenario.withEdits(before).withLayout(Layout.NONE)),
            progress,
            point -> {});
    search.optimizer.runAround(given, progress.part(0, 0.35));
    List<Day> days = search.trials.validationDays(given, search.targetShare);
    search.complete(
        search.trials.on(days, given, search.targetShare), days, false, progress.part(0.35, 1));
    return Objects.requireNonNull(search.checked);
  }

  private void search() {
    // Refuses pins that break a limit or the budget, before any day is simulated.
    changes.space(FleetPlan.of(scenario));
    optimizer.run(progress.part(0, 0.55));
    progress.report("Checking on fresh days", 0.55);
    List<Day> days = trials.validationDays(optimizer.overall().best(), targetShare);
    complete(optimizer.overall().validate(days), days, true, progress.part(0.56, 1));
  }

  /**
   * @param mayReplace whether a cheaper alternative that meets the target takes the plan's place
   */
  private void complete(MeasuredPlan found, List<Day> days, boolean mayReplace, Progress part) {
    part.report("Checking the alternatives on fresh days", 0);
    MeasuredPlan asItIs = trials.on(days, FleetPlan.of(scenario), targetShare);
    MeasuredPlan noBuild = optimizer.noBuild().validate(days).against(targetShare);
    MeasuredPlan atDepots = optimizer.atDepots().validate(days).against(targetShare);
    var all = new ArrayList<>(List.of(noBuild, asItIs, atDepots, found));
    Optional<Unworkable> unworkable =
        Unworkable.of(
            evaluator.simulator(),
            found.plan().layout(),
            all.stream().map(MeasuredPlan::days).toList());
    List<Double> targets = unworkable.isPresent() ? List.of(targetShare) : frontierTargets();
    if (unworkable.isEmpty()) {
      all.addAll(others(found, targets, days, part.part(0.07, 0.4)));
    }
    List<MeasuredPlan> allowed = all.stream().filter(each -> isAllowed(each.plan())).toList();
    MeasuredPlan best = mayReplace ? MeasuredPlan.best(allowed, targetShare) : found;
    checked =
        new WholePlan(
            best,
            asItIs,
            noBuild,
            atDepots,
            targets.stream()
                .map(
                    share ->
                        share == targetShare || allowed.isEmpty()
                            ? best.against(share)
                            : MeasuredPlan.best(allowed, share))
                .toList(),
            List.of(),
            List.of(),
            best.meetsTarget() ? PriceSwitch.of(best, allowed) : List.of(),
            Optional.of(
                    new WholePlan.Obstacle(
                        Unworkable.commonestRejection(best.mean()),
                        changes.isBudgetSpent(best.plan())))
                .filter(any -> !best.meetsTarget()),
            unworkable,
            warnings(best, days));
    if (unworkable.isEmpty()) {
      var test = new StressTest(evaluator, best.plan(), days, progress);
      test.run(true, part.part(0.4, 1));
      checked = checked.with(test.stress(), test.sites());
    }
  }

  private List<String> warnings(MeasuredPlan best, List<Day> days) {
    Simulator planned = evaluator.variant(best.plan().applyTo(scenario)).simulator();
    var all = new ArrayList<>(Caveats.of(planned, best.plan().layout(), days, best.days()));
    evaluator.simulator().warnings(scenario.layout()).stream()
        .filter(warning -> !all.contains(warning))
        .forEach(warning -> all.add(warning + " This concerns the scenario as it is."));
    if (!Double.isFinite(scenario.settings().get(Keys.MAX_WAIT_MIN))) {
      all.add(
          "There is no longest wait, so a request counts as served however late it is picked up."
              + " Set "
              + Keys.MAX_WAIT_MIN.key()
              + " to what riders are promised.");
    }
    return List.copyOf(all);
  }

  /** Plans with fewer and with more chargers, at this target and at those of the frontier. */
  private List<MeasuredPlan> others(
      MeasuredPlan found, List<Double> targets, List<Day> days, Progress part) {
    FleetPlan plan = found.plan();
    FleetPlan lean = changes.halved(plan, progress);
    FleetPlan generous = optimizer.generous().orElse(plan);
    record Question(double share, List<FleetPlan> designs) {}
    var questions = new ArrayList<Question>();
    for (double share : targets) {
      if (share == targetShare && found.against(share).meetsTarget()) {
        Stream.of(lean, generous.withVehicles(plan.vehicles()))
            .filter(design -> !design.equals(plan))
            .forEach(design -> questions.add(new Question(share, List.of(design))));
      } else if (share < targetShare || found.against(targetShare).meetsTarget()) {
        questions.add(new Question(share, List.of(plan, share < targetShare ? lean : generous)));
      }
    }
    var others = new ArrayList<MeasuredPlan>();
    Stage.each(
        questions,
        "Tracing cost against service",
        part,
        question -> {
          // Once a higher target is out of reach, so are those above it.
          if (others.stream()
              .allMatch(each -> each.targetShare() <= targetShare || each.meetsTarget())) {
            PlanContest contest = PlanContest.quiet(trials.quicker(), question.share());
            question.designs().forEach(contest::challenge);
            others.add(contest.validate(days));
          }
        });
    return others;
  }

  /** Four and two times the rejections that the target allows, then a half and a fifth. */
  private List<Double> frontierTargets() {
    double rejected = 1 - targetShare;
    double step = Math.max(0.01, rejected);
    return Stream.concat(
            Stream.of(targetShare),
            Stream.of(
                    Math.max(0.8 * targetShare, targetShare - 3 * step),
                    Math.max(0.9 * targetShare, targetShare - step),
                    1 - rejected / 2,
                    1 - rejected / 5)
                .map(share -> Math.round(1e4 * share) / 1e4))
        .distinct()
        .sorted()
        .toList();
  }

  /** An alternative may break the pins, and the scenario's own layout any limit. */
  private boolean isAllowed(FleetPlan plan) {
    if (!Layouts.holds(plan.layout(), scenario.edits().pins())) {
      return false;
    }
    LayoutSpace space = changes.space(plan);
    return space.layout(space.picksOf(plan.layout())).equals(plan.layout());
  }
}
