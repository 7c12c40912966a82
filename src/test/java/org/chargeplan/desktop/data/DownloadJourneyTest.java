package org.chargeplan.desktop.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import org.chargeplan.desktop.SmallSample;
import org.chargeplan.desktop.WindowJourney;
import org.chargeplan.files.download.Catalogue;
import org.chargeplan.files.download.Downloads;
import org.chargeplan.platform.UserFolders;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.sites.Site;
import org.chargeplan.testing.LocalServer;
import org.chargeplan.testing.RoadMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DownloadJourneyTest extends WindowJourney {
  private static final String HOME = "chargeplan.home";
  private static final String CHARGERS =
      "id,lat,lon,plugs,power_kw\na,49.61,6.13,2,22\nb,49.50,5.98,1,50\n";

  private final LocalServer server = new LocalServer();
  private final Optional<String> usualHome = Optional.ofNullable(System.getProperty(HOME));

  @BeforeEach
  void useFoldersOfItsOwn() {
    System.setProperty(HOME, folder.toString());
    open(SmallSample.scenario());
  }

  @AfterEach
  void restore() {
    server.close();
    usualHome.ifPresentOrElse(
        home -> System.setProperty(HOME, home), () -> System.clearProperty(HOME));
  }

  @Test
  void oneButtonSwitchesTheSampleToTheDownloadedData() throws IOException {
    serve(LocalServer.content(CHARGERS));

    click("#download-sample");
    waitUntil(() -> !bench.workspace().scenario().inputs().generatedSites());

    assertThat(scenario().sites()).extracting(Site::id).containsExactly("a", "b");
    assertThat(Downloads.switchedSample()).isPresent();
    assertThat(shows("#download-sample")).isFalse();
  }

  @Test
  void aCancelledDownloadAndAnErrorPageChangeNothing() throws IOException {
    Scenario before = scenario();
    serve(server.stalled(), LocalServer.content("<html>Try later</html>"));

    click("#download-sample");
    waitUntil(() -> !server.requests().isEmpty());
    clickWhileBusy("#download-progress .cancel");
    settle();
    assertThat(shows("#notice")).isFalse();

    click("#download-sample");
    settle();

    assertThat(textOf("#notice")).contains("The download failed");
    assertThat(scenario()).isSameAs(before);
    assertThat(Downloads.switchedSample()).isEmpty();
  }

  @Test
  void aRegionIsFoundByNameAndItsRoadFileAloneGivesAStudy() throws IOException {
    String index =
        """
        {"type": "FeatureCollection", "features": [{
          "properties": {"id": "old-town", "name": "Old Town", "urls": {"pbf": "%s"}},
          "geometry": {"type": "MultiPolygon", "coordinates": [[[[5, 49], [7, 49], [7, 50], [5, 50], [5, 49]]]]}}]}
        """
            .formatted(server.at("/town", LocalServer.content(RoadMap.town(6, 0.3, 1).pbf())));
    Files.createDirectories(UserFolders.config());
    Files.writeString(
        Catalogue.userFile(),
        "{\"region_index\": \"" + server.at("/index", LocalServer.content(index)) + "\"}");
    click("#step-data");
    click("#download-region");
    enter("#region-search", "nowhere");
    assertThat(textOf("#regions")).contains("No region has this name");
    assertThat(find("#download-extract").isDisabled()).isTrue();

    enter("#region-search", "old");
    click("#download-extract");

    assertThat(textOf("#guide #checklist"))
        .contains("Trips: generated from the map", "Roads: your own")
        .doesNotContain("Depots: still");
    assertThat(scenario().name()).isEqualTo("Old Town");
  }

  /** Points the catalogue's Luxembourg at the test's server. */
  private void serve(HttpHandler... inTurn) throws IOException {
    Files.createDirectories(UserFolders.config());
    Files.writeString(
        Catalogue.userFile(),
        """
        {"regions": [{"id": "luxembourg", "name": "Luxembourg",
          "files": {"chargers": {"url": "%s", "file": "chargers.csv"}}}]}
        """
            .formatted(server.at("/chargers", inTurn)));
  }
}
