package org.chargeplan.desktop.basemap;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.FillRule;
import javafx.scene.shape.StrokeLineJoin;
import org.chargeplan.desktop.map.Hit;
import org.chargeplan.desktop.map.MapLayer;
import org.chargeplan.desktop.map.MapView;
import org.chargeplan.desktop.map.Plane;
import org.chargeplan.desktop.map.Viewport;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.ui.Theme;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.desktop.workspace.Selected;
import org.chargeplan.desktop.workspace.Selection;
import org.chargeplan.scenario.LatLon;
import org.locationtech.jts.geom.Envelope;

/**
 * A map on which one of many nested areas is chosen, such as a download service's continents,
 * countries and provinces. A click takes the smallest area that is large enough to aim at, and the
 * map moves in on it, so that the next click can take one of its parts.
 */
public final class AreaPicker<T> extends StackPane {
  /** Smaller areas are neither drawn nor offered until the map has come closer. */
  private static final double LEAST_SIZE_PX = 14;

  private static final List<LatLon> INHABITED = List.of(new LatLon(-45, -130), new LatLon(65, 160));

  /** Mercator's map has no poles. */
  private static final double FURTHEST_LAT = 85;

  /** An area's outlines in world coordinates, and the box around them. */
  private record Outlined<T>(T area, Path2D shape, Envelope box) {}

  private final MapView map;
  private final Function<T, String> name;
  private final Function<T, List<List<LatLon>>> outlines;
  private final ObjectProperty<Optional<T>> chosen = new SimpleObjectProperty<>(Optional.empty());

  private final ObjectProperty<Optional<LatLon>> point =
      new SimpleObjectProperty<>(Optional.empty());
  private final DoubleProperty radiusKm = new SimpleDoubleProperty();
  private boolean movingCircle;

  /** The largest first. */
  private List<Outlined<T>> areas = List.of();

  /**
   * Builds an empty map of the world.
   *
   * @param outlines an area's closed rings
   */
  public AreaPicker(
      Workbench bench,
      BaseMap baseMap,
      Function<T, String> name,
      Function<T, List<List<LatLon>>> outlines) {
    this.name = name;
    this.outlines = outlines;
    var clicks = new Selection();
    map = Ui.withId("area-map", new MapView(bench.theme(), clicks));
    var land = new Land();
    map.addLayer(land);
    baseMap.addTiles(map, List.of(land));
    map.addLayer(new Borders());
    MapNavigation.addButtons(map, () -> map.fit(INHABITED));
    map.fit(INHABITED);
    getChildren().add(map);
    setMinSize(0, 0);
    clicks
        .itemsProperty()
        .addListener(
            (source, before, after) ->
                clicks
                    .only(Selected.Spot.class)
                    .map(Selected.Spot::position)
                    .ifPresent(this::click));
    Ui.watch(() -> map.repaint(Plane.PLACES), point, radiusKm);
    Ui.watch(this::showChosen, chosen);
  }

  public void setAreas(List<T> offered) {
    areas =
        offered.stream()
            .map(this::outlined)
            .filter(each -> !each.box().isNull())
            .sorted(Comparator.comparingDouble(each -> -each.box().getArea()))
            .toList();
    map.repaint(Plane.GROUND);
    showChosen();
  }

  /** Set by a click. Setting it from outside moves the map there too. */
  public ObjectProperty<Optional<T>> chosenProperty() {
    return chosen;
  }

  /** The last click. */
  public ObjectProperty<Optional<LatLon>> pointProperty() {
    return point;
  }

  /** Above 0, a circle is drawn around the point, and clicks move it while the map holds still. */
  public DoubleProperty radiusKmProperty() {
    return radiusKm;
  }

  private void click(LatLon position) {
    Point2D world = Viewport.world(position);
    movingCircle = radiusKm.get() > 0 && chosen.get().isPresent();
    if (!(movingCircle
        && outlined(chosen.get().orElseThrow()).shape().contains(world.getX(), world.getY()))) {
      areaAt(map.viewport(), position).ifPresent(area -> chosen.set(Optional.of(area)));
    }
    movingCircle = false;
    point.set(Optional.of(position));
  }

  private void showChosen() {
    chosen
        .get()
        .filter(area -> !movingCircle)
        .ifPresent(
            area ->
                map.fit(
                    outlines.apply(area).stream()
                        .flatMap(List::stream)
                        .map(AreaPicker::onMap)
                        .toList()));
    map.repaint(Plane.PLACES);
  }

