package org.chargeplan.study;

import java.util.ArrayList;
import java.util.List;
import org.chargeplan.demand.Day;
import org.chargeplan.evaluation.Paired;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;
import org.chargeplan.simulation.Simulator;

/** What must be said beside a result. */
final class Caveats {
  /** Below this, time lost says more about the riders turned away than about the chargers. */
  private static final double LOW_SERVED_SHARE = 0.9;

  /** Two fleets whose served shares are further apart than this are not doing the same work. */
  private static final double TELLING_SERVED_GAP = 0.02;

  private Caveats() {}

  /** For figures that are set against the same days without new chargers. */
  static List<String> of(Simulator simulator, List<Day> days, Paired againstNone) {
    var all = new ArrayList<>(of(simulator, days, againstNone.after()));
    Figures none = Figures.mean(againstNone.before());
    Figures built = Figures.mean(againstNone.after());
    if (none.get(Figure.STRANDED) > built.get(Figure.STRANDED)
        || built.get(Figure.SERVED_SHARE) - none.get(Figure.SERVED_SHARE) > TELLING_SERVED_GAP) {
      all.add(
          "Without the new chargers, the fleet strands more vehicles or serves clearly fewer requests. A fleet that does less also charges less, so the time saved understates what the chargers do.");
    } else if (none.get(Figure.SERVED_SHARE) - built.get(Figure.SERVED_SHARE)
        > TELLING_SERVED_GAP) {
      all.add(
          "With the new chargers, the fleet serves clearly fewer requests. A fleet that does less also charges less, so the time saved overstates what the chargers do.");
    }
    return List.copyOf(all);
  }

  /** The warnings of the files, of the days and of the figures themselves. */
  static List<String> of(Simulator simulator, List<Day> days, List<Figures> figures) {
    var all = new ArrayList<>(simulator.scenario().inputs().warnings());
    all.addAll(simulator.warnings(days));
    Figures mean = Figures.mean(figures);
    if (mean.get(Figure.SERVED_SHARE) < LOW_SERVED_SHARE) {
      all.add(
          "More than one request in ten is rejected. Time lost to charging also falls when a fleet"
              + " serves fewer riders, so read it beside the share served.");
    }
    if (mean.get(Figure.STRANDED) > 0) {
      all.add(
          "Some vehicles could reach no charger, and were out of service for the rest of the day.");
    }
    if (isZeroOnSomeDays(figures, Figure.CHARGED_KWH)) {
      all.add(
          "On some days nothing is charged. They count as 0 in the time lost for each kWh, whose mean is therefore too low.");
    }
    if (isZeroOnSomeDays(figures, Figure.SERVED)) {
      all.add(
          "On some days nobody is served. They count as 0 in the riders' wait and journey, whose means are therefore too low.");
    }
    return all.stream().distinct().toList();
  }

  private static boolean isZeroOnSomeDays(List<Figures> days, Figure figure) {
    long zeros = days.stream().filter(day -> day.get(figure) == 0).count();
    return zeros > 0 && zeros < days.size();
  }
}
