package org.chargeplan.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.chargeplan.demand.DemandTest.demandOf;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chargeplan.files.Scenarios;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.demand.Trip;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.testing.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordedDemandTest {
  private static final LocalDate MONDAY = LocalDate.of(2024, 1, 1);
  private static final Demand GENERATOR = Demand.of(Scenarios.sample());
  private static final Settings NIGHT =
      Settings.DEFAULTS.with("service.start", "22:00").with("service.end", "04:00");

  @Test
  void eachDateIsOneDayTakenAsItIs() {
    TripSource.Recorded file = dates(3);
    Demand demand = demandOf(file, Settings.DEFAULTS);

    assertThat(demand.trips(Day.plain(2))).isEqualTo(file.days().get(1).trips().subList(1, 21));
    assertThat(demand.notes(Day.Use.PLAIN.first(3))).isEmpty();
    assertThat(demand.notes(Day.Use.PLAIN.first(5)))
        .singleElement()
        .asString()
        .startsWith("2 of the 5 days are resampled");
  }

  @ParameterizedTest
  @CsvSource({"2, 100", "18, 100", "20, 10", "41, 21"})
  void validationNeverUsesADateThatASearchSees(int count, int validationDays) {
    Demand demand = demandOf(dates(count), Settings.DEFAULTS);
    Function<List<Day>, Set<LatLon>> origins =
        days ->
            days.stream()
                .flatMap(day -> demand.trips(day).stream())
                .map(Trip::origin)
                .collect(Collectors.toSet());

    assertThat(demand.validationDays(100)).hasSize(validationDays);
    assertThat(origins.apply(demand.validationDays(100)))
        .doesNotContainAnyElementsOf(origins.apply(Day.Use.SEARCH.first(100)))
        .doesNotContainAnyElementsOf(origins.apply(Day.Use.CHOICE.first(100)))
        .doesNotContainAnyElementsOf(origins.apply(Day.Use.WARM_UP.first(100)));
    assertThat(demand.notes(demand.validationDays(100))).hasSize(validationDays == 100 ? 2 : 0);
  }

  @Test
  void manyDaysResampledFromFewDatesDoNotPassForManyDates() {
    Demand demand = demandOf(dates(6), Settings.DEFAULTS);

    assertThat(demand.notes(demand.validationDays(100)))
        .anyMatch(
            note -> note.contains("only 3 of the file's dates") && note.contains("understate"));
  }

  @Test
  void oneDateIsResampledForValidationAndThatIsSaid() {
    Demand demand = demandOf(dates(1), Settings.DEFAULTS);
    List<Day> days = demand.validationDays(2);

    assertThat(demand.trips(days.get(0)))
        .hasSize(20)
        .isNotEqualTo(demand.trips(days.get(1)))
        .isSortedAccordingTo(Comparator.comparingDouble(Trip::timeS))
        .extracting(Trip::id)
        .doesNotHaveDuplicates();
    assertThat(String.join(" ", demand.notes(days))).contains("resampled", "one date");
  }

  @Test
  void aStrayTripOnAnotherDateIsNotADayToValidateOn() {
    TripSource.RecordedDay whole = dates(1).days().get(0);
    var stray = new TripSource.RecordedDay("next", whole.trips().subList(1, 2));
    Demand demand = demandOf(new TripSource.Recorded(List.of(whole, stray)), Settings.DEFAULTS);

    assertThat(demand.trips(demand.validationDays(1).get(0))).hasSize(20);
    assertThat(demand.trips(Day.plain(2))).hasSize(1);
    assertThat(demand.notes(demand.validationDays(2))).anyMatch(note -> note.endsWith("1 of 2."));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 13, 52})
  void everyUseGetsItsShareOfEachWeekday(int weeks) {
    DateSplit split = split(weeks);

    for (int day = 0; day < 6; day++) {
      int weekday = day;
      Function<List<ServiceDate>, Double> count =
          dates -> (double) dates.stream().filter(date -> date.weekday() == weekday).count();
      assertThat(count.apply(split.validating())).isCloseTo(weeks / 2.0, within(0.5));
      assertThat(count.apply(split.fitting())).isCloseTo(weeks / 4.0, within(0.75));
      assertThat(count.apply(split.choosing())).isCloseTo(weeks / 4.0, within(0.75));
    }
    var all = new ArrayList<>(split.validating());
    all.addAll(split.fitting());
    all.addAll(split.choosing());
    assertThat(all).hasSize(6 * weeks).doesNotHaveDuplicates();
  }

  @Test
  void halfTheDatesValidateWhicheverTheyAre() {
    var random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      List<ServiceDate> dates =
          random
              .ints(0, 60)
              .distinct()
              .limit(3 + random.nextInt(40))
              .sorted()
              .mapToObj(day -> new ServiceDate("day " + day, day, List.of()))
              .toList();

      DateSplit split = DateSplit.of(dates);

      assertThat(split.validating()).hasSizeBetween(dates.size() / 2, (dates.size() + 1) / 2);
      assertThat(split.fitting())
          .isNotEmpty()
          .doesNotContainAnyElementsOf(split.choosing())
          .doesNotContainAnyElementsOf(split.validating());
    }
  }

  @Test
  void theFirstFewDaysOfEachUseCoverAllWeekdaysAndSeasons() {
    DateSplit split = split(52);

    for (List<ServiceDate> dates : List.of(split.fitting(), split.choosing(), split.validating())) {
      List<LocalDate> first =
          dates.stream().limit(12).map(date -> LocalDate.parse(date.label())).toList();
      assertThat(
              first.stream()
                  .collect(Collectors.groupingBy(LocalDate::getDayOfWeek, Collectors.counting()))
                  .values())
          .hasSize(6)
          .containsOnly(2L);
      assertThat(
              first.stream()
                  .collect(
                      Collectors.groupingBy(
                          date -> (date.getMonthValue() - 1) / 3, Collectors.counting()))
                  .values())
          .hasSize(4)
          .allMatch(count -> count >= 2);
    }
  }

  @Test
  void growthKeepsTheDateAndAddsRealTripsOfLikeDates() {
    TripSource.Recorded week = generated(7);
    Demand demand = demandOf(week, Settings.DEFAULTS.with(Keys.DEMAND_SCALE, 1.5));
    Set<LatLon> workingDays =
        week.days().stream()
            .limit(5)
            .flatMap(day -> day.trips().stream())
            .map(Trip::origin)
            .collect(Collectors.toSet());

    List<Trip> friday = demand.trips(Day.plain(5));

    assertThat(friday).hasSize(1500).containsAll(week.days().get(4).trips());
    assertThat(friday)
        .extracting(Trip::origin)
        .doesNotHaveDuplicates()
        .allMatch(workingDays::contains);
    assertThat(friday).extracting(Trip::id).doesNotHaveDuplicates();
    assertThat(demand.date(Day.plain(5))).contains("2024-01-05");
    assertThat(demand.date(Day.plain(8))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 2, 5})
  void oneDateGivesDaysWithItsPlacesLengthsAndPeaksButNoTwins(double scale) {
    TripSource.Recorded file = generated(1);
    List<Trip> real = file.days().get(0).trips();

    List<Trip> trips =
        demandOf(file, Settings.DEFAULTS.with(Keys.DEMAND_SCALE, scale))
            .trips(new Day(Day.Use.VALIDATION, 1));

    assertThat(trips).hasSize((int) (1000 * scale));
    assertThat(twinShare(trips)).isLessThan(0.01);
    assertThat(trips)
        .extracting(Trip::origin)
        .allMatch(Set.copyOf(real.stream().map(Trip::origin).toList())::contains);
    assertThat(trips)
        .extracting(Trip::destination)
        .allMatch(Set.copyOf(real.stream().map(Trip::destination).toList())::contains);
    assertThat(meanKm(trips)).isCloseTo(meanKm(real), within(0.4));
    assertThat(TripViews.between(trips, 7 * 3600, 9 * 3600).size() / scale)
        .isCloseTo(TripViews.between(real, 7 * 3600, 9 * 3600).size(), within(30.0));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2})
  void aCommuterWhoIsInEveryDateHasNoTwin(double scale) {
    List<Trip> everyDay = GENERATOR.trips(Day.plain(1));
    var file =
        new TripSource.Recorded(
            IntStream.range(0, 5).mapToObj(day -> date(day, everyDay)).toList());

    List<Trip> mixed =
        demandOf(file, Settings.DEFAULTS.with(Keys.DEMAND_SCALE, scale)).trips(Day.plain(6));

    assertThat(twinShare(mixed)).isLessThan(0.01);
  }

  @Test
  void aMovedTripKeepsItsNoticeAndADayMayBeEmpty() {
    List<Trip> booked =
        GENERATOR.trips(Day.plain(1)).stream()
            .map(trip -> trip.bookedAt(trip.timeS() - 900))
            .toList();
    Settings doubled = Settings.DEFAULTS.with(Keys.DEMAND_SCALE, 2.0);

    assertThat(
            demandOf(new TripSource.Recorded(List.of(date(0, booked))), doubled)
                .trips(Day.plain(2)))
        .allSatisfy(trip -> assertThat(trip.timeS() - trip.bookedS()).isCloseTo(900, within(1e-6)));
    assertThat(demandOf(new TripSource.Recorded(List.of()), doubled).trips(Day.plain(2))).isEmpty();
    assertThat(
            demandOf(new TripSource.Recorded(List.of(date(0, booked.subList(0, 1)))), doubled)
                .trips(Day.plain(2)))
        .hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 6, 30})
  void aForecastSeesNoTripOfTheDayAndNoDateThatValidates(int count) {
    Demand demand = demandOf(dates(count), Settings.DEFAULTS.with(Keys.DEMAND_SCALE, 2.0));
    List<LatLon> validating =
        demand.validationDays(15).stream().map(day -> demand.trips(day).get(0).origin()).toList();

    for (Day.Use use : Day.Use.values()) {
      for (Day day : use.first(20)) {
        List<List<Trip>> history = demand.history(day, 3);
        List<LatLon> seen = history.stream().flatMap(List::stream).map(Trip::origin).toList();
        assertThat(history)
            .hasSizeBetween(count == 30 ? 1 : 0, 3)
            .allMatch(trips -> trips.size() == 40);
        assertThat(demand.trips(day)).noneMatch(trip -> seen.contains(trip.origin()));
        assertThat(seen).noneMatch(origin -> use != Day.Use.PLAIN && validating.contains(origin));
      }
    }
  }

  @Test
  void aTripBelongsToTheNightThatIsOpenAtItsTime() {
    var file =
        new TripSource.Recorded(
            List.of(
                date(0, List.of(at("noon", 12), at("1", 23), at("late", 25.5))),
                date(1, List.of(at("1", 1).bookedAt(0), at("closed", 4)))));

    List<ServiceDate> nights = ServiceCalendar.of(file, NIGHT).all();

    assertThat(nights).extracting(ServiceDate::label).containsExactly("2024-01-01");
    assertThat(nights.get(0).trips())
        .extracting(Trip::id, trip -> trip.timeS() / 3600, trip -> trip.bookedS() / 3600)
        .containsExactly(
            tuple("1", 23.0, 23.0), tuple("1~next", 25.0, 24.0), tuple("late", 25.5, 25.5));
  }

  @Test
  void aFileWithTimesOnlyIsOneNight() {
    var file =
        new TripSource.Recorded(
            List.of(new TripSource.RecordedDay("", List.of(at("c", 2), at("a", 23), at("b", 25)))));

    assertThat(demandOf(file, NIGHT).trips(Day.plain(1)))
        .extracting(Trip::id, Trip::timeS)
        .containsExactly(tuple("a", 23 * 3600.0), tuple("b", 25 * 3600.0), tuple("c", 26 * 3600.0));
  }

  @Test
  void nightsThatTheFileCutsShortAreNotMeasuredOn() {
    Function<Integer, ServiceCalendar> calendar =
        count ->
            ServiceCalendar.of(
                new TripSource.Recorded(
                    IntStream.range(0, count)
                        .mapToObj(day -> date(day, List.of(at("a", 1), at("b", 23))))
                        .toList()),
                NIGHT);

    assertThat(calendar.apply(3).all()).hasSize(4);
    assertThat(calendar.apply(3).whole())
        .extracting(ServiceDate::label)
        .containsExactly("2024-01-01", "2024-01-02");
    assertThat(calendar.apply(1).whole().get(0).trips())
        .extracting(Trip::id)
        .containsExactly("b", "a");
  }

  private static Trip at(String id, double hour) {
    return new Trip(id, 3600 * hour, Line.at(0), Line.at(1), 1);
  }

  private static TripSource.RecordedDay date(int day, List<Trip> trips) {
    return new TripSource.RecordedDay(MONDAY.plusDays(day).toString(), trips);
  }

  private static TripSource.Recorded generated(int count) {
    return new TripSource.Recorded(
        IntStream.range(0, count)
            .mapToObj(day -> date(day, GENERATOR.trips(Day.plain(day + 1))))
            .toList());
  }

  /** Of a service from Monday to Saturday. */
  private static DateSplit split(int weeks) {
    return DateSplit.of(
        MONDAY
            .datesUntil(MONDAY.plusWeeks(weeks))
            .filter(date -> date.getDayOfWeek() != DayOfWeek.SUNDAY)
            .map(date -> new ServiceDate(date.toString(), date.toEpochDay(), List.of()))
            .toList());
  }

  /** The share of trips that have a later one between the same two points within 20 minutes. */
  private static double twinShare(List<Trip> trips) {
    return trips.stream()
            .filter(
                trip ->
                    TripViews.between(trips, trip.timeS(), trip.timeS() + 1200).stream()
                        .anyMatch(
                            other ->
                                !other.id().equals(trip.id())
                                    && other.origin().equals(trip.origin())
                                    && other.destination().equals(trip.destination())))
            .count()
        / (double) trips.size();
  }

  private static double meanKm(List<Trip> trips) {
    return trips.stream()
        .mapToDouble(trip -> trip.origin().kmTo(trip.destination()))
        .average()
        .orElseThrow();
  }

  /** Each date has its own origin, one trip before opening and twenty after. */
  private static TripSource.Recorded dates(int count) {
    return new TripSource.Recorded(
        IntStream.range(0, count)
            .mapToObj(
                date ->
                    new TripSource.RecordedDay(
                        "date " + date,
                        IntStream.rangeClosed(0, 20)
                            .mapToObj(
                                n ->
                                    new Trip(
                                        "r" + n, 1800 * (12 + n), Line.at(date), Line.at(-1), 1))
                            .toList()))
            .toList());
  }
}
