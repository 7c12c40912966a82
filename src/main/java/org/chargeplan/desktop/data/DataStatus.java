package org.chargeplan.desktop.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chargeplan.demand.ServiceHours;
import org.chargeplan.report.Formats;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.DataSource;
import org.chargeplan.scenario.Findings;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.demand.Trip;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.Site;

/**
 * What a scenario has of one kind of data, in the planner's words.
 *
 * @param summary what was understood
 * @param generated whether it is made up, which must be said wherever it shows
 * @param notes warnings, the rows left out among them, and then softer remarks
 */
record DataStatus(
    String summary,
    Optional<DataSource> source,
    boolean generated,
    int skippedRows,
    List<String> notes) {

  static DataStatus of(DataKind kind, Scenario scenario) {
    Inputs inputs = scenario.inputs();
    Optional<Findings> findings = Optional.ofNullable(inputs.findings().get(kind));
    return new DataStatus(
        summary(kind, scenario),
        Optional.ofNullable(inputs.sources().get(kind)),
        (kind == DataKind.CHARGERS && inputs.generatedSites())
            || (kind == DataKind.TRIPS && inputs.generatedTrips()),
        findings.map(Findings::skippedRows).orElse(0),
        findings.stream()
            .flatMap(found -> Stream.concat(found.warnings().stream(), found.remarks().stream()))
            .map(Wording::forWindow)
            .toList());
  }

  /** What the file is for, and what it must hold. */
  static String help(DataKind kind) {
    return switch (kind) {
      case CHARGERS -> "The chargers that exist today: a position, plugs and power for each site.";
      case CANDIDATES -> "Places where you could build: a position for each, and any limits.";
      case DEPOTS -> "Where vehicles start the day: a position for each, and its vehicles.";
      case TRIPS -> "Requests for rides: a time, an origin and a destination for each.";
      case ZONES ->
          "Without real trips: towns or districts, each with a weight such as its population.";
      case FLOWS -> "Without real trips: how many go from each zone to each other.";
      case ROADS -> "An OpenStreetMap extract, for real driving times and routes.";
      default -> "Types of vehicle and their shifts: a depot for each, and whatever differs.";
    };
  }

  private static String summary(DataKind kind, Scenario scenario) {
    Inputs inputs = scenario.inputs();
    boolean own = inputs.sources().containsKey(kind);
    return switch (kind) {
      case CHARGERS ->
          chargers(inputs.sites())
              + (own
                  ? "."
                  : inputs.generatedSites()
                      ? ", from the Luxembourg sample."
                      : ", from the road file.");
      case CANDIDATES ->
          inputs
              .candidates()
              .map(list -> Formats.count(list.size(), "place") + " to build on.")
              .orElse("Every existing site is a candidate.");
      case DEPOTS -> depots(inputs.depots()) + (own ? "." : ", from the Luxembourg sample.");
      case TRIPS -> trips(scenario);
      case ZONES -> own ? Formats.count(inputs.towns().size(), "zone") + "." : help(kind);
      case FLOWS ->
          inputs.trips() instanceof TripSource.Flows flows
              ? Formats.count(flows.flows().size(), "pair") + " of zones."
              : help(kind);
      case ROADS ->
          own ? "Vehicles drive on these roads." : "None: vehicles drive in straight lines.";
      default -> own ? "In use." : help(kind);
    };
  }

  private static String chargers(List<Site> sites) {
    return Formats.count(sites.stream().mapToLong(Site::plugCount).sum(), "plug")
        + " on "
        + Formats.count(sites.size(), "site")
        + ", "
        + Formats.number(sites.stream().mapToDouble(Site::installedKw).sum(), 0)
        + " kW in all";
  }

  private static String depots(List<Depot> depots) {
    long vehicles =
        depots.stream().flatMapToInt(depot -> depot.vehicles().stream()).asLongStream().sum();
    return Formats.count(depots.size(), "depot")
        + (vehicles == 0 ? "" : " with " + Formats.count(vehicles, "vehicle"));
  }

  private static String trips(Scenario scenario) {
    TripSource source = scenario.inputs().trips();
    if (source instanceof TripSource.Recorded recorded) {
      return recorded(recorded.days(), scenario.settings());
    }
    String daily =
        Formats.count(scenario.settings().get(Keys.REQUESTS_PER_DAY), "request") + " a day, ";
    if (source instanceof TripSource.Zones zones) {
      boolean own = scenario.inputs().sources().containsKey(DataKind.ZONES);
      return daily
          + "between "
          + (own
              ? Formats.count(zones.zones().size(), "zone")
              : "the towns of the Luxembourg sample")
          + ".";
    }
    return daily + "from the origin-destination table.";
  }

  private static String recorded(List<TripSource.RecordedDay> days, Settings settings) {
    List<List<Trip>> trips =
        days.stream().map(TripSource.RecordedDay::trips).filter(day -> !day.isEmpty()).toList();
    if (trips.isEmpty()) {
      return "No trips.";
    }
    String first = days.get(0).date();
    String when =
        days.size() == 1
            ? (first.isEmpty() ? "one day" : first)
            : days.size() + " days, " + first + " to " + days.get(days.size() - 1).date();
    ServiceHours hours = ServiceHours.of(settings);
    boolean someOutside =
        trips.stream()
            .anyMatch(
                day ->
                    !hours.contains(day.get(0).timeS())
                        || !hours.contains(day.get(day.size() - 1).timeS()));
    return Formats.count(trips.stream().mapToLong(List::size).sum(), "trip")
        + " on "
        + when
        + "."
        + (someOutside
            ? " Only those from "
                + settings.text(Keys.SERVICE_START)
                + " to "
                + settings.text(Keys.SERVICE_END)
                + ", the service hours, are used."
            : "");
  }
}
