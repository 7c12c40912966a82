package org.chargeplan.report.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chargeplan.report.Formats;
import org.chargeplan.report.document.Typeface;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.demand.Zone;
import org.chargeplan.travel.RoadClass;
import org.chargeplan.travel.RoadLine;
import org.chargeplan.travel.RoadNetwork;

/** What lets a reader find their way on a map without tiles: roads, towns and a scale. */
record MapBackground(Graphics2D g, MapFrame frame) {
  /** Lesser roads are left out beyond this many, where they would only grey the map. */
  private static final int MOST_ROAD_LINES = 40_000;

  private static final double FINEST_STEP_PX = 1;
  private static final int MOST_TOWNS = 30;
  private static final double LONGEST_SCALE_PX = 130;

  void roads(RoadNetwork network) {
    Map<RoadClass, List<RoadLine>> byClass =
        network.lines().stream()
            .filter(
                line -> frame.shows(point(line, 0)) || frame.shows(point(line, line.size() - 1)))
            .collect(Collectors.groupingBy(RoadLine::roadClass, TreeMap::new, Collectors.toList()));
    var drawn = new ArrayDeque<RoadClass>();
    int count = 0;
    for (Map.Entry<RoadClass, List<RoadLine>> roads : byClass.entrySet()) {
      count += roads.getValue().size();
      if (drawn.isEmpty() || count <= MOST_ROAD_LINES) {
        drawn.push(roads.getKey());
      }
    }
    for (RoadClass kind : drawn) {
      var path = new Path2D.Double();
      byClass.getOrDefault(kind, List.of()).forEach(line -> trace(line, path));
      boolean major = kind.compareTo(RoadClass.SECONDARY) <= 0;
      g.setColor(new Color(major ? 0xaeb5bc : 0xd3d8dc));
      g.setStroke(Look.line(kind == RoadClass.MOTORWAY ? 1.6f : major ? 1 : 0.5f));
      g.draw(path);
    }
  }

  /** Names the largest towns, each in the first place near it that nothing has taken. */
  void towns(List<Zone> towns, List<Rectangle2D> markers) {
    var taken = new ArrayList<>(markers);
    Font font = Typeface.REGULAR.at(Look.SMALL_PX + 1);
    List<Zone> largest =
        towns.stream()
            .filter(town -> frame.shows(town.position()) && !town.name().isBlank())
            .sorted(Comparator.comparingDouble(Zone::weight).reversed())
            .limit(MOST_TOWNS)
            .toList();
    for (Zone town : largest) {
      String name = Typeface.drawable(town.name());
      Point2D at = frame.at(town.position());
      double width = font.getStringBounds(name, g.getFontRenderContext()).getWidth() + 6;
      double height = font.getSize2D() + 3;
      Stream.of(
              new Point2D.Double(-0.5, -1.3),
              new Point2D.Double(-0.5, 0.4),
              new Point2D.Double(0.15, -0.5),
              new Point2D.Double(-1.15, -0.5),
              new Point2D.Double(0.4, -0.5),
              new Point2D.Double(-0.5, -2.4),
              new Point2D.Double(-0.5, 1.5))
          .map(
              shift ->
                  new Rectangle2D.Double(
                      at.getX() + shift.getX() * width,
                      at.getY() + shift.getY() * height,
                      width,
                      height))
          .filter(box -> frame.area().contains(box) && taken.stream().noneMatch(box::intersects))
          .findFirst()
          .ifPresent(
              box -> {
                taken.add(box);
                withHalo(name, font, (float) box.getX() + 3, (float) box.getMaxY() - 3);
              });
    }
  }

  void scale() {
    double km = frame.roundKm(LONGEST_SCALE_PX);
    float x = (float) frame.area().getX() + 12;
    float y = (float) frame.area().getMaxY() - 12;
    withHalo(Formats.brief(km) + " km", Typeface.REGULAR.at(Look.TEXT_PX), x, y - 6);
    g.fill(new Rectangle2D.Double(x, y, km * frame.pxPerKm(), 2.5));
    withHalo("↑ N", Typeface.REGULAR.at(Look.TEXT_PX), x, (float) frame.area().getY() + 20);
  }

  private void withHalo(String text, Font font, float x, float y) {
    Shape outline = font.createGlyphVector(g.getFontRenderContext(), text).getOutline(x, y);
    g.setColor(PlanMap.LAND);
    g.setStroke(Look.line(3));
    g.draw(outline);
    g.setColor(Look.INK);
    // The outline rather than the text, so that the halo fits in a viewer that lacks the font.
    g.fill(outline);
  }

  private void trace(RoadLine line, Path2D path) {
    Point2D last = frame.at(point(line, 0));
    path.moveTo(last.getX(), last.getY());
    for (int index = 1; index < line.size(); index++) {
      Point2D next = frame.at(point(line, index));
      if (index == line.size() - 1 || next.distance(last) >= FINEST_STEP_PX) {
        path.lineTo(next.getX(), next.getY());
        last = next;
      }
    }
  }

  private static LatLon point(RoadLine line, int index) {
    return new LatLon(line.lat(index), line.lon(index));
  }
}
