package org.chargeplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chargeplan.testing.LocalServer.content;
import static org.chargeplan.testing.LocalServer.status;
import static org.chargeplan.testing.RoadMap.at;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;
import org.chargeplan.files.Scenarios;
import org.chargeplan.files.download.Catalogue;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.UserFolders;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.testing.LocalServer;
import org.chargeplan.testing.RoadMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionCommandTest {
  private final LocalServer server = new LocalServer();
  private final String usualHome = System.getProperty("chargeplan.home");

  @TempDir Path home;

  /** A town, and a village 10 km east of it; each has a charger. */
  @BeforeEach
  void serveAnIndex() throws IOException {
    System.setProperty("chargeplan.home", home.toString());
    String charger = "amenity=charging_station capacity=2 socket:type2=2 socket:type2:output=22kW";
    RoadMap roads =
        RoadMap.town(6, 0.3, 1)
            .road("highway=residential", at(10, 0), at(10, 1))
            .point("amenity=parking name=Market", at(0.7, 0.7))
            .point(charger, at(0.5, 0.5))
            .point(charger, at(10, 0.5));
    HttpHandler huge =
        exchange -> {
          exchange.sendResponseHeaders(200, 4L << 30);
          exchange.getResponseBody().write(0);
          exchange.getResponseBody().flush();
        };
    String index =
        String.join(
            ",",
            entry("land", "Land", "", 5, server.at("/land", huge)),
            entry(
                "us/old-town", "us/old-town", "land", 1, server.at("/town", content(roads.pbf()))),
            entry(
                "lodz",
                "Województwo łódzkie<br />(Old Province)",
                "land",
                2,
                server.at("/gone", status(404))),
            entry("local", "Local", "land", 0.5, "file:/roads.pbf"));
    String features = "{'type': 'FeatureCollection', 'features': [" + index + "]}";
    Files.createDirectories(UserFolders.config());
    Files.writeString(
        Catalogue.userFile(),
        "{\"region_index\": \""
            + server.at("/index", content(features.replace('\'', '"')), content("<html>"))
            + "\"}");
  }

  @AfterEach
  void moveBack() {
    System.setProperty("chargeplan.home", usualHome);
    server.close();
  }

  private static String entry(String id, String name, String parent, double degrees, Object pbf) {
    String corners = "[W, S], [E, S], [E, N], [W, N], [W, S]";
    return String.format(
        "{'properties': {'id': '%s', 'name': '%s', 'parent': '%s', 'urls': {'pbf': '%s'}}, 'geometry': {'type': 'MultiPolygon', 'coordinates': [[[%s]]]}}",
        id,
        name,
        parent,
        pbf,
        corners
            .replace("W", Double.toString(6 - degrees))
            .replace("E", Double.toString(6 + degrees))
            .replace("S", Double.toString(49.6 - degrees))
            .replace("N", Double.toString(49.6 + degrees)));
  }

  private static Scenario opened(JsonNode result) {
    return Scenarios.open(Path.of(result.get("scenario").asText()), Progress.NONE);
  }

  @Test
  void aNameGivesAScenarioThatRuns() {
    JsonNode result = CliRun.of("download", "Old Town", "--json").json();
    Scenario scenario = opened(result);

    assertThat(scenario.name()).isEqualTo("Old Town");
    assertThat(scenario.sites()).hasSize(2);
    assertThat(scenario.depots()).hasSize(1);
    assertThat(scenario.openCandidates()).anyMatch(candidate -> candidate.name().equals("Market"));
    assertThat(
            CliRun.of("simulate", result.get("scenario").asText(), "--json")
                .json()
                .findValue("served")
                .asDouble())
        .isGreaterThan(500);
  }

  @Test
  void aPointGivesThePartOfTheSmallestRegionAroundIt() {
    Path folder = home.resolve("study");

    Scenario scenario =
        opened(
            CliRun.of("download", "--at", "49.605,6.11", "--within", "3", "--out", folder, "--json")
                .json());

    assertThat(scenario.sites()).hasSize(1);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "us-old-town_49.605_6.110_3km.osm.gz", "us-old-town_49.605_6.110_3km.chargeplan");
  }

  @Test
  void namesAreFoundWithoutAccentsAndAnOldListOutlivesABadAnswer() throws IOException {
    assertThat(CliRun.of("download", "--find", "WOJEWODZTWO").out())
        .contains("łódzkie (Old Province) (Land)");
    assertThat(CliRun.of("download", "--find", "land").out().lines()).hasSize(3);
    assertThat(server.requests()).hasSize(1);
    try (Stream<Path> copies = Files.list(UserFolders.cache().resolve("regions"))) {
      Files.setLastModifiedTime(copies.findAny().orElseThrow(), FileTime.fromMillis(1000));
    }

    assertThat(CliRun.of("download", "--find", "land").out().lines()).hasSize(3);
    assertThat(server.requests()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "land | 2 | too large for one study",
        "old | 2 | us/old-town, lodz",
        "atlantis | 2 | --at",
        "lodz | 1 | error 404",
        "--at 6.1,49.6 | 2 | latitude comes first",
        "--at 49.9,6.9 | 2 | no roads around",
        "--at 49,6,6,1 | 2 | latitude and longitude",
        "--at 49.6,6.1 --within 0 | 2 | 1 to 100 km",
        "--within 5 | 2 | needs a point"
      })
  void whatCannotBeHadIsRefusedWithItsCause(String arguments, int status, String cause) {
    CliRun run = CliRun.of((Object[]) ("download " + arguments).split(" "));

    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains(cause).doesNotContain("Exception");
  }
}
