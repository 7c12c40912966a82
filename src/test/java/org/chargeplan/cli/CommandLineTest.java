package org.chargeplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Version;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.testing.RoadMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  private static final String TRIPS =
      """
      time,origin_lat,origin_lon,destination_lat,destination_lon
      01/02/2024 06:29,49.6,6.1,49.5,6
      01/02/2024 06:30,49.6,6.1,49.5,6
      02/02/2024 21:59,49.6,6.1,49.5,6
      02/02/2024 22:00,49.6,6.1,49.5,6
      02/02/2024 12:00,0,0,49.5,6
      """;

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void inspectDescribesTheSampleAndSaysThatItIsGenerated() {
    JsonNode json = CliRun.of("inspect", "--json").json();

    assertThat(
            Stream.of(
                    "sites",
                    "plugs",
                    "installed_kw",
                    "candidates",
                    "depots",
                    "vehicles",
                    "trips",
                    "skipped_rows")
                .map(key -> json.get(key).asInt()))
        .containsExactly(302, 814, 814 * 22, 302, 13, 50, 1000, 0);
    assertThat(CliRun.of("inspect").out()).contains("814 plugs on 302 generated sites");
  }

  @Test
  void inspectCountsTripsInTheServiceHoursWhateverTheFileIsCalled() throws IOException {
    CliRun run =
        CliRun.of("inspect", "--json", "--trips", write("a.csv", TRIPS), "--date-order", "dmy");

    assertThat(run.json().get("trips").asInt()).isEqualTo(2);
    assertThat(run.json().get("skipped_rows").asInt()).isEqualTo(1);
    assertThat(run.err()).contains(run.json().get("warnings").get(0).asText());
    assertThat(
            CliRun.of(
                    "inspect",
                    "--json",
                    "--trips",
                    write("b.xlsx", TRIPS),
                    "--date-order",
                    "trips:dmy")
                .out())
        .isEqualTo(run.out());
  }

  @Test
  void inspectReadsTheRoadsAndNamesWhatIsOffThem() throws IOException {
    Path roads =
        new RoadMap()
            .road(RoadMap.KM_A_MINUTE, RoadMap.at(0, 0), RoadMap.at(3, 0))
            .writeTo(folder.resolve("r.osm"));
    LatLon away = RoadMap.at(0, 20);
    Path depots = write("d.csv", "name,lat,lon\nAfar," + away.lat() + "," + away.lon());

    JsonNode json = CliRun.of("inspect", "--json", "--roads", roads, "--depots", depots).json();

    assertThat(json.at("/roads/road_km").asDouble()).isEqualTo(3);
    assertThat(json.get("warnings").toString()).contains("off the road network: Afar");
    assertThat(CliRun.of("inspect", "--roads", depots).status()).isEqualTo(2);
  }

  @Test
  void anAnswerForOneFileLeavesTheOthersAlone() throws IOException {
    Path depots = write("d.csv", "lat,lon,n\n6.1,49.6,7\n");
    Path candidates = write("c.csv", "lat,lon\n49.6,6.1\n");

    CliRun run =
        CliRun.of(
            "inspect",
            "--json",
            "--depots",
            depots,
            "--candidates",
            candidates,
            "--coordinates",
            "depots:swapped",
            "--column",
            "vehicles=n");

    assertThat(run.json().get("vehicles").asInt()).isEqualTo(7);
    assertThat(run.json().get("warnings")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          inspect --set fleet.sise=5           | Did you mean fleet.size?
          inspect --set fleet.size             | KEY=VALUE
          inspect --set service.end=31:00      | more than 24 hours after
          inspect --policy best                | ocp-a
          inspect --seed x                     | whole number
          inspect --threads 0                  | --threads 1 or more
          inspect --json --trips nowhere.csv   | nowhere.csv: there is no such file
          inspect --layout kmean               | none, kmeans
          inspect --chargres x                 | --chargers
          inspect --date-order ydm             | dmy, mdy
          inspect --column colour=red          | ROLE=NAME
          inspect --trips a --zones b          | one or the other
          inspect nowhere.chargeplan           | no such file
          inspec                               | inspect
          --seed 3 inspect                     | must come first
          --threads 1 inspect                  | must come first
          --threads 0                          | --threads 1 or more
          inspect --threads 1.5                | Give a whole number
          simulate --days x                    | Give a whole number
          inspect --epsg depots:2169           | Name one with --depots FILE
          inspect --column trips:lat=up        | means nothing for a trips file
          inspect --date-order depots:dmy      | It is for trips
          --set fleet.size=0                   | fleet.size
          save                                 | --out
          save --out nowhere/a.chargeplan      | folder does not exist
          """)
  void aWrongCallEndsWithStatusTwoAndARemedy(String call, String remedy) {
    CliRun run = CliRun.of((Object[]) call.split(" ", -1));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(remedy).doesNotContain("Exception", "\tat ");
  }

  @Test
  void aSavedScenarioKeepsFilesAnswersSettingsAndLayout() throws IOException {
    Path saved = folder.resolve("city.chargeplan");
    List<Object> overrides =
        List.of(
            "--trips",
            write("t.csv", TRIPS),
            "--date-order",
            "dmy",
            "--set",
            "fleet.size=7",
            "--layout",
            "kmeans",
            "--json");

    CliRun.of(Stream.concat(Stream.of("save", "--out", saved), overrides.stream()).toArray())
        .json();
    JsonNode reopened = CliRun.of("inspect", saved, "--json").json();

    assertThat(reopened)
        .isEqualTo(
            CliRun.of(Stream.concat(Stream.of("inspect"), overrides.stream()).toArray()).json());
    assertThat(reopened.get("new_chargers").asInt()).isEqualTo(10);
    assertThat(
            CliRun.of("inspect", saved, "--json", "--layout", "none")
                .json()
                .get("new_chargers")
                .asInt())
        .isZero();
  }

  @Test
  void anOverrideStandsInForADataFileThatHasMoved() throws IOException {
    Path scenario =
        write(
            "s.chargeplan",
            "{'version':1,'data':{'depots':{'file':'gone.csv','options':{'column.lat':'up'}}}}"
                .replace('\'', '"'));

    assertThat(CliRun.of("inspect", scenario).status()).isEqualTo(2);
    assertThat(
            CliRun.of("inspect", scenario, "--depots", write("d.csv", "up,lon\n49.6,6.1\n"))
                .status())
        .isZero();
  }

  @Test
  void saveNeverReplacesAnInput() throws IOException {
    Path copy = Files.copy(Path.of("samples/luxembourg/depots.csv"), folder.resolve("depots.csv"));
    Path layout = write("layout.csv", "site,chargers\nG001,1\n");

    assertThat(CliRun.of("save", "--depots", copy, "--out", copy).status()).isEqualTo(2);
    assertThat(CliRun.of("save", "--layout", layout, "--out", layout).status()).isEqualTo(2);
    assertThat(copy).hasSameBinaryContentAs(Path.of("samples/luxembourg/depots.csv"));
  }

  @Test
  void withoutACommandTheWindowGetsTheScenarioWithItsOverrides() {
    var shown = new ArrayList<Scenario>();

    CliRun run =
        CliRun.withWindow(
            (load, file) -> shown.add(load.apply(Progress.NONE)), "--set", "fleet.size=9");

    assertThat(run.status()).isZero();
    assertThat(shown)
        .singleElement()
        .satisfies(scenario -> assertThat(scenario.fleet().size()).isEqualTo(9));
  }

  @Test
  void tooLittleMemoryEndsWithStatusOneAndARemedy() {
    CliRun run =
        CliRun.withWindow(
            (load, file) -> {
              throw new OutOfMemoryError();
            });

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("too little memory", "-Xmx").doesNotContain("\tat ");
  }

  @Test
  void jsonHasNullForWhatIsNotANumber() {
    var out = new StringWriter();

    new Terminal(new PrintWriter(out), new PrintWriter(out), false)
        .json(Map.of("ratio", List.of(Double.NaN, 0.5)));

    assertThat(out.toString()).containsIgnoringWhitespaces("[null, 0.5]");
  }

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertThat(CliRun.of("--help").out()).contains("inspect", "--chargers");
    assertThat(CliRun.of("help", "save").out())
        .isEqualTo(CliRun.of("save", "--help").out())
        .contains("--out");
    assertThat(CliRun.of("--version").out()).contains(Version.current());
  }

  @Test
  void aCommandPrintsUtf8InAnyLocaleAndLoadsNoJavaFx() throws Exception {
    Path scenario = write("s.chargeplan", "{\"version\": 1, \"name\": \"Pétange\"}");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-verbose:class",
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=US-ASCII",
                "-Duser.language=de",
                "-cp",
                System.getProperty("java.class.path"),
                "org.chargeplan.Main",
                "inspect",
                scenario.toString())
            .redirectErrorStream(true)
            .start();

    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(process.waitFor()).isZero();
    assertThat(output)
        .contains("Pétange", "17,908.0 kW", "org.chargeplan.cli.Cli")
        .doesNotContain(" javafx.");
  }

  @Test
  void anEmptyNameIsNotTakenForTheWorkingFolder() {
    for (String option : List.of("--chargers", "--events")) {
      CliRun run = CliRun.of("simulate", option, "");

      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains(option, "the name is empty");
    }
  }

  @Test
  void theNumberOfThreadsHoldsForAllWorkUntilTheCallEnds() {
    int cores = Workers.allCores().threads();
    var seen = new ArrayList<Integer>();

    CliRun.withWindow(
        (load, file) -> seen.add(Workers.allCores().threads()), "--threads", cores + 1);

    assertThat(seen).containsExactly(cores + 1);
    assertThat(Workers.allCores().threads()).isEqualTo(cores);
  }

  @Test
  void anAnswerAboutTripsReachesTheScenariosTripsWhateverElseIsNamed() throws IOException {
    write("t.csv", TRIPS);
    Path scenario = write("s.chargeplan", "{\"version\": 1, \"data\": {\"trips\": \"t.csv\"}}");
    Path depots = write("d.csv", "lat,lon,vehicles\n49.6,6.1,1\n");

    CliRun run = CliRun.of("inspect", scenario, "--depots", depots, "--date-order", "mdy");

    assertThat(run.out()).contains("2024-01-02 to 2024-02-02", "1 vehicle at 1 depot");
  }

  @Test
  void anAnswerForTheLayoutsComparedLeavesTheScenariosFilesAlone() throws IOException {
    write("d.csv", "lat,lon,vehicles\n49.6,6.1,1\n");
    Path scenario = write("s.chargeplan", "{\"version\": 1, \"data\": {\"depots\": \"d.csv\"}}");
    Path layout = write("l.csv", "site;lat;lon;chargers\nA;49,6;6,1;2\n");

    JsonNode json =
        CliRun.of(
                "compare",
                scenario,
                "--layouts",
                "none," + layout,
                "--separator",
                "semicolon",
                "--days",
                2,
                "--json")
            .json();

    assertThat(json.at("/runs/1/layout/0/chargers").asInt()).isEqualTo(2);
  }

  @Test
  void aPlanMayHaveTheNameOfAFolder() throws IOException {
    Path scenario = write("s.chargeplan", "{\"version\": 1, \"plans\": {\"docs\": []}}");

    assertThat(Path.of("docs")).isDirectory();
    assertThat(CliRun.of("inspect", scenario, "--layout", "docs").status()).isZero();
  }
}
