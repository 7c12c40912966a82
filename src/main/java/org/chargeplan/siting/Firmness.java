package org.chargeplan.siting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.chargeplan.demand.Day;
import org.chargeplan.evaluation.Interval;
import org.chargeplan.evaluation.Paired;
import org.chargeplan.evaluation.Prices;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.sites.Candidate;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.scenario.sites.Placement;
import org.chargeplan.simulation.DayLog;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.simulation.SiteUse;
import org.chargeplan.siting.search.Effort;
import org.chargeplan.siting.space.SiteLimits;

/**
 * How firm the choice of one site is, measured on fresh days.
 *
 * @param lostMin the idle minutes that a day gains if the site's new chargers are not built
 * @param use of the site's new chargers
 * @param nearby the nearest open sites that could take them instead, nearest first
 */
public record Firmness(
    Placement site, int days, Interval lostMin, SiteUse use, List<Alternative> nearby) {
  private static final int DAYS = 60;

  /** With fewer, the intervals are too wide to tell any two sites apart. */
  private static final int LEAST_DAYS = 10;

  private static final int NEARBY = 4;

  /** The sites that a layout of the study's size has; larger ones get fewer days each. */
  private static final int USUAL_SITES = 10;

  /** A site does as well if, even at the interval's worse end, it loses less than this share. */
  private static final double TOLERANCE = 0.01;

  /**
   * Another place for a site's chargers.
   *
   * @param lostMin the idle minutes that a day gains by moving them there
   * @param doesAsWell whether that is surely less than 1 % of the idle time
   */
  public record Alternative(Candidate site, double km, Interval lostMin, boolean doesAsWell) {}

  /** For each site of the layout, in its order. A site with two powers is named by the first. */
  public static List<Firmness> of(
      Simulator given, Layout layout, Workers workers, Progress progress) {
    Simulator simulator = given.withFastSolver();
    List<String> sites = layout.siteIds();
    if (sites.isEmpty()) {
      return List.of();
    }
    int usualDays = DAYS * USUAL_SITES / Math.max(USUAL_SITES, sites.size());
    int affordable =
        Math.min(simulator.validationDays().size(), Effort.days(simulator, usualDays, 0));
    List<Day> days = simulator.demand().validationDays(Math.max(LEAST_DAYS, affordable));
    Progress named = progress.named("Testing how firm each site is");
    record Recorded(Figures figures, List<DayLog.Charge> charges) {}
    List<Recorded> recorded =
        workers.map(
            days,
            day -> {
              DayLog log = simulator.record(layout, day);
              return new Recorded(log.figures(), log.charges());
            },
            "",
            named.part(0, 0.05));
    List<Figures> base = recorded.stream().map(Recorded::figures).toList();
    List<SiteUse> uses =
        SiteUse.of(
            simulator.banks(layout),
            recorded.stream().map(Recorded::charges).toList(),
            simulator.rules());
    double toleranceMin = TOLERANCE * Figures.mean(base).idleMin();
    var all = new ArrayList<Firmness>();
    for (String id : sites) {
      Placement site = layout.at(id).get(0);
      List<Candidate> others = nearby(simulator, layout, site);
      var variants = new ArrayList<>(List.of(layout.without(id)));
      others.forEach(other -> variants.add(moved(layout, id, other)));
      double done = all.size() / (double) sites.size();
      Progress part = named.part(0.05, 1).part(done, done + 1.0 / sites.size());
      List<Interval> lost =
          simulator.run(variants, days, workers, part).stream()
              .map(run -> new Paired(base, run).change(Figure.IDLE_MIN))
              .toList();
      var alternatives = new ArrayList<Alternative>();
      for (Candidate other : others) {
        Interval lostMin = lost.get(alternatives.size() + 1);
        double km = other.position().kmTo(site.position());
        alternatives.add(new Alternative(other, km, lostMin, lostMin.high() <= toleranceMin));
      }
      SiteUse use =
          uses.stream()
              .filter(each -> each.isNew() && each.siteId().equals(id))
              .findFirst()
              .orElseThrow();
      all.add(new Firmness(site, days.size(), lost.get(0), use, List.copyOf(alternatives)));
    }
    return all;
  }

  private static List<Candidate> nearby(Simulator simulator, Layout layout, Placement site) {
    Scenario scenario = simulator.scenario();
    var prices = new Prices(scenario);
    double budget = Math.max(scenario.settings().get(Keys.BUDGET), prices.investment(layout));
    return scenario.openCandidates().stream()
        .filter(other -> !other.id().equals(site.id()))
        .sorted(Comparator.comparingDouble(other -> other.position().kmTo(site.position())))
        .filter(other -> simulator.rules().travel().place(other.position()) != null)
        .filter(
            other -> {
              Layout moved = moved(layout, site.id(), other);
              return prices.investment(moved) <= budget
                  && SiteLimits.of(other, scenario.settings()).hold(moved.at(other.id()));
            })
        .limit(NEARBY)
        .toList();
  }

  private static Layout moved(Layout layout, String fromId, Candidate to) {
    Layout moved = layout.without(fromId);
    for (Placement placement : layout.at(fromId)) {
      moved = moved.plus(to, placement.chargers(), placement.powerKw());
    }
    return moved;
  }
}
