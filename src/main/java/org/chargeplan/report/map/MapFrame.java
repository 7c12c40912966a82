package org.chargeplan.report.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * The part of the ground that a rectangle of a picture shows, north up.
 *
 * @param area in pixels
 * @param centre in the metres of {@link LocalMercator}
 */
record MapFrame(Rectangle2D area, Point2D centre, double metresPerPx) {
  private static final double FILLED_SHARE = 0.88;
  private static final double LEAST_SPAN_M = 1000;

  static MapFrame around(List<Point2D> places, Rectangle2D area) {
    var box = new Rectangle2D.Double(places.get(0).getX(), places.get(0).getY(), 0, 0);
    places.forEach(box::add);
    double metresPerPx =
        Math.max(
            box.getWidth() / area.getWidth(),
            Math.max(LEAST_SPAN_M, box.getHeight()) / area.getHeight());
    return new MapFrame(
        area, new Point2D.Double(box.getCenterX(), box.getCenterY()), metresPerPx / FILLED_SHARE);
  }

  Point2D at(Point2D place) {
    return new Point2D.Double(
        area.getCenterX() + (place.getX() - centre.getX()) / metresPerPx,
        area.getCenterY() + (place.getY() - centre.getY()) / metresPerPx);
  }

  /** The ground in the frame, in metres; with a factor above 1, also some around it. */
  Rectangle2D ground(double factor) {
    double wideM = factor * area.getWidth() * metresPerPx;
    double highM = factor * area.getHeight() * metresPerPx;
    return new Rectangle2D.Double(
        centre.getX() - wideM / 2, centre.getY() - highM / 2, wideM, highM);
  }

  boolean shows(Point2D place) {
    return area.contains(at(place));
  }

  /** The longest of 1, 2 or 5 times a power of ten that fits in so many pixels. */
  double roundMetres(double mostPx) {
    double mostM = mostPx * metresPerPx;
    double power = Math.pow(10, Math.floor(Math.log10(mostM)));
    return power * (mostM >= 5 * power ? 5 : mostM >= 2 * power ? 2 : 1);
  }
}
