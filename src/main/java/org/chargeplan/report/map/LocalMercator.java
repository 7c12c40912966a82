package org.chargeplan.report.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.chargeplan.scenario.LatLon;

/**
 * Web Mercator, in metres east and south of an origin and true to scale there. Map tiles are
 * squares in it, and a region on the date line stays whole.
 */
record LocalMercator(LatLon origin) {
  private static final double MOST_LAT = 85.05;

  Point2D metres(LatLon place) {
    return new Point2D.Double(east(place.lon()), south(place.lat()));
  }

  double east(double lon) {
    return Math.IEEEremainder(lon - origin.lon(), 360) / 360 * worldM();
  }

  double south(double lat) {
    return (worldY(lat) - worldY(origin.lat())) * worldM();
  }

  /** The width of the whole world, and of the one tile at zoom 0. */
  double worldM() {
    return 360_000 * LatLon.KM_PER_DEGREE * Math.cos(Math.toRadians(limited(origin.lat())));
  }

  /** What a tile covers. Columns run on past the date line. */
  Rectangle2D tile(int zoom, int column, int row) {
    double sizeM = worldM() / (1 << zoom);
    return new Rectangle2D.Double(
        column * sizeM - (origin.lon() + 180) / 360 * worldM(),
        row * sizeM - worldY(origin.lat()) * worldM(),
        sizeM,
        sizeM);
  }

  private static double worldY(double lat) {
    return 0.5 - Math.log(Math.tan(Math.PI / 4 + Math.toRadians(limited(lat)) / 2)) / (2 * Math.PI);
  }

  private static double limited(double lat) {
    return Math.max(-MOST_LAT, Math.min(MOST_LAT, lat));
  }
}
