package org.chargeplan.report.map;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** A road, a river or the outline of an area, in the metres of {@link LocalMercator}. */
final class GroundShape {
  private final GroundStyle style;
  private final String name;
  private final float[] xy;
  private final Rectangle2D bounds;

  /** The array holds x and y of each point in turn. The name may be empty. */
  GroundShape(GroundStyle style, String name, float[] xy) {
    this.style = style;
    this.name = name;
    this.xy = xy;
    // Not empty, or a road that runs due north would intersect nothing.
    bounds = new Rectangle2D.Float(xy[0], xy[1], 1, 1);
    for (int at = 2; at < xy.length; at += 2) {
      bounds.add(xy[at], xy[at + 1]);
    }
  }

  GroundStyle style() {
    return style;
  }

  String name() {
    return name;
  }

  boolean touches(Rectangle2D box) {
    return box.intersects(bounds);
  }

  double spanM() {
    return Math.max(bounds.getWidth(), bounds.getHeight());
  }

  /** Both ends, and those points between that lie at least a step from the one kept before. */
  List<Point2D> points(double stepM) {
    var kept = new ArrayList<Point2D>();
    for (int at = 0; at < xy.length; at += 2) {
      if (at == 0
          || at == xy.length - 2
          || kept.get(kept.size() - 1).distance(xy[at], xy[at + 1]) >= stepM) {
        kept.add(new Point2D.Double(xy[at], xy[at + 1]));
      }
    }
    return kept;
  }

  double metresTo(Point2D place) {
    double least = Double.POSITIVE_INFINITY;
    for (int at = 2; at < xy.length; at += 2) {
      least =
          Math.min(
              least,
              Line2D.ptSegDist(
                  xy[at - 2], xy[at - 1], xy[at], xy[at + 1], place.getX(), place.getY()));
    }
    return least;
  }
}
