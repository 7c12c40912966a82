package org.chargeplan.desktop.basemap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineJoin;
import org.chargeplan.desktop.map.Viewport;
import org.chargeplan.desktop.ui.Theme;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.demand.Zone;
import org.chargeplan.travel.MapFeatures;
import org.chargeplan.travel.MapLine;
import org.chargeplan.travel.MapLineKind;
import org.chargeplan.travel.PlaceName;
import org.locationtech.jts.geom.Envelope;

/**
 * The roads of a road file with its water, woods, borders and place names, projected once so that
 * they can be drawn on every frame of a pan.
 */
final class RoadSketch {
  static final RoadSketch NONE = new RoadSketch(List.of(), List.of());

  /** Lesser classes of road are left out of a view that would hold more lines than this. */
  private static final int MOST_LINES = 16_000;

  /** Of each kind that is no road, a view shows only the largest. */
  private static final int MOST_OF_A_KIND = 1200;

  /** The software renderer slows down on one long path. */
  private static final int LINES_IN_A_PATH = 40;

  /** Bends smaller than this cannot be seen. */
  private static final double LEAST_STEP_PX = 2;

  /** The points of one line in world coordinates, x and y by turns, and the box around them. */
  private static final class Line {
    private final double[] xy;
    private final Envelope box = new Envelope();

    Line(MapLine line) {
      xy = new double[2 * line.size()];
      for (int point = 0; point < line.size(); point++) {
        Point2D world = Viewport.world(line.position(point));
        xy[2 * point] = world.getX();
        xy[2 * point + 1] = world.getY();
        box.expandToInclude(world.getX(), world.getY());
      }
    }
  }

  /** The most important kind first, and within each the largest line. */
  private final Map<MapLineKind, List<Line>> lines = new TreeMap<>(Comparator.reverseOrder());

  private final List<Zone> places;
  private final Envelope roadsBox = new Envelope();

  private RoadSketch(List<MapLine> all, List<PlaceName> names) {
    for (MapLine line : all) {
      lines.computeIfAbsent(line.kind(), kind -> new ArrayList<>()).add(new Line(line));
      for (int point = 0; line.kind().isRoad() && point < line.size(); point++) {
        roadsBox.expandToInclude(line.lon(point), line.lat(point));
      }
    }
    lines
        .values()
        .forEach(ofKind -> ofKind.sort(Comparator.comparingDouble(line -> -line.box.maxExtent())));
    places =
        IntStream.range(0, names.size())
            .mapToObj(
                rank -> new Zone("", names.get(rank).name(), names.get(rank).position(), -rank, 0))
            .toList();
  }

  static RoadSketch of(MapFeatures features) {
    return new RoadSketch(features.lines(), features.places());
  }

  /** Of the box around the roads; none without roads. */
  List<LatLon> corners() {
    return StudyExtent.corners(roadsBox);
  }

  /** The named places, weighted by their prominence. */
  List<Zone> places() {
    return places;
  }

  void paint(GraphicsContext g, Viewport view, Theme theme) {
    double worldPx = view.worldPx();
    var area =
        new Envelope(
            -view.x(0) / worldPx,
            (view.width() - view.x(0)) / worldPx,
            -view.y(0) / worldPx,
            (view.height() - view.y(0)) / worldPx);
    var shown = new TreeMap<MapLineKind, List<Line>>();
    int roads = 0;
    for (Map.Entry<MapLineKind, List<Line>> entry : lines.entrySet()) {
      Stream<Line> inView = entry.getValue().stream().filter(line -> line.box.intersects(area));
      if (entry.getKey().isRoad()) {
        List<Line> ofClass = inView.toList();
        roads += ofClass.size();
        if (roads <= MOST_LINES || shown.isEmpty()) {
          shown.put(entry.getKey(), ofClass);
        }
      } else {
        shown.put(
            entry.getKey(),
            inView
                .takeWhile(line -> line.box.maxExtent() * worldPx >= 2 * LEAST_STEP_PX)
                .limit(MOST_OF_A_KIND)
                .toList());
      }
    }
    double boldness = Math.max(0.7, Math.min(2.5, (view.zoom() - 9) / 3.5));
    g.setLineJoin(StrokeLineJoin.BEVEL);
    shown.forEach(
        (kind, inView) -> {
          style(g, theme, kind, boldness);
          // Rings that overlap in one path may cut holes into each other.
          int inAPath = kind.isArea() ? 1 : LINES_IN_A_PATH;
          for (int first = 0; first < inView.size(); first += inAPath) {
            g.beginPath();
            inView
                .subList(first, Math.min(inView.size(), first + inAPath))
                .forEach(line -> trace(g, line.xy, view.x(0), view.y(0), worldPx));
            if (kind.isArea()) {
              g.fill();
            } else {
              g.stroke();
            }
          }
        });
  }

  private static void trace(
      GraphicsContext g, double[] xy, double leftPx, double topPx, double worldPx) {
    int last = 0;
    g.moveTo(leftPx + xy[0] * worldPx, topPx + xy[1] * worldPx);
    for (int at = 2; at < xy.length; at += 2) {
      double stepPx = (Math.abs(xy[at] - xy[last]) + Math.abs(xy[at + 1] - xy[last + 1])) * worldPx;
      if (stepPx >= LEAST_STEP_PX || at == xy.length - 2) {
        g.lineTo(leftPx + xy[at] * worldPx, topPx + xy[at + 1] * worldPx);
        last = at;
      }
    }
  }

  private static void style(GraphicsContext g, Theme theme, MapLineKind kind, double boldness) {
    g.setLineWidth(
        boldness
            * switch (kind) {
              case MOTORWAY -> 2.4;
              case PRIMARY -> 1.9;
              case SECONDARY, BOUNDARY, COAST -> 1.4;
              case MINOR, RAIL -> 0.6;
              default -> 0.9;
            });
    Color colour =
        switch (kind) {
          case GREEN -> theme.pick("#e8f0e3", "#1b2a29");
          case WATER -> theme.pick("#cfe2ee", "#17304a");
          case ISLAND -> StudyArea.landColour(theme);
          case RIVER, COAST -> theme.pick("#b4d2e6", "#224566");
          case BOUNDARY -> theme.pick("#c2b2cc", "#5a4e6b");
          case MOTORWAY -> theme.pick("#8d979f", "#6b7888");
          case PRIMARY, SECONDARY, RAIL -> theme.pick("#a9b1b6", "#525e6d");
          case STREET, MINOR -> theme.pick("#c3c9cb", "#394350");
        };
    g.setStroke(colour);
    g.setFill(colour);
  }
}
