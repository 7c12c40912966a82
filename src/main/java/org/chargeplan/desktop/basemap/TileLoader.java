package org.chargeplan.desktop.basemap;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import org.chargeplan.desktop.map.Viewport;
import org.chargeplan.files.download.TileSource;
import org.chargeplan.files.download.TileStore;
import org.jxmapviewer.cache.LocalCache;
import org.jxmapviewer.viewer.AbstractTileFactory;
import org.jxmapviewer.viewer.Tile;
import org.jxmapviewer.viewer.TileFactoryInfo;

/** Loads one source's tiles through JXMapViewer, and keeps the latest. Used on the UI thread. */
final class TileLoader extends AbstractTileFactory {
  /** OpenStreetMap's servers are donated: two connections are what they ask of a program. */
  private static final int CONNECTIONS = 2;

  private static final long RETRY_AFTER_NS = TimeUnit.SECONDS.toNanos(30);

  /** Two screens of the largest kind, at 256 kB each. */
  private static final int MOST_KEPT = 300;

  /** The map says that tiles are missing; the library would print a stack trace for each. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("org.jxmapviewer");

  /** A tile's address. Zoom 0 is the whole world, the reverse of JXMapViewer's counting. */
  record Address(int zoom, int column, int row) {
    Address parent() {
      return new Address(zoom - 1, column / 2, row / 2);
    }
  }

  private final TileSource source;
  private final Runnable onChange;
  private final Map<Address, Tile> pending = new HashMap<>();
  private final Map<Address, Long> failedAtNs = new HashMap<>();
  private final Map<Address, BufferedImage> loaded = new LinkedHashMap<>(16, 0.75f, true);

  TileLoader(TileSource source, Path cacheFolder, Runnable onChange) {
    super(infoOf(source));
    this.source = source;
    this.onChange = onChange;
    LIBRARY_LOG.setLevel(Level.OFF);
    setThreadPoolSize(CONNECTIONS);
    setLocalCache(inPlaceOfRequests(new TileStore(source, cacheFolder, InstantSource.system())));
  }

  TileSource source() {
    return source;
  }

  Optional<BufferedImage> picture(Address address) {
    return Optional.ofNullable(loaded.get(address));
  }

  boolean hasFailed(Address address) {
    return failedAtNs.containsKey(address);
  }

  /** Starts on as many of the wanted tiles as there are free connections, so none queues unseen. */
  void request(List<Address> wanted) {
    for (Address address : wanted) {
      Long failedNs = failedAtNs.get(address);
      boolean resting = failedNs != null && System.nanoTime() - failedNs < RETRY_AFTER_NS;
      if (pending.size() < CONNECTIONS
          && !resting
          && !loaded.containsKey(address)
          && !pending.containsKey(address)) {
        Tile tile = getTile(address.column(), address.row(), source.maxZoom() - address.zoom());
        pending.put(address, tile);
        if (!tile.isLoading()) {
          Platform.runLater(this::collect);
        }
      }
    }
  }

  @Override
  protected Runnable createTileRunner(Tile tile) {
    Runnable load = super.createTileRunner(tile);
    // The library tells of success only.
    return () -> {
      load.run();
      Platform.runLater(this::collect);
    };
  }

  /** The library asks its cache first, and would itself heed no header, proxy or offline mode. */
  private static LocalCache inPlaceOfRequests(TileStore store) {
    return new LocalCache() {
      @Override
      public InputStream get(URL url) throws IOException {
        int[] at =
            Arrays.stream(url.getPath().substring(1).split("/"))
                .mapToInt(Integer::parseInt)
                .toArray();
        try {
          return new ByteArrayInputStream(store.get(at[0], at[1], at[2]));
        } catch (IOException failure) {
          // After any other exception, the library asks again at once.
          throw new FileNotFoundException(failure.getMessage());
        }
      }

      @Override
      public void put(URL url, InputStream data) {
        // The store has already kept what it may.
      }
    };
  }

  private void collect() {
    Map.copyOf(pending)
        .forEach(
            (address, tile) -> {
              if (!tile.isLoading()) {
                pending.remove(address);
                BufferedImage picture = tile.isLoaded() ? tile.getImage() : null;
                if (picture == null) {
                  failedAtNs.put(address, System.nanoTime());
                } else {
                  failedAtNs.remove(address);
                  loaded.put(address, picture);
                }
              }
            });
    loaded.keySet().stream()
        .limit(Math.max(0, loaded.size() - MOST_KEPT))
        .toList()
        .forEach(loaded::remove);
    onChange.run();
  }

  private static TileFactoryInfo infoOf(TileSource source) {
    int levels = source.maxZoom();
    return new TileFactoryInfo(
        source.name(),
        0,
        levels,
        levels,
        Viewport.TILE_PX,
        true,
        true,
        source.urlTemplate(),
        "x",
        "y",
        "z") {
      @Override
      public String getTileUrl(int x, int y, int zoom) {
        // Only a name: the store makes the request.
        return "file:/" + (levels - zoom) + "/" + x + "/" + y;
      }
    };
  }
}
