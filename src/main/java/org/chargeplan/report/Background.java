package org.chargeplan.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.chargeplan.demand.ServiceCalendar;
import org.chargeplan.evaluation.Unworkable;
import org.chargeplan.platform.Version;
import org.chargeplan.report.document.Block;
import org.chargeplan.report.document.Document;
import org.chargeplan.report.document.Document.Section;
import org.chargeplan.report.document.ReportTable;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.DataSource;
import org.chargeplan.scenario.Edits;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.Located;
import org.chargeplan.scenario.Provenance;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Setting;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.Site;

/** What every document says around its result: warnings, data, assumptions and how to repeat it. */
final class Background {
  private static final int MOST_LISTED = 20;

  private Background() {}

  static Document document(
      String title, Scenario scenario, String lead, List<Section> results, List<String> warnings) {
    var sections = new ArrayList<>(results);
    List<String> cautions =
        Stream.concat(warnings.stream(), scenario.inputs().remarks().stream()).toList();
    if (!cautions.isEmpty()) {
      int annex = (int) results.stream().filter(section -> !section.background()).count();
      sections.add(annex, Section.of("Warnings", new Block.Bullets(cautions)).asBackground());
    }
    Stream.of(
            Section.of("Data", data(scenario)),
            Section.of("To repeat this", new Block.Paragraph(repeat(scenario.settings()))),
            Section.of("Assumptions", new Block.Bullets(Assumptions.of(scenario))),
            Section.of("Settings", settings(scenario)))
        .forEach(section -> sections.add(section.asBackground()));
    return new Document(title, scenario.name(), lead, notice(scenario), sections);
  }

  /** The same, led by the fault instead if the scenario does not work. */
  static Document document(
      String title,
      Scenario scenario,
      Optional<Unworkable> fault,
      String lead,
      List<Section> results,
      List<String> warnings) {
    return fault.isPresent()
        ? broken(title, scenario, fault.get(), results, warnings)
        : document(title, scenario, lead, results, warnings);
  }

  /** Cause and remedy come first, in the opening section of the results. */
  static Document broken(
      String title,
      Scenario scenario,
      Unworkable fault,
      List<Section> results,
      List<String> warnings) {
    Headline headline = Headline.of(fault);
    var sections = new ArrayList<>(results);
    sections.set(0, Section.joining("", headline.blocks(), results.get(0).blocks()));
    return document(title, scenario, headline.sentence(), sections, warnings);
  }

  static String notice(Scenario scenario) {
    return scenario.inputs().generatedNotice().orElse("");
  }

  /** A sentence to append if some of the data is a placeholder. */
  static String assumed(Scenario scenario) {
    List<String> kinds =
        scenario.inputs().provenance().from(Provenance.From.ASSUMED).stream()
            .map(kind -> StringUtils.uncapitalize(kind.label()))
            .toList();
    return kinds.isEmpty()
        ? ""
        : " The " + ResultSentences.listed(kinds) + " are assumed, not given.";
  }

  /** A heading for sums of money: "Cost (EUR)". */
  static String inMoney(String heading, Scenario scenario) {
    return heading + " (" + scenario.settings().get(Keys.CURRENCY) + ")";
  }

  static String heading(Setting<?> setting, Settings settings) {
    String unit = unit(setting, settings);
    return setting.label() + (unit.isEmpty() ? "" : " (" + unit + ")");
  }

  private static String unit(Setting<?> setting, Settings settings) {
    return setting.unit().replace("money", settings.get(Keys.CURRENCY));
  }

  private static List<Block> data(Scenario scenario) {
    Inputs inputs = scenario.inputs();
    List<DataKind> kinds =
        Stream.of(DataKind.values()).filter(kind -> !content(kind, scenario).isEmpty()).toList();
    ReportTable table =
        ReportTable.of("Sources", kinds)
            .text("Data", DataKind::label)
            .text("Content", kind -> content(kind, scenario))
            .text("From", kind -> origin(kind, inputs))
            .build();
    var blocks = new ArrayList<Block>(List.of(table));
    if (!scenario.fleetRows().isEmpty()) {
      blocks.add(FleetMix.table(scenario.fleet()));
    }
    List<String> edits = edits(scenario);
    if (!edits.isEmpty()) {
      blocks.add(new Block.Bullets(edits));
    }
    return blocks;
  }

  /** Empty if the scenario makes no use of this kind. */
  private static String content(DataKind kind, Scenario scenario) {
    TripSource trips = scenario.inputs().trips();
    return switch (kind) {
      case CHARGERS ->
          scenario.sites().isEmpty()
              ? "None"
              : Formats.count(scenario.sites().stream().mapToLong(Site::plugCount).sum(), "plug")
                  + " on "
                  + Formats.count(scenario.sites().size(), "site");
      case CANDIDATES -> Formats.count(scenario.openCandidates().size(), "site");
      case DEPOTS ->
          Formats.count(scenario.fleet().size(), "vehicle")
              + " at "
              + Formats.count(scenario.depots().size(), "depot")
              + depotPlugs(scenario);
      case TRIPS ->
          trips instanceof TripSource.Recorded real
              ? trips(ServiceCalendar.of(real, scenario.settings()))
              : "";
      case ZONES ->
          trips instanceof TripSource.Zones zones
              ? "Trips generated between " + Formats.count(zones.zones().size(), "zone")
              : "";
      case FLOWS ->
          trips instanceof TripSource.Flows flows
              ? "Trips generated from " + Formats.count(flows.flows().size(), "flow")
              : "";
      case ROADS ->
          scenario.inputs().roadFile().isPresent()
              ? "The car network, © OpenStreetMap contributors"
              : "None: vehicles drive in straight lines";
      case FLEET -> scenario.fleetRows().isEmpty() ? "" : FleetMix.summary(scenario.fleet());
    };
  }

