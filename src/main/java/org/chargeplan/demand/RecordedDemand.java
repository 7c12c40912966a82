package org.chargeplan.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chargeplan.platform.Seeds;
import org.chargeplan.scenario.demand.Trip;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;

/**
 * Real dates as they are, and resampled ones when those run out.
 *
 * <p>Every second date is held back from searches for validation. A resampled day draws as many
 * trips as one date had, with replacement, and shifts each a little in time.
 */
final class RecordedDemand implements Demand {
  /** With fewer held-back dates than this, an interval over them would say next to nothing. */
  private static final int ENOUGH_REAL_DAYS = 10;

  /** Enough that a trip drawn twice is not one group of two; too little to flatten a peak. */
  private static final int SHIFT_S = 600;

  private static final double LEAST_SHARE_OF_BUSIEST = 0.1;

  private final List<TripSource.RecordedDay> dates;
  private final List<TripSource.RecordedDay> searched;
  private final List<TripSource.RecordedDay> heldBack;
  private final int usableDates;
  private final ServiceHours hours;
  private final double scale;
  private final long seed;
  private final boolean countIsSet;

  RecordedDemand(List<TripSource.RecordedDay> recorded, Settings settings) {
    hours = ServiceHours.of(settings);
    scale = settings.get(Keys.DEMAND_SCALE);
    seed = settings.get(Keys.SEED);
    countIsSet = settings.isSet(Keys.REQUESTS_PER_DAY);
    dates = recorded.isEmpty() ? List.of(new TripSource.RecordedDay("", List.of())) : recorded;
    List<TripSource.RecordedDay> usable = serviceDays();
    usableDates = usable.size();
    searched = everySecond(usable, 0);
    heldBack = usable.size() == 1 ? usable : everySecond(usable, 1);
  }

  @Override
  public List<Trip> trips(Day day) {
    List<TripSource.RecordedDay> pool = pool(day.use());
    List<Trip> real =
        pool.get((day.number() - 1) % pool.size()).trips().stream()
            .filter(trip -> hours.contains(trip.timeS()))
            .toList();
    return isReal(day) ? real : resample(real, Seeds.random(day.seed(seed), 0));
  }

  @Override
  public List<List<Trip>> history(Day day, int most) {
    List<TripSource.RecordedDay> pool = pool(day.use());
    String own = pool.get((day.number() - 1) % pool.size()).date();
    return searched.stream()
        .filter(date -> !date.date().equals(own))
        .limit(most)
        .map(date -> date.trips().stream().filter(trip -> hours.contains(trip.timeS())).toList())
        .toList();
  }

  @Override
  public List<Day> validationDays(int wanted) {
    return Day.Use.VALIDATION.first(
        heldBack.size() >= ENOUGH_REAL_DAYS ? Math.min(wanted, heldBack.size()) : wanted);
  }

  @Override
  public List<String> notes(List<Day> days) {
    var notes = new ArrayList<String>();
    if (countIsSet) {
      notes.add(
          "The setting demand.requests_per_day has no effect on a trips file: use demand.scale.");
    }
    List<Day> resampled = days.stream().filter(day -> !isReal(day)).toList();
    if (!resampled.isEmpty()) {
      notes.add(
          resampled.size()
              + " of the "
              + days.size()
              + " days are resampled from the real trips, because "
              + (scale == 1
                  ? "the file has only " + dates.size() + (dates.size() == 1 ? " date." : " dates.")
                  : "demand.scale is not 1."));
    }
    boolean measured = days.stream().anyMatch(day -> day.use() != Day.Use.PLAIN);
    if (measured && usableDates < dates.size()) {
      notes.add(
          "Searches and comparisons leave out dates with under a tenth of the busiest one's trips: "
              + (dates.size() - usableDates)
              + " of "
              + dates.size()
              + ".");
    }
    if (measured && usableDates == 1) {
      notes.add(
          "All days come from one date, so the intervals leave out how real days differ, and a"
              + " search has seen the same trips in another mix.");
    } else if (measured && heldBack.size() < ENOUGH_REAL_DAYS) {
      notes.add(
          "The results rest on only "
              + heldBack.size()
              + " of the file's dates, held back from searches, so the intervals understate how real days differ. From "
              + 2 * ENOUGH_REAL_DAYS
              + " dates on, they cover that too.");
    }
    return notes;
  }

  /** A date that only holds the tail of the night before must not stand for a day of service. */
  private List<TripSource.RecordedDay> serviceDays() {
    long[] counts =
        dates.stream()
            .mapToLong(
                date -> date.trips().stream().filter(trip -> hours.contains(trip.timeS())).count())
            .toArray();
    double least = LEAST_SHARE_OF_BUSIEST * Arrays.stream(counts).max().orElse(0);
    return IntStream.range(0, counts.length)
        .filter(date -> counts[date] >= least)
        .mapToObj(dates::get)
        .toList();
  }

  private List<TripSource.RecordedDay> pool(Day.Use use) {
    return switch (use) {
      case PLAIN -> dates;
      case SEARCH, CHOICE, WARM_UP -> searched;
      case VALIDATION -> heldBack;
    };
  }

  private boolean isReal(Day day) {
    return scale == 1
        && day.number() <= pool(day.use()).size()
        && (day.use() == Day.Use.PLAIN || heldBack.size() >= ENOUGH_REAL_DAYS);
  }

  private List<Trip> resample(List<Trip> real, Random random) {
    var trips = new ArrayList<Trip>();
    for (int left = DaySize.scaled(real.size(), scale); left > 0; left--) {
      Trip trip = real.get(random.nextInt(real.size()));
      double timeS = trip.timeS() + random.nextInt(2 * SHIFT_S + 1) - SHIFT_S;
      trips.add(
          new Trip(
              trip.id() + "~" + left,
              hours.contains(timeS) ? timeS : trip.timeS(),
              trip.origin(),
              trip.destination(),
              trip.passengers()));
    }
    trips.sort(Comparator.comparingDouble(Trip::timeS));
    return trips;
  }

  private static List<TripSource.RecordedDay> everySecond(
      List<TripSource.RecordedDay> all, int first) {
    return IntStream.iterate(first, index -> index < all.size(), index -> index + 2)
        .mapToObj(all::get)
        .toList();
  }
}
