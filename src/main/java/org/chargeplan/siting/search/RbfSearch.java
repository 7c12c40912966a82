package org.chargeplan.siting.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chargeplan.demand.Day;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Seeds;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.settings.Kernel;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figures;
import org.chargeplan.simulation.Simulator;

/**
 * The study's search: the stochastic response surface method of Regis and Shoemaker (2007). Its
 * starts run side by side, one step at a time, and all score layouts on the same few days.
 */
final class RbfSearch {
  /** The weight of the prediction in eq. 21, in turn. */
  private static final double[] WEIGHTS = {0.3, 0.5, 0.8, 0.95};

  private static final int RANDOM_RUNS = 20;
  private static final int DRAWS = 100;

  private final Simulator simulator;
  private final LayoutSpace room;
  private final SearchHistory trail;
  private final Goal goal;
  private final Settings settings;
  private final List<Day> days;
  private final int runs;
  private final Kernel kernel;

  private record Scored(Plan plan, double value, double loss) {}

  RbfSearch(Simulator simulator, LayoutSpace room, SearchHistory trail) {
    this.simulator = simulator;
    this.room = room;
    this.trail = trail;
    goal = Goal.of(simulator.scenario());
    settings = simulator.scenario().settings();
    days = Day.Use.SEARCH.first(settings.get(Keys.RBF_DAYS));
    runs = settings.get(Keys.RBF_RUNS);
    kernel = settings.get(Keys.RBF_KERNEL);
  }

  void run(Workers workers, Progress progress) {
    trail.setKmeansValue(score(trail.kmeans()).value());
    List<Start> starts =
        IntStream.range(0, settings.get(Keys.RBF_RESTARTS))
            .mapToObj(
                start -> new Start(Seeds.random(settings.get(Keys.SEED), Long.MIN_VALUE + start)))
            .toList();
    Scored best = null;
    for (int run = 0; run < runs && !starts.isEmpty(); run++) {
      progress.report("Trying layouts", run / (double) runs);
      for (Optional<Scored> step : workers.map(starts, Start::step, "", progress.silent())) {
        if (step.isPresent()) {
          Scored tried = step.get();
          best = best == null || tried.loss() < best.loss() ? tried : best;
          trail.add(tried.plan(), tried.value(), best.plan(), best.value());
        }
      }
      starts = starts.stream().filter(start -> !start.settled).toList();
    }
  }

  private Scored score(Plan plan) {
    Layout layout = room.layout(plan);
    Figures mean = Figures.mean(days.stream().map(day -> simulator.run(layout, day)).toList());
    trail.countDays(days.size());
    return new Scored(plan, goal.value(layout, mean), goal.loss(layout, mean));
  }

  /** One start from random layouts. */
  private final class Start {
    private final Random random;
    private final List<Plan> plans = new ArrayList<>();
    private final List<Double> losses = new ArrayList<>();
    private boolean settled;

    Start(Random random) {
      this.random = random;
    }

    /** Simulates one more layout; none if it finds no new one. */
    Optional<Scored> step() {
      boolean exploring = plans.size() < Math.max(1, Math.min(RANDOM_RUNS, runs / 4));
      Optional<Scored> tried =
          (exploring ? unseen(() -> room.fill(Plan.EMPTY, random)).findFirst() : mostPromising())
              .map(RbfSearch.this::score);
      tried.ifPresent(
          scored -> {
            plans.add(scored.plan());
            losses.add(scored.loss());
          });
      // The best value has settled when half of the runs have not bettered it.
      settled = tried.isEmpty() || plans.size() - bestIndex() > Math.max(RANDOM_RUNS, runs / 2);
      return tried;
    }

    private int bestIndex() {
      return losses.indexOf(Collections.min(losses));
    }

    private Stream<Plan> unseen(Supplier<Plan> draw) {
      var seen = new HashSet<>(plans);
      return Stream.generate(draw).limit(DRAWS).filter(seen::add);
    }

    /** Eq. 21. */
    private Optional<Plan> mostPromising() {
      Plan best = plans.get(bestIndex());
      List<Plan> drawn = unseen(() -> redraw(best)).toList();
      var surrogate = new Surrogate(kernel, plans, losses);
      List<Surrogate.Guess> guesses = drawn.stream().map(surrogate::guess).toList();
      double[] predicted = scaled(guesses, Surrogate.Guess::value);
      double[] closeness = scaled(guesses, guess -> -guess.distance());
      double weight = WEIGHTS[plans.size() % WEIGHTS.length];
      return IntStream.range(0, drawn.size())
          .boxed()
          .min(
              Comparator.comparingDouble(
                  at -> weight * predicted[at] + (1 - weight) * closeness[at]))
          .map(drawn::get);
    }

    /** The best plan with some of its chargers, from one up to all, drawn anew. */
    private Plan redraw(Plan best) {
      Plan plan = best;
      double share = random.nextDouble();
      for (int left = (int) Math.ceil(share * share * best.size()); left > 0; left--) {
        plan = plan.minus(plan.anyPick(random));
      }
      return room.fill(plan, random);
    }
  }

  /** From 0 for the least to 1 for the most; all 1 if they are equal. */
  private static double[] scaled(
      List<Surrogate.Guess> guesses, ToDoubleFunction<Surrogate.Guess> measure) {
    double least = guesses.stream().mapToDouble(measure).min().orElse(0);
    double range = guesses.stream().mapToDouble(measure).max().orElse(0) - least;
    return guesses.stream()
        .mapToDouble(guess -> range == 0 ? 1 : (measure.applyAsDouble(guess) - least) / range)
        .toArray();
  }
}
