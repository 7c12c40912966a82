package org.chargeplan.report.map;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chargeplan.platform.KeptTiles;

/**
 * Fills a frame with kept tiles of one zoom. A map with holes would mislead, so it is all or none.
 */
record TileMosaic(List<KeptTiles> servers, LocalMercator projection) {
  private static final int TILE_PX = 256;
  private static final int MOST_ZOOM = 20;

  /** From the zoom that fits the frame: the nearest first; two coarser can just be read. */
  private static final int[] ZOOM_STEPS = {0, 1, -1, -2};

  /** A tile, and the ground that it covers. */
  record Tile(Rectangle2D box, BufferedImage image, String attribution) {}

  List<Tile> covering(MapFrame frame) {
    double worldPx = projection.worldM() / frame.metresPerPx();
    int fitting = (int) Math.round(Math.log(worldPx / TILE_PX) / Math.log(2));
    return IntStream.of(ZOOM_STEPS)
        .map(step -> fitting + step)
        .filter(zoom -> zoom >= 0 && zoom <= MOST_ZOOM)
        .boxed()
        .flatMap(zoom -> servers.stream().map(kept -> covering(frame.ground(1), zoom, kept)))
        .filter(tiles -> !tiles.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private List<Tile> covering(Rectangle2D box, int zoom, KeptTiles kept) {
    Rectangle2D first = projection.tile(zoom, 0, 0);
    int left = (int) Math.floor((box.getMinX() - first.getX()) / first.getWidth());
    int right = (int) Math.floor((box.getMaxX() - first.getX()) / first.getWidth());
    int top = (int) Math.floor((box.getMinY() - first.getY()) / first.getHeight());
    int bottom = (int) Math.floor((box.getMaxY() - first.getY()) / first.getHeight());
    var tiles = new ArrayList<Tile>();
    for (int row = top; row <= bottom; row++) {
      for (int column = left; column <= right; column++) {
        Optional<KeptTiles.KeptTile> tile = kept.read(zoom, Math.floorMod(column, 1 << zoom), row);
        if (tile.isEmpty()) {
          return List.of();
        }
        tiles.add(
            new Tile(
                projection.tile(zoom, column, row),
                tile.get().picture().orElseThrow(),
                tile.get().attribution()));
      }
    }
    return tiles;
  }
}