  private static String depotPlugs(Scenario scenario) {
    int plugs = scenario.depots().stream().mapToInt(Depot::plugs).sum();
    return plugs == 0 ? "" : ", with " + Formats.count(plugs, "plug");
  }

  private static String trips(ServiceCalendar calendar) {
    return Formats.count(calendar.trips(), "trip")
        + " on "
        + Formats.count(calendar.all().size(), "service day");
  }

  /** A file's name without its folder, which is nobody else's business. */
  private static String origin(DataKind kind, Inputs inputs) {
    DataSource source = inputs.sources().get(kind);
    if (source != null) {
      return source.file().getFileName()
          + (source.options().isEmpty() ? "" : ", read with " + assignments(source.options()));
    }
    return switch (inputs.provenance().of(kind)) {
      case SAMPLE ->
          "The sample: "
              + inputs.provenance().sample().label()
              + (kind == DataKind.CHARGERS && inputs.generatedSites() ? " (generated)" : "");
      case ROAD_FILE ->
          kind == DataKind.CHARGERS ? "The road file" : "Estimated from the road file";
      case ASSUMED -> "Assumed, where the demand is";
      case FILE, NOWHERE -> kind == DataKind.CANDIDATES ? "The existing sites" : "";
    };
  }

  private static List<String> edits(Scenario scenario) {
    Edits edits = scenario.edits();
    return Stream.of(
            listed(
                "Chargers pinned",
                edits.pins().placements().stream()
                    .map(pin -> ResultSentences.chargers(List.of(pin)) + " at " + pin.label())),
            listed(
                "Sites excluded",
                scenario.candidates().stream()
                    .filter(site -> edits.excludedSites().contains(site.id()))
                    .map(Located::label)),
            listed("Candidates added or changed", edits.candidates().stream().map(Located::label)),
            listed("Depots added or changed", edits.depots().stream().map(Located::label)),
            listed("Depots removed", edits.removedDepots().stream()),
            edits.fleet().isPresent() ? "The fleet's table was edited." : "")
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private static String listed(String what, Stream<String> items) {
    List<String> all = items.toList();
    String first = all.stream().limit(MOST_LISTED).collect(Collectors.joining("; "));
    return all.isEmpty()
        ? ""
        : what
            + ": "
            + first
            + (all.size() > MOST_LISTED ? "; and " + (all.size() - MOST_LISTED) + " more." : ".");
  }

  private static ReportTable settings(Scenario scenario) {
    Settings settings = scenario.settings();
    return ReportTable.of("Every setting", Keys.all())
        .text(
            "Setting",
            setting -> isShare(setting, settings) ? setting.label() : heading(setting, settings))
        .text(
            "Value",
            setting ->
                setting.equals(Keys.FLEET_SIZE)
                    ? String.valueOf(scenario.fleet().size())
                    : isShare(setting, settings)
                        ? Formats.briefPercent((Double) settings.get(setting))
                        : settings.text(setting))
        .text(
            "Note",
            setting ->
                isUnused(setting, scenario) ? "unused" : settings.isSet(setting) ? "changed" : "")
        .text("Key", Setting::key)
        .build(
            "Prices that were not changed are placeholders, not quotes. On the command line, 80 % is written 0.8.");
  }

  private static boolean isShare(Setting<?> setting, Settings settings) {
    return setting.unit().equals("fraction") && settings.get(setting) instanceof Double;
  }

  /**
   * Whether the scenario's files or budget take the setting's place, or leave it nothing to act on.
   */
  private static boolean isUnused(Setting<?> setting, Scenario scenario) {
    Inputs inputs = scenario.inputs();
    var unused =
        new ArrayList<Setting<?>>(
            inputs.roadFile().isPresent()
                ? List.of(Keys.SPEED_KMH, Keys.DETOUR_FACTOR)
                : List.of(Keys.MAX_SNAP_M, Keys.MAX_STOPS));
    if (!inputs.generatedTrips()) {
      unused.addAll(List.of(Keys.REQUESTS_PER_DAY, Keys.HOURLY_PROFILE));
    }
    if (!(inputs.trips() instanceof TripSource.Zones)) {
      unused.addAll(List.of(Keys.MEAN_TRIP_KM, Keys.TRIP_VARIANCE_KM2));
    }
    if (Double.isFinite(scenario.settings().get(Keys.BUDGET))) {
      unused.add(Keys.NEW_CHARGERS);
    }
    return unused.contains(setting);
  }

  private static String repeat(Settings settings) {
    return "Made with ChargePlan "
        + Version.current()
        + " and seed "
        + settings.text(Keys.SEED)
        + ". The same version, data, settings and seed give the same figures on any computer. "
        + (settings.stated().isEmpty()
            ? "Every setting has its default."
            : "Settings given: " + assignments(settings.stated()) + ".");
  }

  private static String assignments(Map<String, String> values) {
    return values.entrySet().stream()
        .map(each -> each.getKey() + "=" + each.getValue())
        .collect(Collectors.joining(", "));
  }
}