  private Optional<T> areaAt(Viewport view, LatLon position) {
    Point2D world = Viewport.world(position);
    return offered(view)
        .filter(each -> each.shape().contains(world.getX(), world.getY()))
        .reduce((larger, smaller) -> smaller)
        .map(Outlined::area);
  }

  private Stream<Outlined<T>> offered(Viewport view) {
    Point2D centre = view.centre();
    var shown = new Envelope(centre.getX(), centre.getX(), centre.getY(), centre.getY());
    shown.expandBy(view.width() / 2 / view.worldPx(), view.height() / 2 / view.worldPx());
    return areas.stream()
        .filter(
            each ->
                each.box().intersects(shown)
                    && each.box().maxExtent() * view.worldPx() >= LEAST_SIZE_PX);
  }

  private Outlined<T> outlined(T area) {
    var shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    var box = new Envelope();
    for (List<LatLon> ring : outlines.apply(area)) {
      for (int corner = 0; corner < ring.size(); corner++) {
        Point2D world = Viewport.world(onMap(ring.get(corner)));
        box.expandToInclude(world.getX(), world.getY());
        if (corner == 0) {
          shape.moveTo(world.getX(), world.getY());
        } else {
          shape.lineTo(world.getX(), world.getY());
        }
      }
    }
    return new Outlined<>(area, shape, box);
  }

  private static LatLon onMap(LatLon position) {
    return new LatLon(
        Math.max(-FURTHEST_LAT, Math.min(FURTHEST_LAT, position.lat())), position.lon());
  }

  private static void trace(GraphicsContext g, Viewport view, Path2D shape) {
    g.beginPath();
    g.setFillRule(FillRule.EVEN_ODD);
    double[] xy = new double[6];
    for (PathIterator step = shape.getPathIterator(null); !step.isDone(); step.next()) {
      if (step.currentSegment(xy) == PathIterator.SEG_MOVETO) {
        g.moveTo(view.x(xy[0]), view.y(xy[1]));
      } else {
        g.lineTo(view.x(xy[0]), view.y(xy[1]));
      }
    }
  }

  /** Without tiles, the areas themselves make the map. */
  private final class Land implements MapLayer {
    @Override
    public Plane plane() {
      return Plane.GROUND;
    }

    @Override
    public void paint(GraphicsContext g, Viewport view, Theme theme) {
      g.setFill(StudyArea.landColour(theme));
      offered(view)
          .forEach(
              each -> {
                trace(g, view, each.shape());
                g.fill();
              });
    }
  }

  private final class Borders implements MapLayer {
    @Override
    public Plane plane() {
      return Plane.PLACES;
    }

    @Override
    public void paint(GraphicsContext g, Viewport view, Theme theme) {
      g.setLineJoin(StrokeLineJoin.ROUND);
      g.setStroke(theme.pick("#57606a70", "#9198a170"));
      offered(view)
          .forEach(
              each -> {
                trace(g, view, each.shape());
                g.stroke();
              });
      chosen
          .get()
          .ifPresent(
              area -> {
                trace(g, view, outlined(area).shape());
                g.setFill(theme.pick("#0969da28", "#79c0ff28"));
                g.fill();
                g.setStroke(theme.pick("#0969da", "#79c0ff"));
                g.setLineWidth(2.5);
                g.stroke();
              });
      point.get().ifPresent(position -> paintCircle(g, view, theme, position));
    }

    private void paintCircle(GraphicsContext g, Viewport view, Theme theme, LatLon position) {
      Point2D at = view.at(position);
      double radiusPx = at.distance(view.at(position.moved(radiusKm.get(), 0)));
      g.setStroke(theme.pick("#24292f", "#e6edf3"));
      g.setFill(g.getStroke());
      g.setLineWidth(2);
      g.strokeOval(at.getX() - radiusPx, at.getY() - radiusPx, 2 * radiusPx, 2 * radiusPx);
      g.fillOval(at.getX() - 3, at.getY() - 3, 6, 6);
    }

    @Override
    public Optional<Hit> hit(Viewport view, Point2D pointer) {
      LatLon position = view.position(pointer);
      return areaAt(view, position)
          .map(area -> new Hit(new Selected.Spot(position), name.apply(area), List.of()));
    }
  }
}
