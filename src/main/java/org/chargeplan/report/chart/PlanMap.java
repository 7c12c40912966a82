package org.chargeplan.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.chargeplan.report.document.Picture;
import org.chargeplan.report.document.Typeface;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.DataSource;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.sites.Site;
import org.chargeplan.simulation.DayLog;
import org.chargeplan.travel.RoadNetwork;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;

/** A plan on a map that is drawn from the scenario's own data, with its sites numbered. */
public final class PlanMap {
  static final Color LAND = new Color(0xf4f6f3);
  private static final String TITLE = "Where the new chargers go";

  /** Leaves room for the summary on the first page of a report. */
  private static final int HEIGHT = 510;

  private static final int ABOVE_PX = 22;
  private static final int BELOW_PX = 58;
  private static final int MOST_TRIPS = 4000;

  /** A few far-off trips must not shrink the rest of the map. */
  private static final double FRAMED_TRIP_SHARE = 0.95;

  private static final double SPACING_PX = 2 * MapSymbol.NEW_RADIUS_PX + 2;
  private static final int MOST_SHIFTS = 60;

  private final Scenario scenario;
  private final List<LatLon> sites;
  private final List<DayLog.Ride> rides;
  private final Optional<RoadNetwork> roads;

  private PlanMap(
      Scenario scenario, List<LatLon> sites, List<DayLog.Ride> all, Optional<RoadNetwork> roads) {
    this.scenario = scenario;
    this.sites = sites;
    this.roads = roads;
    rides = Stream.concat(sample(all, true), sample(all, false)).toList();
  }

  /** Served and rejected requests are thinned apart, so that a few rejections all show. */
  private static Stream<DayLog.Ride> sample(List<DayLog.Ride> all, boolean served) {
    List<DayLog.Ride> kind = all.stream().filter(ride -> ride.served() == served).toList();
    int step = kind.size() / MOST_TRIPS + 1;
    return IntStream.iterate(0, at -> at < kind.size(), at -> at + step).mapToObj(kind::get);
  }

  /** The sites are numbered from 1, in their order. */
  public static Picture of(
      Scenario scenario, List<LatLon> sites, DayLog day, Optional<RoadNetwork> roads) {
    String caption =
        (sites.isEmpty() ? "" : "The numbers are those of the list of sites. ")
            + (day.rides().size() >= MOST_TRIPS
                ? "Where requests are many, a sample is drawn."
                : "");
    return new Picture(
        TITLE,
        caption.strip(),
        Look.WIDTH,
        HEIGHT,
        new PlanMap(scenario, sites, day.rides(), roads)::paint);
  }

