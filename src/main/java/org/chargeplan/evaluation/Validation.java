package org.chargeplan.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.chargeplan.demand.Day;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figures;

/**
 * The verdict on a layout: it and its baselines on the same days, which no search has seen.
 *
 * @param best the layout's days
 * @param baselines one of each kind, in their order
 * @param switched the layout's days under the policy of {@link #noBuild}
 * @param unworkable if present, it is the verdict, and the gains mean nothing
 */
public record Validation(
    List<Day> days,
    List<Figures> best,
    List<Baseline> baselines,
    List<Figures> switched,
    Optional<Unworkable> unworkable) {
  /** A gain below this share of the baseline's loss does not change a decision. */
  private static final double TOLERANCE = 0.02;

  /** Finds the best policy, then validates on as many days as the verdict needs. */
  public static Validation of(
      Evaluator given, Layout layout, Layout kmeans, Layout atDepots, Progress progress) {
    Evaluator evaluator = given.withFastSolver();
    Policy policy =
        BestPolicy.withNoBuild(
            evaluator, progress.part(0, 0.3).named("Trying each policy with no new chargers"));
    Progress checking = progress.part(0.3, 1).named("Checking on fresh days");
    List<Day> days =
        SampleSize.validationDays(
            evaluator,
            pilot ->
                pilots(
                    evaluator,
                    layout,
                    List.of(evaluator.under(policy).with(Layout.NONE), evaluator.with(atDepots)),
                    pilot,
                    checking.part(0, 0.2)));
    return on(days, evaluator, layout, kmeans, atDepots, policy, checking.part(0.2, 1));
  }

  /** On given days, and with the best policy already known. */
  public static Validation on(
      List<Day> days,
      Evaluator evaluator,
      Layout layout,
      Layout kmeans,
      Layout atDepots,
      Policy bestPolicy,
      Progress progress) {
    Evaluator switched = evaluator.under(bestPolicy);
    var setups = new ArrayList<Evaluator.Setup>();
    for (Baseline.Kind kind : Baseline.Kind.values()) {
      setups.add(
          switch (kind) {
            case NO_BUILD -> switched.with(Layout.NONE);
            case AT_DEPOTS -> evaluator.with(atDepots);
            case KMEANS -> evaluator.with(kmeans);
            case NONE -> evaluator.with(Layout.NONE);
          });
    }
    setups.addAll(List.of(evaluator.with(layout), switched.with(layout)));
    List<List<Figures>> runs = evaluator.runAll(setups, days, progress);
    List<Figures> best = runs.get(runs.size() - 2);
    var baselines = new ArrayList<Baseline>();
    for (Baseline.Kind kind : Baseline.Kind.values()) {
      Evaluator.Setup setup = setups.get(baselines.size());
      List<Figures> run = runs.get(baselines.size());
      baselines.add(
          new Baseline(
              kind,
              setup.evaluator().scenario().settings().get(Keys.POLICY),
              setup.layout(),
              run,
              Gain.of(evaluator.scenario(), setup.layout(), layout, new Paired(run, best))));
    }
    return new Validation(
        days,
        best,
        List.copyOf(baselines),
        runs.get(runs.size() - 1),
        Unworkable.of(evaluator.simulator(), layout, runs));
  }

  public Baseline baseline(Baseline.Kind kind) {
    return baselines.stream().filter(each -> each.kind() == kind).findFirst().orElseThrow();
  }

  /** The baseline on which the layout gains least. A verdict leads with it. */
  public Baseline strongest() {
    return Collections.min(
        baselines, Comparator.comparingDouble(each -> each.gain().advantage().mean()));
  }

  public Baseline noBuild() {
    return baseline(Baseline.Kind.NO_BUILD);
  }

  public List<Figures> kmeans() {
    return baseline(Baseline.Kind.KMEANS).days();
  }

  public List<Figures> none() {
    return baseline(Baseline.Kind.NONE).days();
  }

  public Paired against(Baseline.Kind kind) {
    return new Paired(baseline(kind).days(), best);
  }

  public Paired againstKmeans() {
    return against(Baseline.Kind.KMEANS);
  }

  public Paired againstNone() {
    return against(Baseline.Kind.NONE);
  }

  /** What the chargers add once the fleet has taken up the best policy, which costs nothing. */
  public Paired afterSwitching() {
    return new Paired(noBuild().days(), switched);
  }

  private static List<SampleSize.Pilot> pilots(
      Evaluator evaluator,
      Layout layout,
      List<Evaluator.Setup> rivals,
      List<Day> days,
      Progress progress) {
    List<Figures> own = evaluator.run(layout, days, progress.part(0, 0.3));
    return evaluator.runAll(rivals, days, progress.part(0.3, 1)).stream()
        .map(
            rival -> {
              var objective = ObjectiveFunction.against(evaluator.scenario(), rival);
              return new SampleSize.Pilot(
                  new Paired(rival, own).change(objective::lostMin),
                  days.size(),
                  TOLERANCE * objective.lostMin(Figures.mean(rival)));
            })
        .toList();
  }
}
