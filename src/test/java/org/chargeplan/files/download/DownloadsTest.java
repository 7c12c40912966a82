package org.chargeplan.files.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.chargeplan.testing.LocalServer.brokenOff;
import static org.chargeplan.testing.LocalServer.content;
import static org.chargeplan.testing.LocalServer.status;

import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.chargeplan.files.Scenarios;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.sites.Site;
import org.chargeplan.testing.LocalServer;
import org.chargeplan.testing.RoadMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DownloadsTest {
  private static final String OLD = "id,lat,lon,plugs,power_kw\nold,49.6,6.1,2,22\n";
  private static final String NEW = "id,lat,lon,plugs,power_kw\nnew,49.6,6.1,4,50\n";
  private static final Duration PATIENT = Duration.ofMinutes(1);

  private final LocalServer server = new LocalServer();
  private Fetcher fetcher = new Fetcher(PATIENT, Duration.ZERO, Network::connection);

  @TempDir Path folder;

  @BeforeEach
  void haveAGoodFile() throws IOException {
    Files.writeString(folder.resolve("sites.csv"), OLD);
  }

  @AfterEach
  void stopTheServer() {
    server.close();
  }

  private Region.Item sites(HttpHandler... answers) {
    return new Region.Item(DataKind.CHARGERS, server.at("/sites", answers), "sites.csv", "");
  }

  private Downloads.Result fetch(Region.Item... items) {
    return Downloads.fetch(
        new Region("town", "Town", List.of(items)), folder, fetcher, Progress.NONE);
  }

  private void assertRefused(String cause, Region.Item... items) {
    assertThatThrownBy(() -> fetch(items))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining(cause);
    assertNothingChanged();
  }

  private void assertNothingChanged() {
    assertThat(folder.resolve("sites.csv")).hasContent(OLD);
    assertThat(folder.toFile().list()).containsExactly("sites.csv");
  }

  @Test
  void redirectsAreFollowedAndTheScenarioUsesTheFile() {
    server.at(
        "/moved/again", status(308, "Location", server.at("/final", content(NEW)).toString()));

    Path scenarioFile = fetch(sites(status(302, "Location", "moved/again"))).scenarioFile();

    assertThat(Scenarios.open(scenarioFile, Progress.NONE).sites())
        .extracting(Site::id)
        .containsExactly("new");
    assertThat(server.requests())
        .allMatch(
            request ->
                request.getRequestHeaders().getFirst("User-Agent").startsWith("ChargePlan/"));
  }

  @Test
  void aScenarioThatThePlannerHasSavedSinceIsKept() {
    Downloads.Result first = fetch(sites(content(OLD)));
    Scenarios.save(first.scenario().with(Keys.FLEET_SIZE, 7), first.scenarioFile());

    Scenario reopened = Scenarios.open(fetch(sites(content(NEW))).scenarioFile(), Progress.NONE);

    assertThat(reopened.settings().get(Keys.FLEET_SIZE)).isEqualTo(7);
    assertThat(reopened.sites()).extracting(Site::id).containsExactly("new");
  }

  @Test
  void passingFaultsAreTriedAgain() {
    fetch(sites(status(503), brokenOff(OLD + OLD), status(429, "Retry-After", "0"), content(NEW)));

    assertThat(folder.resolve("sites.csv")).hasContent(NEW);
  }

  @Test
  void aServerThatWantsALongPauseIsNotAskedAgain() {
    assertRefused("a pause of 60 minutes", sites(status(429, "Retry-After", "3600"), content(NEW)));
    assertThat(server.requests()).hasSize(1);
  }

  @Test
  void aMissingFileIsNotAskedForAgain() {
    assertRefused("error 404", sites(status(404)));
    assertThat(server.requests()).hasSize(1);
  }

  @Test
  void aDownloadThatBreaksOffAtTheEndOfARowIsStillRefused() {
    assertRefused("broke off", sites(brokenOff(NEW)));
  }

  @Test
  void aStalledBodyTimesOut() {
    fetcher = new Fetcher(Duration.ofMillis(100), Duration.ZERO, Network::connection);

    assertRefused("stopped answering", sites(server.stalled()));
  }

  @Test
  void wrongContentNeverReplacesAGoodFile() {
    assertRefused("a web page", sites(content("<!DOCTYPE html><html><body>Sign in</body></html>")));
    assertRefused("an empty file", sites(content("")));
    assertRefused("cannot be used", sites(content("{\"error\": \"quota\"}")));
    assertRefused("what the server sent", sites(content("id,lat,lon,plugs,power_kw\n")));
  }

  @Test
  void oneBadFileKeepsAllAsTheyWere() throws IOException {
    byte[] whole = RoadMap.town(3, 0.1, 1).pbf();
    URI cutShort = server.at("/roads", content(Arrays.copyOf(whole, whole.length - 9)));

    assertRefused(
        "damaged", sites(content(NEW)), new Region.Item(DataKind.ROADS, cutShort, "roads.pbf", ""));
  }

  @Test
  void redirectsMayNotGoAstray() {
    assertRefused("without end", sites(status(302, "Location", "/sites")));
    assertRefused(
        "no web address",
        sites(status(302, "Location", folder.resolve("sites.csv").toUri().toString())));
    assertThatThrownBy(
            () -> Fetcher.redirected(URI.create("https://localhost/a"), "http://localhost/b"))
        .hasMessageContaining("insecure");
  }

  @Test
  void cancellingDoesNotWaitForASilentServer() {
    var region = new Region("town", "Town", List.of(sites(server.stalled())));
    var cancelledOnceBegun =
        new Progress() {
          volatile boolean begun;

          @Override
          public void report(String stage, double fraction) {
            begun = fraction > 0;
          }

          @Override
          public boolean isCancelled() {
            return begun;
          }
        };

    assertThatThrownBy(() -> Downloads.fetch(region, folder, fetcher, cancelledOnceBegun))
        .isInstanceOf(CancellationException.class);
    assertNothingChanged();
  }

  @Test
  void aProxyIsUsedAndGivenItsPassword() {
    try (var proxy = new LocalServer()) {
      int port =
          proxy
              .at(
                  "/sites",
                  status(407, "Proxy-Authenticate", "Basic realm=\"office\""),
                  content(NEW))
              .getPort();
      var route = new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved("127.0.0.1", port));
      var login = Optional.of(URI.create("http://user:secret@127.0.0.1:" + port));
      fetcher =
          new Fetcher(PATIENT, Duration.ZERO, address -> Network.connection(address, route, login));

      fetch(sites(status(500)));

      assertThat(server.requests()).isEmpty();
      assertThat(proxy.requests().get(1).getRequestHeaders().getFirst("Proxy-Authorization"))
          .isEqualTo("Basic dXNlcjpzZWNyZXQ=");
    }
  }
}
