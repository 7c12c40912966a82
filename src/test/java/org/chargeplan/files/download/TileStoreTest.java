package org.chargeplan.files.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.chargeplan.testing.LocalServer.content;
import static org.chargeplan.testing.LocalServer.status;

import com.sun.net.httpserver.HttpHandler;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import javax.imageio.ImageIO;
import org.chargeplan.testing.LocalServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TileStoreTest {
  private static final byte[] OLD = picture(1);
  private static final byte[] NEW = picture(2);

  private final LocalServer server = new LocalServer();
  private Instant now = Instant.parse("2026-01-01T00:00:00Z");

  @TempDir Path folder;

  @AfterEach
  void stopTheServer() {
    server.close();
  }

  private static byte[] picture(int width) {
    var bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(new BufferedImage(width, 1, BufferedImage.TYPE_INT_RGB), "png", bytes);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return bytes.toByteArray();
  }

  private static HttpHandler tile(byte[] picture, String... headers) {
    return exchange -> {
      for (String header : headers) {
        String[] parts = header.split(": ", 2);
        exchange.getResponseHeaders().add(parts[0], parts[1]);
      }
      content(picture).handle(exchange);
    };
  }

  private TileStore store(HttpHandler... answers) {
    String template = server.at("/1/0/0", answers).toString().replace("/1/0/0", "/{z}/{x}/{y}");
    return new TileStore(new TileSource("Local", template, "Us", 3), folder, () -> now);
  }

  private byte[] after(Duration wait, TileStore store) throws IOException {
    now = now.plus(wait);
    return store.get(1, 0, 0);
  }

  @Test
  void aBlockedNoticeIsGoneAsSoonAsTheBlockIs() throws IOException {
    TileStore store = store(tile(OLD, "Cache-Control: no-cache"), tile(NEW));

    assertThat(after(Duration.ZERO, store)).isEqualTo(OLD);
    assertThat(folder).isEmptyDirectory();
    assertThat(after(Duration.ZERO, store)).isEqualTo(NEW);
  }

  @Test
  void aTileLastsAsLongAsTheServerSaysAndIsThenRevalidated() throws IOException {
    TileStore store =
        store(
            tile(OLD, "Cache-Control: public, max-age=7200", "Age: 3600", "ETag: \"a\""),
            status(304, "Cache-Control", "max-age=600"),
            tile(NEW));
    after(Duration.ZERO, store);

    assertThat(after(Duration.ofMinutes(59), store)).isEqualTo(OLD);
    assertThat(server.requests()).hasSize(1);
    assertThat(after(Duration.ofMinutes(2), store)).isEqualTo(OLD);
    assertThat(after(Duration.ofMinutes(9), store)).isEqualTo(OLD);
    assertThat(after(Duration.ofMinutes(2), store)).isEqualTo(NEW);
    assertThat(server.requests())
        .extracting(request -> request.getRequestHeaders().getFirst("If-None-Match"))
        .containsExactly(null, "\"a\"", "\"a\"");
  }

  @Test
  void withoutAStatedLifeItLastsAWeekAndOutlivesTheServer() throws IOException {
    TileStore store = store(tile(OLD), status(500));
    after(Duration.ZERO, store);
    after(Duration.ofDays(6), store);

    assertThat(server.requests()).hasSize(1);
    assertThat(after(Duration.ofDays(2), store)).isEqualTo(OLD);
    assertThat(server.requests()).hasSize(2);
  }

  @Test
  void noTileIsAskedForDuringAPauseGivenInSecondsOrAsADate() throws IOException {
    String inAnHour =
        DateTimeFormatter.RFC_1123_DATE_TIME.format(
            Instant.now().plusSeconds(3600).atOffset(ZoneOffset.UTC));
    TileStore store =
        store(status(429, "Retry-After", "3600"), status(503, "Retry-After", inAnHour), tile(NEW));

    for (int refusals = 1; refusals <= 2; refusals++) {
      assertThatThrownBy(() -> after(Duration.ofMinutes(11), store)).hasMessageContaining("error");
      assertThatThrownBy(() -> after(Duration.ofMinutes(50), store)).hasMessageContaining("pause");
      assertThatThrownBy(() -> store.get(1, 1, 1)).hasMessageContaining("pause");
      assertThat(server.requests()).hasSize(refusals);
    }
    assertThat(after(Duration.ofMinutes(11), store)).isEqualTo(NEW);
  }
}
