package org.chargeplan.benchmark;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.chargeplan.demand.Day;
import org.chargeplan.demand.Demand;
import org.chargeplan.demand.ServiceHours;
import org.chargeplan.files.ScenarioFile;
import org.chargeplan.files.Scenarios;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.DataSource;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.demand.Trip;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.demand.TripSource.RecordedDay;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;
import org.chargeplan.simulation.Simulator;

/**
 * Measures how resampled days differ from true ones. With no arguments, the true days are those of
 * the generator that made the file. With a file of one date's trips, chargers, depots and a fleet
 * size, the true day is that date.
 */
public final class ResamplingBenchmark {
  private static final int FILES = 12;
  private static final int DAYS_A_FILE = 20;
  private static final int TRUE_DAYS = 200;
  private static final int DRAWS = 20;
  private static final LocalDate MONDAY = LocalDate.of(2024, 3, 4);

  private ResamplingBenchmark() {}

  public static void main(String[] args) {
    if (args.length > 0) {
      againstRealDate(args);
      return;
    }
    Scenario sample = Scenarios.sample();
    againstGenerator("sample", sample);
    againstGenerator(
        "20 min wait",
        sample.with(Keys.MAX_WAIT_MIN, 20.0).with(Keys.FLEET_SIZE, 70).with(Keys.SEED, 2L));
    againstGenerator(
        "200 requests",
        sample.with(Keys.REQUESTS_PER_DAY, 200).with(Keys.FLEET_SIZE, 13).with(Keys.SEED, 3L));
  }

  /** The fleet grows with the demand. Each file is other days of the generator. */
  private static void againstGenerator(String name, Scenario generator) {
    Demand source = Demand.of(generator);
    for (int scale : List.of(1, 2)) {
      Scenario grown =
          generator
              .with(Keys.DEMAND_SCALE, (double) scale)
              .with(Keys.FLEET_SIZE, scale * generator.fleet().size());
      List<Figures> truth = run(grown, Day.Use.PLAIN.first(TRUE_DAYS));
      for (int dates : List.of(1, 5, 19)) {
        var files = new ArrayList<List<Figures>>();
        for (int file = 0; file < FILES; file++) {
          List<List<Trip>> days =
              Day.Use.SEARCH.after(file * dates, dates).stream().map(source::trips).toList();
          files.add(run(recorded(grown, days), Day.Use.VALIDATION.first(DAYS_A_FILE)));
        }
        print(name + ", " + dates + " dates, scale " + scale, files, truth);
      }
      List<List<Figures>> plain =
          Day.Use.SEARCH.first(FILES).stream()
              .map(day -> withReplacement(grown, source.trips(day), DAYS_A_FILE / 4))
              .toList();
      print("  one date, with replacement", plain, truth);
    }
  }

  /**
   * Also from a random half of the date's trips, doubled: the only true day at scale 2 there is.
   */
  private static void againstRealDate(String[] args) {
    Scenario real =
        ScenarioFile.sample()
            .withSource(DataKind.TRIPS, DataSource.of(Path.of(args[0])))
            .withSource(DataKind.CHARGERS, DataSource.of(Path.of(args[1])))
            .withSource(DataKind.DEPOTS, DataSource.of(Path.of(args[2])))
            .load(Progress.NONE)
            .with(Keys.FLEET_SIZE, Integer.parseInt(args[3]))
            .with(Keys.SERVICE_START, 0)
            .with(Keys.SERVICE_END, 24 * 60);
    for (String setting : List.of(args).subList(4, args.length)) {
      String[] parts = setting.split("=", 2);
      real = real.withSettings(real.settings().with(parts[0], parts[1]));
    }
    List<Trip> date = Demand.of(real).trips(Day.plain(1));
    // A day is chaotic: seconds decide who queues. So the truth is a mean over such slight changes.
    List<List<Trip>> nudged =
        IntStream.range(0, DRAWS).mapToObj(seed -> nudged(date, new Random(seed))).toList();
    List<Figures> truth = run(recorded(real, nudged), Day.Use.PLAIN.first(DRAWS));
    print("the date as it is", List.of(run(real, List.of(Day.plain(1)))), truth);
    print("the date, within 30 s", truth.stream().map(List::of).toList(), truth);
    var whole = new ArrayList<List<Figures>>();
    var halves = new ArrayList<List<Figures>>();
    for (Day day : Day.Use.VALIDATION.first(DRAWS)) {
      whole.add(run(real, List.of(day)));
      var trips = new ArrayList<>(date);
      Collections.shuffle(trips, new Random(day.number()));
      List<Trip> half =
          trips.stream()
              .limit(trips.size() / 2)
              .sorted(Comparator.comparingDouble(Trip::timeS))
              .toList();
      halves.add(run(recorded(real, List.of(half)).with(Keys.DEMAND_SCALE, 2.0), List.of(day)));
    }
    print("the date, scale 1", whole, truth);
    print("half of it, scale 2", halves, truth);
    print(
        "  the date, with replacement",
        withReplacement(real, date, DRAWS).stream().map(List::of).toList(),
        truth);
  }

