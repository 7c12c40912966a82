package org.chargeplan.desktop.basemap;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import org.chargeplan.desktop.map.Viewport;
import org.chargeplan.desktop.ui.Theme;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Located;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/**
 * A smooth shape around the trips, or else the towns and the sites, which gives a map without tiles
 * something to hold on to. It is no border.
 *
 * @param outlines in world coordinates
 */
record StudyArea(List<List<Point2D>> outlines) {
  static final StudyArea NONE = new StudyArea(List.of());

  /** Dense sites would otherwise break the area into islands. */
  private static final int MOST_SPACINGS = 100;

  /** Trips fill their city more evenly, so its shape can be finer. */
  private static final int MOST_SPACINGS_OF_TRIPS = 1000;

  /** Discs of this many times the points' spacing merge into one shape... */
  private static final double GROWTH = 1.6;

  /** ...which is then shrunk again, and so loses the notches between the discs. */
  private static final double SHRINKAGE = 1.0;

  private static final double STRAY_SHARE = 0.003;

  private static final int SEGMENTS_IN_A_QUARTER = 16;

  static StudyArea of(Inputs inputs) {
    List<LatLon> ends = StudyExtent.tripEnds(inputs.trips(), STRAY_SHARE);
    List<LatLon> towns = inputs.towns().stream().map(Located::position).toList();
    List<LatLon> sites = inputs.sites().stream().map(Located::position).toList();
    List<LatLon> spread = !towns.isEmpty() ? towns : ends.isEmpty() ? sites : ends;
    var box = new Envelope();
    spread.forEach(place -> box.expandToInclude(coordinate(place)));
    double spacing =
        Math.sqrt(
            box.getArea()
                / Math.min(
                    towns.isEmpty() && !ends.isEmpty() ? MOST_SPACINGS_OF_TRIPS : MOST_SPACINGS,
                    spread.size()));
    if (!(spacing > 0)) {
      return NONE;
    }
    // One point in each cell of a grid shapes the area as well as thousands do.
    Map<List<Long>, Coordinate> byCell =
        Stream.concat(spread.stream(), ends.isEmpty() ? sites.stream() : Stream.empty())
            .map(StudyArea::coordinate)
            .collect(
                Collectors.toMap(
                    at -> List.of(Math.round(2 * at.x / spacing), Math.round(2 * at.y / spacing)),
                    at -> at,
                    (first, later) -> first));
    Geometry points =
        new GeometryFactory()
            .createMultiPointFromCoords(byCell.values().toArray(Coordinate[]::new));
    Geometry area =
        points
            .buffer(GROWTH * spacing, SEGMENTS_IN_A_QUARTER)
            .buffer(-SHRINKAGE * spacing, SEGMENTS_IN_A_QUARTER);
    return new StudyArea(
        IntStream.range(0, area.getNumGeometries())
            .mapToObj(
                part -> ((Polygon) area.getGeometryN(part)).getExteriorRing().getCoordinates())
            .map(ring -> Stream.of(ring).map(corner -> new Point2D(corner.x, corner.y)).toList())
            .toList());
  }

  private static Coordinate coordinate(LatLon place) {
    Point2D world = Viewport.world(place);
    return new Coordinate(world.getX(), world.getY());
  }

  static Color landColour(Theme theme) {
    return theme.pick("#fafbf8", "#1c2430");
  }

  void paint(GraphicsContext g, Viewport view, Theme theme) {
    g.setFill(landColour(theme));
    for (List<Point2D> outline : outlines) {
      g.fillPolygon(
          outline.stream().mapToDouble(corner -> view.x(corner.getX())).toArray(),
          outline.stream().mapToDouble(corner -> view.y(corner.getY())).toArray(),
          outline.size());
    }
  }
}