  private void paint(Graphics2D g) {
    var area = new Rectangle2D.Double(0, ABOVE_PX, Look.WIDTH, HEIGHT - ABOVE_PX - BELOW_PX);
    MapFrame frame = MapFrame.around(framed(), area);
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, Look.WIDTH, HEIGHT);
    g.setColor(LAND);
    g.fill(area);
    var inside = (Graphics2D) g.create();
    inside.clip(area);
    var base = new MapBackground(inside, frame);
    roads.ifPresent(base::roads);
    var shown = new TreeMap<MapSymbol, List<Point2D>>();
    for (MapSymbol symbol :
        List.of(MapSymbol.PICKUP, MapSymbol.REJECTED, MapSymbol.EXISTING, MapSymbol.DEPOT)) {
      List<Point2D> points = places(symbol).filter(frame::shows).map(frame::at).toList();
      shown.put(symbol, points);
      symbol.draw(inside, points);
    }
    List<Point2D> markers = spread(sites.stream().map(frame::at).toList(), area);
    shown.put(MapSymbol.NEW, markers);
    base.towns(
        scenario.inputs().towns(),
        markers.stream().map(at -> MapSymbol.disc(at, SPACING_PX / 2).getBounds2D()).toList());
    base.scale();
    numbered(inside, frame, markers);
    inside.dispose();
    shown.values().removeIf(List::isEmpty);
    margins(g, shown.keySet(), (float) area.getMaxY());
  }

  private Stream<LatLon> places(MapSymbol symbol) {
    return switch (symbol) {
      case NEW -> sites.stream();
      case EXISTING -> scenario.sites().stream().map(Site::position);
      case DEPOT -> scenario.depots().stream().map(Depot::position);
      case PICKUP, REJECTED ->
          rides.stream()
              .filter(ride -> ride.served() == (symbol == MapSymbol.PICKUP))
              .map(ride -> ride.trip().origin());
    };
  }

  private List<LatLon> framed() {
    List<LatLon> fixed = Stream.concat(sites.stream(), places(MapSymbol.DEPOT)).toList();
    List<LatLon> pickups = places(MapSymbol.PICKUP).toList();
    LatLon middle = MapFrame.around(fixed, new Rectangle2D.Double()).centre();
    Stream<LatLon> near =
        pickups.stream()
            .sorted(Comparator.comparingDouble(middle::kmTo))
            .limit((long) Math.ceil(FRAMED_TRIP_SHARE * pickups.size()));
    return Stream.concat(fixed.stream(), near).toList();
  }

  /** Moves each marker that would cover an earlier one outwards along a spiral. */
  private static List<Point2D> spread(List<Point2D> wanted, Rectangle2D area) {
    var placed = new ArrayList<Point2D>();
    for (Point2D site : wanted) {
      placed.add(
          IntStream.range(0, MOST_SHIFTS)
              .<Point2D>mapToObj(
                  shift -> {
                    double radiusPx = shift == 0 ? 0 : SPACING_PX * (0.9 + shift / 20.0);
                    return new Point2D.Double(
                        site.getX() + radiusPx * Math.cos(shift),
                        site.getY() - radiusPx * Math.sin(shift));
                  })
              .filter(
                  at ->
                      area.contains(at)
                          && placed.stream().allMatch(other -> other.distance(at) >= SPACING_PX))
              .findFirst()
              .orElse(site));
    }
    return placed;
  }

  private void numbered(Graphics2D g, MapFrame frame, List<Point2D> markers) {
    g.setColor(Look.INK);
    g.setStroke(Look.line(1));
    for (int at = 0; at < markers.size(); at++) {
      g.draw(new Line2D.Double(frame.at(sites.get(at)), markers.get(at)));
    }
    MapSymbol.NEW.draw(g, markers);
    g.setColor(Color.WHITE);
    g.setFont(Typeface.BOLD.at(markers.size() < 100 ? Look.TEXT_PX : 8));
    for (int at = 0; at < markers.size(); at++) {
      Point2D marker = markers.get(at);
      TextUtils.drawAlignedString(
          String.valueOf(at + 1),
          g,
          (float) marker.getX(),
          (float) marker.getY() + 4,
          TextAnchor.BASELINE_CENTER);
    }
  }

  /** The title, the legend and the attribution. */
  private void margins(Graphics2D g, Set<MapSymbol> symbols, float bottom) {
    g.setColor(Look.INK);
    g.setFont(Typeface.BOLD.at(Look.TITLE_PX));
    g.drawString(TITLE, 0, 14);
    g.setFont(Typeface.REGULAR.at(Look.TEXT_PX));
    float x = 11;
    for (MapSymbol symbol : symbols) {
      symbol.draw(g, List.of(new Point2D.Float(x, bottom + 15)));
      x += symbol == MapSymbol.NEW ? 14 : 9;
      g.setColor(Look.INK);
      g.drawString(symbol.label(), x, bottom + 19);
      x +=
          (float) g.getFont().getStringBounds(symbol.label(), g.getFontRenderContext()).getWidth()
              + 24;
    }
    g.setColor(Look.MUTED);
    g.setFont(Typeface.REGULAR.at(Look.SMALL_PX));
    g.drawString(Typeface.drawable(attribution()), 0, bottom + 39);
    g.drawString(scenario.inputs().generatedNotice().orElse(""), 0, bottom + 52);
  }

  private String attribution() {
    DataSource chargers = scenario.inputs().sources().get(DataKind.CHARGERS);
    return (roads.isPresent()
            ? "Roads © OpenStreetMap contributors (ODbL). "
            : "Drawn by ChargePlan from the scenario's data, without a base map. ")
        + (chargers == null
            ? ""
            : "Chargers: "
                + StringUtils.abbreviate(String.valueOf(chargers.file().getFileName()), 50));
  }
}
