package org.chargeplan.report.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chargeplan.report.chart.Look;
import org.chargeplan.report.document.Typeface;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;

/**
 * The numbered discs of a plan's sites.
 *
 * @param sites in metres, in the order of their numbers
 * @param markers where their discs go, in pixels
 */
record SiteMarkers(MapFrame frame, List<Point2D> sites, List<Point2D> markers) {
  private static final double SPACING_PX = 2 * MapSymbol.NEW.radiusPx() + 2;
  private static final int MOST_SHIFTS = 60;

  /** Moves each marker that would cover an earlier one outwards along a spiral. */
  static SiteMarkers on(MapFrame frame, List<Point2D> sites) {
    var placed = new ArrayList<Point2D>();
    for (Point2D site : sites.stream().map(frame::at).toList()) {
      placed.add(
          IntStream.range(0, frame.area().contains(site) ? MOST_SHIFTS : 0)
              .<Point2D>mapToObj(
                  shift -> {
                    double radiusPx = shift == 0 ? 0 : SPACING_PX * (0.9 + shift / 20.0);
                    return new Point2D.Double(
                        site.getX() + radiusPx * Math.cos(shift),
                        site.getY() - radiusPx * Math.sin(shift));
                  })
              .filter(
                  at ->
                      frame.area().contains(at)
                          && placed.stream().allMatch(other -> other.distance(at) >= SPACING_PX))
              .findFirst()
              .orElse(site));
    }
    return new SiteMarkers(frame, sites, placed);
  }

  /** The depots are in pixels. */
  void draw(Graphics2D g, List<Point2D> depots) {
    double radiusPx = MapSymbol.NEW.radiusPx();
    g.setColor(Look.INK);
    g.setStroke(Look.line(1.3f));
    for (int at = 0; at < markers.size(); at++) {
      Point2D marker = markers.get(at);
      g.draw(new Line2D.Double(frame.at(sites.get(at)), marker));
      // A depot under a marker shows as a square around it.
      if (depots.stream().anyMatch(depot -> depot.distance(marker) < radiusPx)) {
        double halfPx = radiusPx + 2;
        g.draw(
            new Rectangle2D.Double(
                marker.getX() - halfPx, marker.getY() - halfPx, 2 * halfPx, 2 * halfPx));
      }
    }
    MapSymbol.NEW.draw(g, markers.stream().filter(frame.area()::contains).toList());
    g.setColor(Color.WHITE);
    g.setFont(Typeface.BOLD.at(markers.size() < 100 ? Look.TEXT_PX : 8));
    for (int at = 0; at < markers.size(); at++) {
      Point2D marker = markers.get(at);
      if (frame.area().contains(marker)) {
        TextUtils.drawAlignedString(
            String.valueOf(at + 1),
            g,
            (float) marker.getX(),
            (float) marker.getY() + 4,
            TextAnchor.BASELINE_CENTER);
      }
    }
  }
}
