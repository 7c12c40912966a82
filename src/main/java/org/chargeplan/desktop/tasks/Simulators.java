package org.chargeplan.desktop.tasks;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.chargeplan.demand.Day;
import org.chargeplan.evaluation.DayStore;
import org.chargeplan.evaluation.Evaluator;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.Edits;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Setting;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.Candidate;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Simulator;

/** Keeps the latest simulators, whose prepared days and road tables all features can share. */
public final class Simulators {
  /** The current one, the one before the last edit, and the one under the best policy. */
  private static final int MOST_KEPT = 3;

  /** Days of up to this many requests are quick enough to simulate in full number. */
  private static final int QUICK_REQUESTS = 2000;

  /** Settings that may steer no vehicle, but do change a day's figures or the choice of days. */
  private static final Set<Setting<?>> FELT_IN_THE_FIGURES =
      Set.of(Keys.KWH_PRICES, Keys.PUBLIC_KWH_PRICES, Keys.VALIDATION_DAYS);

  private final Deque<Simulator> kept = new ArrayDeque<>();

  /**
   * A simulator of the scenario's days; slow, so not for the UI thread. Its own scenario is the
   * {@link #essence}: searches and prices need a simulator of the whole one.
   */
  public Simulator of(Scenario scenario, Progress progress) {
    Scenario wanted = essence(scenario).withLayout(Layout.NONE);
    synchronized (this) {
      // Features ask at the same moment. One builds, and the others wait for it here.
      Optional<Simulator> found =
          kept.stream().filter(each -> each.scenario().equals(wanted)).findFirst();
      progress.checkCancelled();
      Simulator simulator = found.orElseGet(() -> Simulator.of(wanted, progress));
      kept.remove(simulator);
      kept.push(simulator);
      if (kept.size() > MOST_KEPT) {
        kept.removeLast();
      }
      return simulator;
    }
  }

  /** A simulator that knows the whole scenario, with its candidates and its prices. */
  public Simulator whole(Scenario scenario, Progress progress) {
    return of(scenario, progress).variant(scenario);
  }

  /** For one piece of work on the whole scenario. */
  public Evaluator evaluator(Scenario scenario, DayStore store, Progress progress) {
    return Evaluator.of(whole(scenario, progress), Workers.allCores(), store);
  }

  /** The scenario without whatever cannot change a day. Equal essences have equal figures. */
  public static Scenario essence(Scenario scenario) {
    Settings settings = scenario.settings();
    for (Setting<?> setting : Keys.all()) {
      if (settings.isSet(setting)
          && !FELT_IN_THE_FIGURES.contains(setting)
          && !setting.equals(Keys.FLEET_SIZE)
          && Simulator.simulatesAlike(settings, settings.without(setting))) {
        settings = settings.without(setting);
      }
    }
    Edits edits = scenario.edits().withPins(Layout.NONE);
    for (String siteId : edits.excludedSites()) {
      edits = edits.withExcluded(siteId, false);
    }
    // Candidates count where they decide the stops on roads, or limit the power that is shared.
    if (scenario.inputs().roadFile().isEmpty() && !settings.get(Keys.SHARE_POWER)) {
      for (Candidate added : edits.candidates()) {
        edits = edits.withoutCandidate(added.id());
      }
    }
    return scenario.withName("").withSettings(settings).withEdits(edits).withPlans(Map.of());
  }

  /** The first validation days: up to {@code usual} of them, and fewer when a day is large. */
  public static List<Day> quickDays(Simulator simulator, int usual, int least) {
    List<Day> days = simulator.validationDays();
    long requests =
        Math.max(
            QUICK_REQUESTS, (long) simulator.daysPerRun() * simulator.requests(days.get(0)).size());
    long affordable = Math.max(least, (long) usual * QUICK_REQUESTS / requests);
    return days.subList(0, (int) Math.min(days.size(), affordable));
  }
}
