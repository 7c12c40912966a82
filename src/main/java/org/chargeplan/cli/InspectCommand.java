package org.chargeplan.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.chargeplan.demand.ServiceHours;
import org.chargeplan.files.columns.Numbers;
import org.chargeplan.report.Formats;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.PlugGroup;
import org.chargeplan.scenario.sites.Site;
import org.chargeplan.travel.RoadSummary;
import org.chargeplan.travel.Travels;
import picocli.CommandLine.Command;

/** Says what the inputs hold. Nothing in its JSON depends on a file's name or place. */
@Command(name = "inspect", description = "Reads the inputs and says what it understood.")
final class InspectCommand extends ScenarioCommand {
  @Override
  void run(Terminal terminal) {
    var warnings = new ArrayList<String>();
    Consumer<String> warn = options.json() ? warnings::add : terminal::warn;
    Scenario scenario = options.load(terminal, warn);
    Map<String, Object> facts = facts(scenario);
    if (!scenario.inputs().generatedTrips() && Objects.equals(facts.get("trips"), 0L)) {
      warn.accept(
          "No trip is in the service hours. Check the times, service.start and service.end.");
    }
    Optional<RoadSummary> roads = Travels.summary(scenario, terminal);
    roads.ifPresent(summary -> summary.warnings().forEach(warn));
    if (options.json()) {
      roads.ifPresent(summary -> facts.put("roads", facts(summary)));
      warnings.forEach(terminal::warn);
      facts.put("warnings", warnings);
      terminal.json(facts);
    } else {
      describe(scenario, facts, terminal);
      roads.ifPresent(summary -> describe(summary, terminal));
    }
  }

  private static Map<String, Object> facts(Scenario scenario) {
    Inputs inputs = scenario.inputs();
    double installedKw = scenario.sites().stream().mapToDouble(Site::installedKw).sum();
    var facts = new LinkedHashMap<String, Object>();
    facts.put("sites", scenario.sites().size());
    facts.put("plugs", plugs(scenario));
    facts.put("installed_kw", Math.round(installedKw * 1000) / 1000.0);
    facts.put("candidates", scenario.openCandidates().size());
    facts.put("depots", scenario.depots().size());
    facts.put("vehicles", scenario.fleet().size());
    facts.put("trips", tripsInService(scenario));
    facts.put("days", inputs.trips() instanceof TripSource.Recorded real ? real.days().size() : 1);
    facts.put("new_chargers", scenario.layout().chargers());
    facts.put("generated_sites", inputs.generatedSites());
    facts.put("generated_trips", inputs.generatedTrips());
    facts.put("skipped_rows", inputs.skippedRows());
    return facts;
  }

  private static Map<String, Object> facts(RoadSummary roads) {
    var facts = new LinkedHashMap<String, Object>();
    facts.put("junctions", roads.junctions());
    facts.put("road_km", Math.round(roads.roadKm() * 10) / 10.0);
    facts.put("island_km", Math.round(roads.islandKm() * 10) / 10.0);
    facts.put("south_west", List.of(roads.southWest().lat(), roads.southWest().lon()));
    facts.put("north_east", List.of(roads.northEast().lat(), roads.northEast().lon()));
    facts.put("stops", roads.stops());
    facts.put("mean_snap_m", Math.round(roads.toStop().meanM()));
    facts.put("longest_snap_m", Math.round(roads.toStop().longestM()));
    facts.put("trips_off_road", roads.tripsOffRoad());
    facts.put(
        "off_road",
        roads.offRoad().stream()
            .map(place -> new TreeMap<>(Map.of("kind", place.kind(), "name", place.name())))
            .toList());
    return facts;
  }

  private static long plugs(Scenario scenario) {
    return scenario.sites().stream().mapToLong(Site::plugCount).sum();
  }

  /** Over all days of a trips file; for generated demand, those of one day. */
  private static long tripsInService(Scenario scenario) {
    Settings settings = scenario.settings();
    if (scenario.inputs().trips() instanceof TripSource.Recorded recorded) {
      ServiceHours hours = ServiceHours.of(settings);
      return recorded.days().stream()
          .flatMap(day -> day.trips().stream())
          .filter(trip -> hours.contains(trip.timeS()))
          .count();
    }
    return Math.round(settings.get(Keys.REQUESTS_PER_DAY) * settings.get(Keys.DEMAND_SCALE));
  }

  private static void describe(Scenario scenario, Map<String, Object> facts, Terminal terminal) {
    Settings settings = scenario.settings();
    terminal.line("Scenario:      %s", scenario.name());
    terminal.line(
        "Chargers:      %s on %s, %,.1f kW installed",
        Formats.count(plugs(scenario), "plug"),
        Formats.count(
            scenario.sites().size(),
            scenario.inputs().generatedSites() ? "generated site" : "site"),
        facts.get("installed_kw"));
    plugsByPower(scenario)
        .forEach((power, count) -> terminal.line("               %,6d of %s", count, power));
    terminal.line("Candidates:    %,d", facts.get("candidates"));
    terminal.line(
        "Fleet:         %s at %s",
        Formats.count(scenario.fleet().size(), "vehicle"),
        Formats.count(scenario.depots().size(), "depot"));
    terminal.line(
        "Trips:         %,d from %s to %s, %s",
        facts.get("trips"),
        settings.text(Keys.SERVICE_START),
        settings.text(Keys.SERVICE_END),
        demand(scenario.inputs().trips()));
    terminal.line("New chargers:  %,d", facts.get("new_chargers"));
    terminal.line("Skipped rows:  %,d", facts.get("skipped_rows"));
  }

  private static void describe(RoadSummary roads, Terminal terminal) {
    terminal.line(
        "Roads:         %,.0f km with %,d junctions; %,.0f km are cut off from the rest",
        roads.roadKm(), roads.junctions(), roads.islandKm());
    terminal.line(
        "               from %.4f, %.4f to %.4f, %.4f",
        roads.southWest().lat(),
        roads.southWest().lon(),
        roads.northEast().lat(),
        roads.northEast().lon());
    if (roads.toStop().longestM() > 0) {
      terminal.line(
          "               places move to %,d stops, by %,.0f m on average and %,.0f m at most",
          roads.stops(), roads.toStop().meanM(), roads.toStop().longestM());
    }
  }

  private static Map<String, Integer> plugsByPower(Scenario scenario) {
    return scenario.sites().stream()
        .flatMap(site -> site.plugs().stream())
        .sorted(Comparator.comparingDouble(PlugGroup::powerKw))
        .collect(
            Collectors.toMap(
                group -> Numbers.plain(group.powerKw()) + (group.dc() ? " kW DC" : " kW AC"),
                PlugGroup::count,
                Integer::sum,
                LinkedHashMap::new));
  }

  private static String demand(TripSource source) {
    if (source instanceof TripSource.Recorded recorded) {
      List<TripSource.RecordedDay> days = recorded.days();
      String first = days.get(0).date();
      return days.size() == 1
          ? "on " + (first.isEmpty() ? "one day" : first)
          : "on "
              + days.size()
              + " days ("
              + first
              + " to "
              + days.get(days.size() - 1).date()
              + ")";
    }
    return source instanceof TripSource.Zones zones
        ? "generated each day between " + zones.zones().size() + " zones"
        : "generated each day from an origin-destination table";
  }
}
