package org.chargeplan.simulation;

import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.chargeplan.demand.Day;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.fleet.FleetVehicle;

/**
 * Finds the charge that a fleet starts a day with. Where it is carried over, plain days follow one
 * another from the first; any other day is a run of its own, after warm-up days that no other run
 * has, so that intervals can be taken over such days as over independent ones.
 */
final class Mornings {
  /** The second is left out if the first night has filled every battery. */
  static final int WARM_UP_DAYS = 2;

  /** Outcomes of plain days that are kept, so that threads can take them slightly out of order. */
  private static final int MOST_KEPT = 256;

  private final List<FleetVehicle> fleet;
  private final boolean carriesOver;
  private final DayRunner runner;
  private final Morning first;
  private final TreeMap<Integer, DayRun.Outcome> plainDays = new TreeMap<>();
  private Layout plainLayout = Layout.NONE;

  /** Simulates a day without recording it. */
  @FunctionalInterface
  interface DayRunner {
    DayRun.Outcome run(Layout layout, Day day, Morning morning);
  }

  Mornings(DayPlan plan, DayRunner runner) {
    fleet = plan.fleet();
    carriesOver = plan.rules().chargesOvernight();
    this.runner = runner;
    first = Morning.first(fleet);
  }

  Morning before(Layout layout, Day day) {
    if (!carriesOver) {
      return first;
    }
    if (day.use() == Day.Use.PLAIN) {
      return day.number() == 1 ? first : plainDay(layout, day.number() - 1).next();
    }
    List<Day.Use> uses = List.of(Day.Use.values());
    int run = (day.number() - 1) * uses.size() + uses.indexOf(day.use());
    Morning morning = first;
    for (Day warmUp : Day.Use.WARM_UP.after(run * WARM_UP_DAYS, WARM_UP_DAYS)) {
      morning = runner.run(layout, warmUp, morning).next();
      if (morning.isFull(fleet)) {
        break;
      }
    }
    return morning;
  }

  Figures figures(Layout layout, Day day) {
    return carriesOver && day.use() == Day.Use.PLAIN
        ? plainDay(layout, day.number()).figures()
        : runner.run(layout, day, before(layout, day)).figures();
  }

  private synchronized DayRun.Outcome plainDay(Layout layout, int number) {
    if (!layout.equals(plainLayout) || plainDays.floorKey(number) == null) {
      plainLayout = layout;
      plainDays.clear();
      plainDays.put(1, runner.run(layout, Day.plain(1), first));
    }
    var known = Objects.requireNonNull(plainDays.floorEntry(number));
    DayRun.Outcome outcome = known.getValue();
    for (int next = known.getKey() + 1; next <= number; next++) {
      outcome = runner.run(layout, Day.plain(next), outcome.next());
      plainDays.put(next, outcome);
      if (plainDays.size() > MOST_KEPT) {
        plainDays.pollFirstEntry();
      }
    }
    return outcome;
  }
}
