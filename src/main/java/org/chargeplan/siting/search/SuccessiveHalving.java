package org.chargeplan.siting.search;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.chargeplan.demand.Day;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figures;
import org.chargeplan.simulation.Simulator;

/**
 * Judges plans in the full simulator, always on equal days. A first look uses the same days for
 * every plan; a race then gives the better half of its field ever more days that are new to all.
 */
final class SuccessiveHalving {
  private final Simulator simulator;
  private final LayoutSpace room;
  private final SearchHistory trail;
  private final Workers workers;
  private final Goal goal;
  private final List<Day> firstDays;
  private final Figures usual;
  private final Map<Plan, Figures> firstLooks = new LinkedHashMap<>();
  private Plan leader;
  private int daysUsed;

  SuccessiveHalving(
      Simulator simulator,
      LayoutSpace room,
      SearchHistory trail,
      Workers workers,
      int days,
      Progress progress) {
    this.simulator = simulator;
    this.room = room;
    this.trail = trail;
    this.workers = workers;
    goal = Goal.of(simulator.scenario());
    firstDays = Day.Use.SEARCH.first(days);
    daysUsed = days;
    leader = trail.kmeans();
    usual = means(List.of(leader), firstDays, progress).get(0);
    firstLooks.put(leader, usual);
    trail.setKmeansValue(value(leader));
    announce(leader);
  }

  Plan leader() {
    return leader;
  }

  /** Takes a first look at the plans that are new. If they may lead, the best one does. */
  void look(List<Plan> plans, boolean mayLead, Progress progress) {
    List<Plan> fresh =
        plans.stream().distinct().filter(plan -> !firstLooks.containsKey(plan)).toList();
    for (int index = 0; index < fresh.size(); index++) {
      Plan plan = fresh.get(index);
      Progress part = progress.part(index / (double) fresh.size(), (index + 1.0) / fresh.size());
      firstLooks.put(plan, means(List.of(plan), firstDays, part).get(0));
      if (mayLead && firstLoss(plan) < firstLoss(leader)) {
        leader = plan;
      }
      announce(plan);
    }
  }

  /** The best at first look, best first. */
  List<Plan> best(Collection<Plan> plans, int most) {
    return plans.stream()
        .distinct()
        .sorted(Comparator.comparingDouble(this::firstLoss))
        .limit(most)
        .toList();
  }

  /** Races the leader and some plans that have had a first look, on about so many days in all. */
  void race(List<Plan> challengers, int dayBudget, Progress progress) {
    var losses = new LinkedHashMap<Plan, Double>();
    Stream.concat(Stream.of(leader), challengers.stream()).forEach(plan -> losses.put(plan, 0.0));
    List<Plan> field = List.copyOf(losses.keySet());
    int heats = Integer.SIZE - Integer.numberOfLeadingZeros(field.size() - 1);
    for (int heat = 0; heat < heats; heat++) {
      int days = Math.max(1, dayBudget / heats / field.size());
      Progress part = progress.part(heat / (double) heats, (heat + 1.0) / heats);
      List<Figures> means = means(field, Day.Use.SEARCH.after(daysUsed, days), part);
      daysUsed += days;
      for (int index = 0; index < field.size(); index++) {
        losses.merge(
            field.get(index), days * loss(field.get(index), means.get(index)), Double::sum);
      }
      field =
          field.stream()
              .sorted(Comparator.comparingDouble(plan -> losses.getOrDefault(plan, 0.0)))
              .limit((field.size() + 1) / 2)
              .toList();
    }
    leader = field.get(0);
    announce(leader);
  }

  private void announce(Plan plan) {
    trail.add(plan, value(plan), leader, value(leader));
  }

  private double value(Plan plan) {
    return goal.value(room.layout(plan), Objects.requireNonNull(firstLooks.get(plan)));
  }

  private double firstLoss(Plan plan) {
    return loss(plan, Objects.requireNonNull(firstLooks.get(plan)));
  }

  private double loss(Plan plan, Figures mean) {
    return goal.fairLoss(room.layout(plan), mean, usual);
  }

  private List<Figures> means(List<Plan> plans, List<Day> days, Progress progress) {
    List<Layout> layouts = plans.stream().map(room::layout).toList();
    List<List<Figures>> runs = simulator.run(layouts, days, workers, progress);
    trail.countDays(plans.size() * days.size());
    return runs.stream().map(Figures::mean).toList();
  }
}
