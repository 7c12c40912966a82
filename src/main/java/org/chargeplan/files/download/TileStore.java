package org.chargeplan.files.download;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.codec.digest.DigestUtils;
import org.chargeplan.platform.KeptTiles;
import org.chargeplan.platform.KeptTiles.KeptTile;

/**
 * One source's tiles, fetched and kept on disk as OpenStreetMap's tile policy asks: for as long as
 * the server says, and then renewed by a conditional request. Safe for many threads and processes.
 */
public final class TileStore {
  /** What the policy asks for where the server states no time. */
  private static final Duration USUAL_LIFE = Duration.ofDays(7);

  private static final Duration USUAL_PAUSE = Duration.ofMinutes(1);
  private static final Set<Integer> GO_AWAY = Set.of(403, 418, 429, 503);
  private static final int MOST_BYTES = 4 << 20;
  private static final Fetcher FETCHER =
      new Fetcher(Duration.ofSeconds(10), Duration.ZERO, Network::connection);

  private final TileSource source;
  private final KeptTiles kept;
  private final InstantSource clock;
  private volatile Instant quietUntil = Instant.MIN;

  /** The folder is that of all sources. */
  public TileStore(TileSource source, Path folder, InstantSource clock) {
    this.source = source;
    this.clock = clock;
    kept =
        new KeptTiles(folder.resolve(DigestUtils.sha256Hex(source.urlTemplate()).substring(0, 16)));
  }

  /** The bytes of a tile's picture. An old one serves if it cannot be renewed. */
  public byte[] get(int zoom, int column, int row) throws IOException {
    Optional<KeptTile> old = kept.read(zoom, column, row);
    if (old.isPresent() && clock.instant().isBefore(old.get().freshUntil())) {
      return old.get().bytes();
    }
    try {
      HttpURLConnection answer = ask(URI.create(source.url(zoom, column, row)), old);
      boolean changed = answer.getResponseCode() == HttpURLConnection.HTTP_OK;
      KeptTile tile = tile(answer, changed ? Optional.empty() : old);
      // The picture that says "access blocked" comes with status 200, but may not be kept.
      if (new HttpHeaders(answer).mayBeKept()) {
        kept.write(zoom, column, row, tile);
      }
      return tile.bytes();
    } catch (IOException failure) {
      return old.orElseThrow(() -> failure).bytes();
    }
  }

  /** An answer with the picture, or with word that the old one still holds. */
  private HttpURLConnection ask(URI address, Optional<KeptTile> old) throws IOException {
    if (clock.instant().isBefore(quietUntil)) {
      throw new IOException("the server has asked for a pause");
    }
    var conditions = new HashMap<String, String>();
    conditions.put("If-None-Match", old.map(KeptTile::etag).orElse(""));
    conditions.put("If-Modified-Since", old.map(KeptTile::lastModified).orElse(""));
    conditions.values().removeIf(String::isEmpty);
    HttpURLConnection answer = FETCHER.answer(address, conditions);
    int status = answer.getResponseCode();
    if (status == HttpURLConnection.HTTP_OK || status == HttpURLConnection.HTTP_NOT_MODIFIED) {
      return answer;
    }
    if (GO_AWAY.contains(status)) {
      quietUntil = clock.instant().plus(new HttpHeaders(answer).retryAfter().orElse(USUAL_PAUSE));
    }
    answer.disconnect();
    throw new IOException("the server answered with error " + status);
  }

  private KeptTile tile(HttpURLConnection answer, Optional<KeptTile> unchanged) throws IOException {
    byte[] body;
    try (InputStream in = answer.getInputStream()) {
      body = in.readNBytes(MOST_BYTES);
    }
    var tile =
        new KeptTile(
            unchanged.map(KeptTile::bytes).orElse(body),
            source.attribution(),
            clock.instant().plus(new HttpHeaders(answer).freshFor().orElse(USUAL_LIFE)),
            Objects.requireNonNullElse(
                answer.getHeaderField("ETag"), unchanged.map(KeptTile::etag).orElse("")),
            Objects.requireNonNullElse(
                answer.getHeaderField("Last-Modified"),
                unchanged.map(KeptTile::lastModified).orElse("")));
    // A hotel's log-in page must not stand in for a tile, nor must half a picture.
    if (tile.bytes().length < answer.getContentLengthLong() || tile.picture().isEmpty()) {
      throw new IOException("the server sent no picture");
    }
    return tile;
  }
}
