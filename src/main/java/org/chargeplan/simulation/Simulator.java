package org.chargeplan.simulation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chargeplan.demand.Day;
import org.chargeplan.demand.Demand;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.settings.Solver;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.charging.OtherDrivers;
import org.chargeplan.simulation.charging.Plugs;
import org.chargeplan.simulation.dispatch.Dispatcher;
import org.chargeplan.simulation.dispatch.PrunedDispatcher;
import org.chargeplan.simulation.fleet.Request;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.simulation.fleet.Vehicle;
import org.chargeplan.simulation.sites.ChargerGroup;
import org.chargeplan.travel.Travel;
import org.chargeplan.travel.Travels;

/**
 * Simulates the days of one scenario under any layout. It is safe for many threads, and worth
 * keeping while only the layout changes: it remembers the days that it has prepared.
 */
public final class Simulator {
  /** About 80 MB of prepared requests. Days beyond that are prepared again each time. */
  private static final int MOST_KEPT_REQUESTS = 600_000;

  private final Scenario scenario;
  private final Rules rules;
  private final Demand demand;
  private final Chargers chargers;
  private final HomeDepots bases;
  private final Dispatcher.Factory dispatchers;
  private final List<Double> publicShares;
  private final Map<Day, PreparedDay> prepared = new ConcurrentHashMap<>();
  private final AtomicLong keptRequests = new AtomicLong();

  private Simulator(Scenario scenario, Travel travel, Dispatcher.Factory dispatchers) {
    this.scenario = scenario;
    this.dispatchers = dispatchers;
    Settings settings = scenario.settings();
    settings.checkConsistent();
    rules = Rules.of(settings, travel);
    demand = Demand.of(scenario);
    chargers = new Chargers(scenario.sites(), settings, travel);
    publicShares = settings.get(Keys.PUBLIC_OCCUPANCY);
    bases = HomeDepots.of(scenario, travel, prepare(Day.plain(1)).requests());
  }

  /** May take long the first time that a road file is used. The scenario's layout plays no part. */
  public static Simulator of(Scenario scenario, Progress progress) {
    scenario.settings().checkConsistent();
    return of(scenario, Travels.of(scenario, progress), PrunedDispatcher::new);
  }

  /** A simulator with a way of travelling and a dispatcher of the caller's own. */
  public static Simulator of(Scenario scenario, Travel travel, Dispatcher.Factory dispatchers) {
    return new Simulator(scenario, travel, dispatchers);
  }

  /** For work on many days, where the integer programme would take hours to say the same. */
  public Simulator withFastSolver() {
    return scenario.settings().get(Keys.SOLVER) == Solver.FAST
        ? this
        : new Simulator(scenario.with(Keys.SOLVER, Solver.FAST), rules.travel(), dispatchers);
  }

  public Scenario scenario() {
    return scenario;
  }

  public Rules rules() {
    return rules;
  }

  public Demand demand() {
    return demand;
  }

  /** The fresh days on which results are measured: {@code search.validation_days}, if there are. */
  public List<Day> validationDays() {
    return demand.validationDays(scenario.settings().get(Keys.VALIDATION_DAYS));
  }

  /** What must be said beside figures from these days, beyond the warnings of the files. */
  public List<String> warnings(List<Day> days) {
    return Stream.of(
            Coverage.warnings(scenario, rules, bases, prepare(Day.plain(1))),
            Coverage.movedFar(scenario, rules.travel(), demand.trips(Day.plain(1))),
            demand.notes(days))
        .flatMap(List::stream)
        .toList();
  }

  /** The requests of a day that are on the network. */
  public List<Request> requests(Day day) {
    return Collections.unmodifiableList(prepare(day).requests());
  }

  /** The existing chargers and the layout's, fastest first. */
  public List<ChargerGroup> banks(Layout layout) {
    return chargers.with(layout);
  }

  public Figures run(Layout layout, Day day) {
    return run(rules, prepare(day), plugs(banks(layout), day), DayObserver.NONE);
  }

  /** Every layout on every day: for each layout, its days in order. */
  public List<List<Figures>> run(
      List<Layout> layouts, List<Day> days, Workers workers, Progress progress) {
    List<Layout> distinct = layouts.stream().distinct().toList();
    List<List<ChargerGroup>> banks = distinct.stream().map(this::banks).toList();
    int count = distinct.size();
    // Day by day, so that the threads share a day that is too large to keep for long.
    var current = new AtomicReference<PreparedDay>(prepare(Day.plain(1)));
    List<Figures> all =
        workers.map(
            IntStream.range(0, count * days.size()).boxed().toList(),
            job -> {
              Day day = days.get(job / count);
              PreparedDay last = Objects.requireNonNull(current.get());
              PreparedDay ready = last.day().equals(day) ? last : prepare(day);
              current.set(ready);
              return run(rules, ready, plugs(banks.get(job % count), day), DayObserver.NONE);
            },
            "Simulating days",
            progress);
    return layouts.stream()
        .map(distinct::indexOf)
        .map(
            at ->
                IntStream.range(0, days.size()).mapToObj(day -> all.get(day * count + at)).toList())
        .toList();
  }

  /** The same run as {@link #run(Layout, Day)}, written down. */
  public DayLog record(Layout layout, Day day) {
    List<ChargerGroup> banks = banks(layout);
    Plugs plugs = plugs(banks, day);
    var recorder = new Recorder(demand.trips(day), plugs, scenario.fleet().size());
    return recorder.log(day, run(rules, prepare(day), plugs, recorder), banks);
  }

  /** The same requests and dispatch, served by vehicles that never need to charge. */
  public Figures runOnPetrol(Day day) {
    return run(rules.onPetrol(), prepare(day), plugs(List.of(), day), DayObserver.NONE);
  }

  private Figures run(Rules used, PreparedDay day, Plugs plugs, DayObserver observer) {
    List<Vehicle> vehicles = bases.newFleet(used);
    Dispatcher dispatcher = dispatchers.create(used, vehicles);
    return new DayRun(used, scenario.settings(), day, vehicles, plugs, dispatcher, observer).run();
  }

  private Plugs plugs(List<ChargerGroup> banks, Day day) {
    Settings settings = scenario.settings();
    long daySeed = day.seed(settings.get(Keys.SEED));
    return new Plugs(
        banks, new OtherDrivers(publicShares, settings.get(Keys.PUBLIC_STAY_MIN), daySeed));
  }

  private PreparedDay prepare(Day day) {
    PreparedDay ready = prepared.get(day);
    if (ready == null) {
      ready = PreparedDay.of(day, demand.trips(day), rules.travel());
      if (keptRequests.get() < MOST_KEPT_REQUESTS && prepared.putIfAbsent(day, ready) == null) {
        keptRequests.addAndGet(ready.trips() + 1L);
      }
    }
    return ready;
  }
}
