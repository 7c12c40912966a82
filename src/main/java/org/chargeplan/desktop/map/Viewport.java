package org.chargeplan.desktop.map;

import java.util.Collection;
import java.util.List;
import javafx.geometry.Point2D;
import org.chargeplan.scenario.LatLon;
import org.jxmapviewer.OSMTileFactoryInfo;
import org.jxmapviewer.viewer.GeoPosition;
import org.jxmapviewer.viewer.TileFactoryInfo;
import org.jxmapviewer.viewer.util.GeoUtil;

/**
 * The part of the world that a map shows, in the Web Mercator projection of its tiles.
 *
 * @param centre in world coordinates, which run from 0 to 1 eastwards and southwards
 * @param zoom as in tile addresses, but continuous: the world is 256 * 2^zoom pixels wide
 */
public record Viewport(Point2D centre, double zoom, double width, double height) {
  public static final int TILE_PX = 256;
  private static final double LEAST_ZOOM = 2;
  private static final double MOST_ZOOM = 19;

  /** Fitting a single site should still show its neighbourhood. */
  private static final double MOST_FITTED_ZOOM = 15;

  private static final double FIT_MARGIN_PX = 44;
  private static final TileFactoryInfo MERCATOR = new OSMTileFactoryInfo();
  private static final double FINEST_WORLD_PX =
      (double) TILE_PX * MERCATOR.getMapWidthInTilesAtZoom(0);

  public static Point2D world(LatLon position) {
    var pixel = GeoUtil.getBitmapCoordinate(position.lat(), position.lon(), 0, MERCATOR);
    return new Point2D(pixel.getX() / FINEST_WORLD_PX, pixel.getY() / FINEST_WORLD_PX);
  }

  /** Where a position lies on the canvas. */
  public Point2D at(LatLon position) {
    Point2D world = world(position);
    return new Point2D(x(world.getX()), y(world.getY()));
  }

  /** For layers with many points, which project them once with {@link #world}. */
  public double x(double worldX) {
    return (worldX - centre.getX()) * worldPx() + width / 2;
  }

  public double y(double worldY) {
    return (worldY - centre.getY()) * worldPx() + height / 2;
  }

  public LatLon position(Point2D onCanvas) {
    Point2D pixel = worldAt(onCanvas).multiply(FINEST_WORLD_PX);
    GeoPosition position =
        GeoUtil.getPosition(
            new java.awt.geom.Point2D.Double(pixel.getX(), pixel.getY()), 0, MERCATOR);
    return new LatLon(position.getLatitude(), Math.IEEEremainder(position.getLongitude(), 360));
  }

  /** Whether a point is on the canvas, or within a margin of it. */
  public boolean shows(Point2D point, double marginPx) {
    return Math.abs(point.getX() - width / 2) <= width / 2 + marginPx
        && Math.abs(point.getY() - height / 2) <= height / 2 + marginPx;
  }

  /** The width of the whole world at this zoom. */
  public double worldPx() {
    return TILE_PX * Math.pow(2, zoom);
  }

  /** The scale at the centre. */
  public double pxPerKm() {
    double lat = position(middle()).lat();
    return worldPx() / (360 * LatLon.KM_PER_DEGREE * Math.cos(Math.toRadians(lat)));
  }

  public Point2D middle() {
    return new Point2D(width / 2, height / 2);
  }

  Viewport centredOn(LatLon position) {
    return new Viewport(world(position), zoom, width, height);
  }

  Viewport sized(double newWidth, double newHeight) {
    return new Viewport(centre, zoom, newWidth, newHeight);
  }

  /** The view after the map was dragged by so many pixels. */
  Viewport panned(Point2D dragPx) {
    Point2D moved = centre.subtract(dragPx.multiply(1 / worldPx()));
    return new Viewport(
        new Point2D(clamp(moved.getX(), 0, 1), clamp(moved.getY(), 0, 1)), zoom, width, height);
  }

  /** Zooms in by some levels, or out, keeping one point of the canvas where it is. */
  Viewport zoomed(double levels, Point2D fixed) {
    var closer =
        new Viewport(worldAt(fixed), clamp(zoom + levels, LEAST_ZOOM, MOST_ZOOM), width, height);
    return closer.panned(fixed.subtract(middle()));
  }

  /** The closest view that shows all the positions. */
  Viewport fitted(Collection<LatLon> positions) {
    if (positions.isEmpty()) {
      return this;
    }
    List<Point2D> points = positions.stream().map(Viewport::world).toList();
    var xs = points.stream().mapToDouble(Point2D::getX).summaryStatistics();
    var ys = points.stream().mapToDouble(Point2D::getY).summaryStatistics();
    double fittingWorldPx =
        Math.min(
            Math.max(1, width - 2 * FIT_MARGIN_PX) / (xs.getMax() - xs.getMin()),
            Math.max(1, height - 2 * FIT_MARGIN_PX) / (ys.getMax() - ys.getMin()));
    return new Viewport(
        new Point2D((xs.getMin() + xs.getMax()) / 2, (ys.getMin() + ys.getMax()) / 2),
        clamp(Math.log(fittingWorldPx / TILE_PX) / Math.log(2), LEAST_ZOOM, MOST_FITTED_ZOOM),
        width,
        height);
  }

  private Point2D worldAt(Point2D onCanvas) {
    return centre.add(onCanvas.subtract(middle()).multiply(1 / worldPx()));
  }

  private static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
