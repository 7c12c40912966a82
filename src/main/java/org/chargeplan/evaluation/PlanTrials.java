package org.chargeplan.evaluation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.chargeplan.demand.Day;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;

/**
 * Measures whole plans on the days for choosing, and says which of two is better. A plan gets a few
 * days at first, and more only while a question about it is too close to call.
 */
public final class PlanTrials {
  /** A mean this many standard errors from a limit is taken to be on its side of it. */
  private static final double DECISIVE_ERRORS = 3;

  /** An interval of the share served that is this narrow on each side is exact enough. */
  private static final double SHARE_TOLERANCE = 0.0025;

  // For a scenario of the study's size; see Effort.
  private static final int FIRST_DAYS = 12;
  private static final int MOST_DAYS = 160;

  private final Evaluator evaluator;
  private final UnaryOperator<Scenario> world;
  private final int firstDays;
  private final int mostDays;
  private final Progress progress;
  private final Prices prices;
  private final int leastValidationDays;
  private final int mostValidationDays;
  private final Map<FleetPlan, MeasuredPlan> measured;

  private PlanTrials(
      Evaluator evaluator,
      UnaryOperator<Scenario> world,
      int mostDays,
      Map<FleetPlan, MeasuredPlan> measured,
      Progress progress) {
    this.evaluator = evaluator;
    this.world = world;
    this.measured = measured;
    this.progress = progress.silent();
    firstDays = evaluator.effort().daysAsExactAs(FIRST_DAYS, 2);
    this.mostDays = Math.max(firstDays, mostDays);
    prices = new Prices(evaluator.scenario());
    leastValidationDays = SampleSize.leastDays(evaluator);
    mostValidationDays = evaluator.simulator().validationDays().size();
  }

  /** The progress only serves to cancel. */
  public static PlanTrials of(Evaluator evaluator, Progress progress) {
    int mostDays = evaluator.effort().daysAsExactAs(MOST_DAYS, 2);
    return new PlanTrials(evaluator, scenario -> scenario, mostDays, new HashMap<>(), progress);
  }

  /** The same trials, for a side question that is worth a quarter of the days. */
  public PlanTrials quicker() {
    return new PlanTrials(evaluator, world, mostDays / 4, measured, progress);
  }

  /** New trials in which each plan's scenario is changed before it is simulated. */
  public PlanTrials under(UnaryOperator<Scenario> change) {
    return new PlanTrials(evaluator, change, mostDays, new HashMap<>(), progress);
  }

  /** The plan on as many days as it has had, and at least the first few. */
  public MeasuredPlan look(FleetPlan plan) {
    return measure(plan, firstDays);
  }

  /** Whether the plan can be expected to meet the target when it is validated. */
  public boolean meets(FleetPlan plan, double targetShare) {
    MeasuredPlan known = look(plan);
    while (known.days().size() < mostDays
        && !isDecisive(safeShare(known) - targetShare, shares(known))) {
      known = measure(plan, more(known.days().size()));
    }
    return safeShare(known) >= targetShare;
  }

  /** The highest target that the plan can be expected to meet, as far as it has been measured. */
  public double safeShare(FleetPlan plan) {
    return safeShare(look(plan));
  }

  /** A target that is met by plans that come about as close as this one. */
  public double nearShare(FleetPlan closest) {
    return safeShare(measure(closest, mostDays)) - MeasuredPlan.SAME_SHARE / 2;
  }

  /** Meeting the target comes first; then the lower cost or, if both miss it, the higher share. */
  public boolean isBetter(FleetPlan plan, FleetPlan other, double targetShare) {
    if (plan.equals(other)) {
      return false;
    }
    if (meets(plan, targetShare) && meets(other, targetShare) && !isCheaper(plan, other)) {
      return !meets(other, targetShare) && meets(plan, targetShare);
    }
    // Asked again, as comparing costs may have brought more days.
    return meets(plan, targetShare)
        || (!meets(other, targetShare)
            && look(plan).servedShare().mean() > look(other).servedShare().mean());
  }

  /** As many fresh days as it takes to tell whether the plan meets the target. */
  public List<Day> validationDays(FleetPlan plan, double targetShare) {
    return SampleSize.validationDays(
        evaluator,
        pilot -> {
          Interval share = on(pilot, plan, targetShare).servedShare();
          return List.of(
              new SampleSize.Pilot(share.plus(-targetShare), pilot.size(), SHARE_TOLERANCE));
        });
  }

  /** The plan on any days. */
  public MeasuredPlan on(List<Day> days, FleetPlan plan, double targetShare) {
    Scenario scenario = world.apply(plan.applyTo(evaluator.scenario()));
    List<Figures> figures = evaluator.variant(scenario).run(scenario.layout(), days, progress);
    return MeasuredPlan.of(plan, targetShare, figures, prices);
  }

  private boolean isCheaper(FleetPlan plan, FleetPlan other) {
    int days = Math.min(look(plan).days().size(), look(other).days().size());
    double[] savings = look(plan).dailySavingsOn(look(other), prices);
    while (days < mostDays && !isDecisive(StatUtils.mean(savings), savings)) {
      days = more(savings.length);
      savings = measure(plan, days).dailySavingsOn(measure(other, days), prices);
    }
    return StatUtils.mean(savings) > 0;
  }

  /** The mean, less the half-width that validation will have and one standard error of our own. */
  private double safeShare(MeasuredPlan plan) {
    double deviation = Interval.deviation(shares(plan));
    double halfWidth =
        Math.max(
            Interval.halfWidthFor(deviation, mostValidationDays),
            Math.min(SHARE_TOLERANCE, Interval.halfWidthFor(deviation, leastValidationDays)));
    return plan.servedShare().mean() - halfWidth - deviation / Math.sqrt(mostDays);
  }

  private MeasuredPlan measure(FleetPlan plan, int days) {
    MeasuredPlan known = measured.get(plan);
    if (known == null || known.days().size() < days) {
      known = on(Day.Use.CHOICE.first(days), plan, 0);
      measured.put(plan, known);
    }
    return known;
  }

  private int more(int days) {
    return Math.min(mostDays, 2 * days);
  }

  private static boolean isDecisive(double gap, double[] samples) {
    return Math.abs(gap)
        > DECISIVE_ERRORS * Interval.deviation(samples) / Math.sqrt(samples.length);
  }

  private static double[] shares(MeasuredPlan plan) {
    return plan.days().stream().mapToDouble(day -> day.get(Figure.SERVED_SHARE)).toArray();
  }
}
