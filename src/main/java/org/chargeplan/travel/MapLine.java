package org.chargeplan.travel;

import java.io.IOException;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.travel.cache.RoadCache;
import org.locationtech.jts.geom.Coordinate;

/** A line or a ring of a map's background. */
public final class MapLine {
  private static final double UNITS_PER_DEGREE = 1e7;

  private final MapLineKind kind;
  private final String name;
  private final boolean residential;
  private final int[] latLons;

  private MapLine(MapLineKind kind, String name, boolean residential, int[] latLons) {
    this.kind = kind;
    this.name = name;
    this.residential = residential;
    this.latLons = latLons;
  }

  /** The points have the longitude as x. */
  public static MapLine of(
      MapLineKind kind, String name, boolean residential, Coordinate[] points) {
    int[] latLons = new int[2 * points.length];
    for (int point = 0; point < points.length; point++) {
      latLons[2 * point] = (int) Math.round(points[point].y * UNITS_PER_DEGREE);
      latLons[2 * point + 1] = (int) Math.round(points[point].x * UNITS_PER_DEGREE);
    }
    return new MapLine(kind, name, residential, latLons);
  }

  static MapLine read(RoadCache.Source source) throws IOException {
    return new MapLine(
        MapLineKind.valueOf(source.text()),
        source.text(),
        source.in().readBoolean(),
        source.ints());
  }

  void write(RoadCache.Sink sink) throws IOException {
    sink.text(kind.name());
    sink.text(name);
    sink.out().writeBoolean(residential);
    sink.ints(latLons);
  }

  public MapLineKind kind() {
    return kind;
  }

  /** The mappers' own text; may be empty. */
  public String name() {
    return name;
  }

  /** Whether it is a street that people live on. */
  public boolean isResidential() {
    return residential;
  }

  /** The number of points; at least two. */
  public int size() {
    return latLons.length / 2;
  }

  public double lat(int point) {
    return latLons[2 * point] / UNITS_PER_DEGREE;
  }

  public double lon(int point) {
    return latLons[2 * point + 1] / UNITS_PER_DEGREE;
  }

  public LatLon position(int point) {
    return new LatLon(lat(point), lon(point));
  }
}
