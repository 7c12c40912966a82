package org.chargeplan.desktop.layers;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import org.chargeplan.desktop.map.Legend;
import org.chargeplan.desktop.map.MapLayer;
import org.chargeplan.desktop.map.Plane;
import org.chargeplan.desktop.map.Viewport;
import org.chargeplan.desktop.ui.Theme;

/**
 * How densely points lie: they are counted in cells of the canvas, blurred, and shown as a tint.
 */
final class HeatLayer implements MapLayer {
  private static final int CELL_PX = 3;

  /** Three passes of a box blur are close to a Gaussian one. */
  private static final int BLUR_PASSES = 3;

  /** The blur follows the ground, so that zooming in does not break the heat into single dots. */
  private static final double BLUR_KM = 0.2;

  private static final int LEAST_BLUR_CELLS = 2;
  private static final int MOST_BLUR_CELLS = 8;
  private static final double MOST_OPACITY = 0.55;

  private final String title;
  private final boolean shownAtFirst;
  private final Function<Theme, Color> colour;
  private List<Point2D> points = List.of();

  HeatLayer(String title, boolean shownAtFirst, Function<Theme, Color> colour) {
    this.title = title;
    this.shownAtFirst = shownAtFirst;
    this.colour = colour;
  }

  /** Takes points in world coordinates. */
  void setPoints(List<Point2D> changed) {
    points = changed;
  }

  @Override
  public Plane plane() {
    return Plane.GROUND;
  }

  @Override
  public Optional<Legend> legend() {
    Legend legend =
        Legend.of(
            title,
            (g, theme) -> {
              for (int radiusPx = 9; radiusPx > 0; radiusPx -= 2) {
                Symbols.Shape.CIRCLE.fill(
                    g, Point2D.ZERO, radiusPx, colour.apply(theme).deriveColor(0, 1, 1, 0.2));
              }
            });
    return Optional.of(shownAtFirst ? legend : legend.onRequest(""));
  }

  @Override
  public void paint(GraphicsContext g, Viewport view, Theme theme) {
    int columns = (int) view.width() / CELL_PX + 1;
    int rows = (int) view.height() / CELL_PX + 1;
    float[] density = density(view, columns, rows);
    double highest =
        IntStream.range(0, density.length).mapToDouble(cell -> density[cell]).max().orElse(0);
    if (highest <= 0) {
      return;
    }
    Color tint = colour.apply(theme);
    int rgb =
        ((int) (255 * tint.getRed()) << 16)
            | ((int) (255 * tint.getGreen()) << 8)
            | (int) (255 * tint.getBlue());
    int[] pixels = new int[density.length];
    // The root keeps villages visible beside a capital.
    Arrays.setAll(
        pixels,
        cell ->
            ((int) (255 * MOST_OPACITY * Math.sqrt(Math.max(0, density[cell]) / highest)) << 24)
                | rgb);
    var image = new WritableImage(columns, rows);
    image
        .getPixelWriter()
        .setPixels(0, 0, columns, rows, PixelFormat.getIntArgbInstance(), pixels, 0, columns);
    g.drawImage(image, 0, 0, (double) columns * CELL_PX, (double) rows * CELL_PX);
  }

  private float[] density(Viewport view, int columns, int rows) {
    float[] cells = new float[columns * rows];
    double leftPx = view.x(0);
    double topPx = view.y(0);
    double worldPx = view.worldPx();
    for (Point2D point : points) {
      double column = (leftPx + point.getX() * worldPx) / CELL_PX;
      double row = (topPx + point.getY() * worldPx) / CELL_PX;
      if (column >= 0 && column < columns && row >= 0 && row < rows) {
        cells[((int) row) * columns + (int) column]++;
      }
    }
    int reach =
        (int)
            Math.max(
                LEAST_BLUR_CELLS, Math.min(MOST_BLUR_CELLS, BLUR_KM * view.pxPerKm() / CELL_PX));
    for (int pass = 0; pass < BLUR_PASSES; pass++) {
      cells = blurredAndTurned(blurredAndTurned(cells, columns, rows, reach), rows, columns, reach);
    }
    return cells;
  }

  /** Sums each row over a sliding window, and returns the rows as columns for the next pass. */
  private static float[] blurredAndTurned(float[] cells, int columns, int rows, int reach) {
    float[] turned = new float[cells.length];
    for (int row = 0; row < rows; row++) {
      double sum = 0;
      for (int column = -reach; column < columns; column++) {
        sum += column + reach < columns ? cells[row * columns + column + reach] : 0;
        sum -= column > reach ? cells[row * columns + column - reach - 1] : 0;
        if (column >= 0) {
          turned[column * rows + row] = (float) sum;
        }
      }
    }
    return turned;
  }
}