  private static List<Trip> nudged(List<Trip> trips, Random random) {
    return trips.stream()
        .map(trip -> trip.later(random.nextInt(31)))
        .sorted(Comparator.comparingDouble(Trip::timeS))
        .toList();
  }

  /** The usual bootstrap, for comparison: trips drawn with replacement, each within ten minutes. */
  private static List<Figures> withReplacement(Scenario scenario, List<Trip> real, int days) {
    var random = new Random((long) (1000 * real.get(0).timeS()));
    ServiceHours hours = ServiceHours.of(scenario.settings());
    long size = Math.round(real.size() * scenario.settings().get(Keys.DEMAND_SCALE));
    var drawn = new ArrayList<List<Trip>>();
    while (drawn.size() < days) {
      var trips = new ArrayList<Trip>();
      while (trips.size() < size) {
        Trip trip = real.get(random.nextInt(real.size())).withId("r" + trips.size());
        Trip shifted = trip.later(random.nextInt(1201) - 600);
        trips.add(hours.contains(shifted.timeS()) ? shifted : trip);
      }
      trips.sort(Comparator.comparingDouble(Trip::timeS));
      drawn.add(trips);
    }
    return run(recorded(scenario, drawn).with(Keys.DEMAND_SCALE, 1.0), Day.Use.PLAIN.first(days));
  }

  private static Scenario recorded(Scenario scenario, List<List<Trip>> days) {
    List<RecordedDay> dates =
        IntStream.range(0, days.size())
            .mapToObj(at -> new RecordedDay(MONDAY.plusDays(at).toString(), days.get(at)))
            .toList();
    return scenario.withInputs(
        Inputs.of(scenario.sites(), scenario.depots(), new TripSource.Recorded(dates)));
  }

  private static List<Figures> run(Scenario scenario, List<Day> days) {
    Simulator simulator = Simulator.of(scenario, Progress.NONE);
    return days.stream().map(day -> simulator.run(scenario.layout(), day)).toList();
  }

  /** The mean error over the files, with its standard deviation from file to file. */
  private static void print(String name, List<List<Figures>> files, List<Figures> truth) {
    var line = new StringBuilder(String.format(Locale.ROOT, "%-34s", name));
    for (Figure figure : List.of(Figure.FLEET_KM, Figure.IDLE_MIN, Figure.SERVED)) {
      double expected = mean(truth, figure);
      double[] errors =
          files.stream().mapToDouble(days -> 100 * (mean(days, figure) / expected - 1)).toArray();
      line.append(
          String.format(
              Locale.ROOT,
              "  %s %6.0f %+5.1f %% (sd %.1f)",
              figure,
              expected,
              StatUtils.mean(errors),
              Math.sqrt(StatUtils.variance(errors))));
    }
    System.out.println(line);
  }

  private static double mean(List<Figures> days, Figure figure) {
    return days.stream().mapToDouble(day -> day.get(figure)).average().orElseThrow();
  }
}
