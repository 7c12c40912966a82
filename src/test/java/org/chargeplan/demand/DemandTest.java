package org.chargeplan.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.chargeplan.files.Scenarios;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.demand.Trip;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.demand.Zone;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.testing.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DemandTest {
  private static final Scenario SAMPLE = Scenarios.sample();

  @Test
  void theSampleHasTheStudysTripLengthsAndPeaks() {
    Demand demand = Demand.of(SAMPLE);
    List<Trip> trips =
        Day.Use.PLAIN.first(30).stream().flatMap(day -> demand.trips(day).stream()).toList();
    double[] km =
        trips.stream().mapToDouble(trip -> trip.origin().kmTo(trip.destination())).toArray();
    Map<Integer, Long> byHour =
        trips.stream()
            .collect(
                Collectors.groupingBy(trip -> (int) (trip.timeS() / 3600), Collectors.counting()));

    assertThat(trips)
        .hasSize(30_000)
        .allMatch(trip -> trip.timeS() >= 6.5 * 3600 && trip.timeS() < 22 * 3600);
    assertThat(StatUtils.mean(km)).isCloseTo(11.9, within(0.1));
    assertThat(StatUtils.variance(km)).isCloseTo(23.5, within(0.8));
    assertThat(Arrays.stream(km).filter(each -> each >= 5 && each <= 20).count() / 30_000.0)
        .isCloseTo(0.9, within(0.015));
    assertThat(
            byHour.keySet().stream().sorted(Comparator.comparing(byHour::get).reversed()).limit(2))
        .containsExactlyInAnyOrder(7, 17);
    assertThat(demand.notes(List.of())).isEmpty();
  }

  @Test
  void aDayDependsOnItsNumberAndTheSeedAlone() {
    List<Trip> third = Demand.of(SAMPLE).trips(Day.plain(3));

    assertThat(Demand.of(SAMPLE.with(Keys.POLICY, Policy.NCP)).trips(Day.plain(3)))
        .isEqualTo(third);
    assertThat(Demand.of(SAMPLE.with(Keys.SEED, 2L)).trips(Day.plain(3))).isNotEqualTo(third);
    assertThat(Demand.of(SAMPLE).trips(new Day(Day.Use.SEARCH, 3)))
        .doesNotContainAnyElementsOf(third);
  }

  @Test
  void zonesTooCloseForTheStatedLengthAreReported() {
    Demand demand =
        of(new TripSource.Zones(List.of(new Zone("a", "", Line.at(0), 1, 1))), Settings.DEFAULTS);

    assertThat(demand.notes(List.of())).singleElement().asString().contains("not the 11.9 km");
  }

  @Test
  void anOriginDestinationTableKeepsItsProportionsAndTheProfileItsHours() {
    var a = new Zone("a", "", Line.at(0), 1, 0);
    var b = new Zone("b", "", Line.at(9), 1, 0);
    var flows =
        List.of(
            new TripSource.Flow(a, b, 3),
            new TripSource.Flow(a, a, 0),
            new TripSource.Flow(b, a, 1));
    Settings nineOnly =
        Settings.DEFAULTS.with("demand.hourly_profile", "0 ".repeat(9) + "1" + " 0".repeat(14));

    List<Trip> trips = of(new TripSource.Flows(flows), nineOnly).trips(Day.plain(1));

    assertThat(trips)
        .allMatch(
            trip -> (int) (trip.timeS() / 3600) == 9 && !trip.origin().equals(trip.destination()));
    assertThat(trips.stream().filter(trip -> trip.origin().equals(a.position())).count())
        .isBetween(700L, 800L);
  }

  @Test
  void eachDateIsOneDayTakenAsItIs() {
    TripSource.Recorded file = dates(3);
    Demand demand = of(file, Settings.DEFAULTS);

    assertThat(demand.trips(Day.plain(2))).isEqualTo(file.days().get(1).trips().subList(1, 21));
    assertThat(demand.notes(Day.Use.PLAIN.first(3))).isEmpty();
    assertThat(demand.notes(Day.Use.PLAIN.first(5)))
        .singleElement()
        .asString()
        .startsWith("2 of the 5 days are resampled");
  }

  @ParameterizedTest
  @CsvSource({"2, 100", "19, 100", "20, 10", "41, 20"})
  void validationNeverUsesADateThatASearchSees(int count, int validationDays) {
    Demand demand = of(dates(count), Settings.DEFAULTS);
    Function<List<Day>, Set<LatLon>> origins =
        days ->
            days.stream()
                .flatMap(day -> demand.trips(day).stream())
                .map(Trip::origin)
                .collect(Collectors.toSet());

    assertThat(demand.validationDays(100)).hasSize(validationDays);
    assertThat(origins.apply(demand.validationDays(100)))
        .doesNotContainAnyElementsOf(origins.apply(Day.Use.SEARCH.first(100)));
    assertThat(demand.notes(demand.validationDays(100))).hasSize(validationDays == 100 ? 2 : 0);
  }

  @Test
  void manyDaysResampledFromFewDatesDoNotPassForManyDates() {
    Demand demand = of(dates(7), Settings.DEFAULTS);

    assertThat(demand.notes(demand.validationDays(100)))
        .anyMatch(
            note -> note.contains("only 3 of the file's dates") && note.contains("understate"));
  }

  @Test
  void oneDateIsResampledForValidationAndThatIsSaid() {
    Demand demand = of(dates(1), Settings.DEFAULTS);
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
    Demand demand = of(new TripSource.Recorded(List.of(whole, stray)), Settings.DEFAULTS);

    assertThat(demand.trips(demand.validationDays(1).get(0))).hasSize(20);
    assertThat(demand.trips(Day.plain(2))).hasSize(1);
    assertThat(demand.notes(demand.validationDays(2))).anyMatch(note -> note.endsWith("1 of 2."));
  }

  @Test
  void growthScalesRealAndGeneratedDays() {
    assertThat(of(dates(1), Settings.DEFAULTS.with(Keys.DEMAND_SCALE, 1.5)).trips(Day.plain(1)))
        .hasSize(30);
    assertThat(Demand.of(SAMPLE.with(Keys.DEMAND_SCALE, 0.5)).trips(Day.plain(1))).hasSize(500);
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

  private static Demand of(TripSource source, Settings settings) {
    return Demand.of(Scenario.of("", Inputs.of(List.of(), List.of(), source), settings));
  }
}
