package org.chargeplan.report.map;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.chargeplan.report.chart.Look;

/** Paints what lies under a plan: tiles, or water, roads and boundaries. */
final class GroundPainter {
  private static final double FINEST_STEP_PX = 0.8;
  private static final double SMALLEST_AREA_PX = 2;

  private GroundPainter() {}

  static void tiles(Graphics2D g, MapFrame frame, List<TileMosaic.Tile> tiles) {
    for (TileMosaic.Tile tile : tiles) {
      Point2D corner = frame.at(new Point2D.Double(tile.box().getX(), tile.box().getY()));
      // A little overlap, or viewers show hairlines between the tiles.
      double scale = (tile.box().getWidth() / frame.metresPerPx() + 0.3) / tile.image().getWidth();
      g.drawImage(
          tile.image(),
          new AffineTransform(scale, 0, 0, scale, corner.getX(), corner.getY()),
          null);
    }
  }

  static void shapes(Graphics2D g, MapFrame frame, List<GroundShape> shapes) {
    Map<GroundStyle, Path2D> lines = new EnumMap<>(GroundStyle.class);
    for (GroundShape shape : shapes) {
      GroundStyle style = shape.style();
      if (frame.metresPerPx() > style.mostMetresPerPx()) {
        continue;
      }
      if (!style.isArea()) {
        lines
            .computeIfAbsent(style, unused -> new Path2D.Float())
            .append(path(frame, shape), false);
      } else if (shape.spanM() >= SMALLEST_AREA_PX * frame.metresPerPx()) {
        g.setColor(style.colour());
        g.fill(path(frame, shape));
      }
    }
    lines.forEach(
        (style, path) -> {
          g.setColor(style.colour());
          g.setStroke(
              style.isDashed()
                  ? Look.dashes(style.widthPx(frame), 5, 2)
                  : pen(style.widthPx(frame)));
          g.draw(path);
        });
    // All surfaces after all kerbs, so that junctions are open.
    lines.forEach(
        (style, path) -> {
          if (style.isRoad() && style.widthPx(frame) >= GroundStyle.KERBED_PX) {
            g.setColor(style.surface());
            g.setStroke(pen(style.widthPx(frame) - 1.1f));
            g.draw(path);
          }
        });
  }

  private static BasicStroke pen(float widthPx) {
    return new BasicStroke(widthPx, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  private static Path2D path(MapFrame frame, GroundShape shape) {
    var path = new Path2D.Float();
    for (Point2D point : shape.points(FINEST_STEP_PX * frame.metresPerPx())) {
      Point2D at = frame.at(point);
      // Tenths of a pixel are all that can be seen, and keep the file small.
      double x = Math.rint(10 * at.getX()) / 10;
      double y = Math.rint(10 * at.getY()) / 10;
      if (path.getCurrentPoint() == null) {
        path.moveTo(x, y);
      } else {
        path.lineTo(x, y);
      }
    }
    return path;
  }
}
