package org.chargeplan.desktop.playback;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.StrokeLineJoin;
import org.chargeplan.desktop.layers.Symbols;
import org.chargeplan.desktop.map.Hit;
import org.chargeplan.desktop.map.MapLayer;
import org.chargeplan.desktop.map.Plane;
import org.chargeplan.desktop.map.Viewport;
import org.chargeplan.desktop.ui.Theme;
import org.chargeplan.desktop.workspace.Selected;
import org.chargeplan.desktop.workspace.Selection;
import org.chargeplan.simulation.DayLog;
import org.chargeplan.simulation.sites.Plug;
import org.chargeplan.study.day.FleetState;
import org.chargeplan.travel.Place;

/** Paints a moment of the day on the map: riders, vehicles, and the plugs of the sites in use. */
final class MotionLayer implements MapLayer {
  private static final double MARGIN_PX = 60;
  private static final double REACH_PX = 8;
  private static final int CELLS_IN_ROW = 4;

  /** A large site shows the plugs in use, and free ones only up to this many in all. */
  private static final int MOST_CELLS = 8;

  /** Cells start this far above their site, which stays free to be clicked. */
  private static final double CELLS_ABOVE_PX = 17;

  private static final double CROWD_PITCH_PX = 16;

  /** Where a vehicle was painted last, which is where the planner points at it. */
  private record Painted(Moment.Vehicle vehicle, Point2D at) {}

  private final PlaybackModel model;
  private final Selection selection;
  private final List<Painted> painted = new ArrayList<>();

  MotionLayer(PlaybackModel model, Selection selection) {
    this.model = model;
    this.selection = selection;
  }

  @Override
  public Plane plane() {
    return Plane.MOTION;
  }

  @Override
  public void paint(GraphicsContext g, Viewport view, Theme theme) {
    painted.clear();
    model.moment().ifPresent(moment -> paint(g, view, theme, moment));
  }

  @Override
  public Optional<Hit> hit(Viewport view, Point2D pointer) {
    return painted.stream()
        .filter(each -> each.at().distance(pointer) <= REACH_PX)
        .min(Comparator.comparingDouble(each -> each.at().distance(pointer)))
        .map(Painted::vehicle)
        .map(
            vehicle ->
                new Hit(
                    new Selected.Vehicle(vehicle.index()),
                    vehicle.name(),
                    List.of(vehicle.doing(), vehicle.load())));
  }

  /** Where a vehicle is on its way. */
  Point2D position(Moment.Vehicle vehicle, Viewport view) {
    return onCanvas(spot(vehicle), view);
  }

  private void paint(GraphicsContext g, Viewport view, Theme theme, Moment moment) {
    DetailLevel detail = moment.replay().detailAt(view);
    var glyphs = new Glyphs(theme, detail);
    var small = new Glyphs(theme, DetailLevel.SMALL);
    Optional<Moment.Vehicle> followed =
        selection.only(Selected.Vehicle.class).flatMap(chosen -> moment.vehicle(chosen.index()));
    followed.ifPresent(vehicle -> paintWayAhead(g, view, theme, vehicle));
    origins(moment.waiting(), view).forEach(at -> glyphs.waitingRider(g, at.getX(), at.getY()));
    origins(moment.turnedDown(), view).forEach(at -> glyphs.rejectedRider(g, at.getX(), at.getY()));
    var parked = new LinkedHashMap<Place, List<Moment.Vehicle>>();
    for (Moment.Vehicle vehicle : moment.vehicles()) {
      if (vehicle.parked()) {
        parked.computeIfAbsent(vehicle.act().to(), depot -> new ArrayList<>()).add(vehicle);
      } else if (!vehicle.isAtSite()) {
        paintVehicle(g, view, glyphs, moment, vehicle);
      }
    }
    if (detail == DetailLevel.FULL) {
      parked.forEach(
          (depot, standing) ->
              paintCrowds(g, view, small, view.at(depot.position()), CROWD_PITCH_PX, standing));
    }
    moment
        .bySite()
        .forEach(
            (site, present) -> {
              List<Plug> plugs = moment.replay().plugsAt(site);
              if (detail == DetailLevel.FULL) {
                paintSite(g, view, glyphs, plugs, moment.replay().brokenAt(site).size(), present);
              } else {
                paintCrowds(
                    g,
                    view,
                    small,
                    view.at(plugs.get(0).bank().position()),
                    -CROWD_PITCH_PX,
                    present);
              }
            });
    followed.ifPresent(vehicle -> paintFollowed(g, view, theme, moment, vehicle));
  }

  private void paintVehicle(
      GraphicsContext g, Viewport view, Glyphs glyphs, Moment moment, Moment.Vehicle vehicle) {
    Route.Spot spot = spot(vehicle);
    Point2D at = onCanvas(spot, view);
    if (view.shows(at, MARGIN_PX)) {
      glyphs.vehicle(
          g,
          at.getX(),
          at.getY(),
          vehicle,
          spot,
          vehicle.soc() < moment.replay().track(vehicle.index()).thresholdSoc());
      painted.add(new Painted(vehicle, at));
    }
  }

  /** In full at any zoom, and over everything else. */
  private void paintFollowed(
      GraphicsContext g, Viewport view, Theme theme, Moment moment, Moment.Vehicle vehicle) {
    boolean inFull = moment.replay().detailAt(view) == DetailLevel.FULL;
    if (!vehicle.isAtSite() && !(vehicle.parked() && inFull)) {
      paintVehicle(g, view, new Glyphs(theme, DetailLevel.FULL), moment, vehicle);
    }
    painted.stream()
        .filter(each -> each.vehicle().index() == vehicle.index())
        .findFirst()
        .ifPresent(
            each -> Symbols.selected(g, theme, each.at(), vehicle.isAtSite() && inFull ? 9 : 16));
  }

  /** One count for each state, stacked away from a place, which stays free to be clicked. */
  private void paintCrowds(
      GraphicsContext g,
      Viewport view,
      Glyphs glyphs,
      Point2D place,
      double pitchPx,
      List<Moment.Vehicle> present) {
    Point2D at = place;
    for (FleetState state : FleetState.values()) {
      List<Moment.Vehicle> alike = present.stream().filter(each -> each.state() == state).toList();
      if (!alike.isEmpty() && view.shows(place, MARGIN_PX)) {
        at = at.add(0, pitchPx);
        glyphs.crowd(g, at, state, alike.size());
        for (Moment.Vehicle vehicle : alike) {
          painted.add(new Painted(vehicle, at));
        }
      }
    }
  }

  /** A block of cells above the site: plugs in use, broken and free ones, and the queue on top. */
  private void paintSite(
      GraphicsContext g,
      Viewport view,
      Glyphs glyphs,
      List<Plug> plugs,
      int broken,
      List<Moment.Vehicle> present) {
    Point2D site = view.at(plugs.get(0).bank().position());
    if (!view.shows(site, MARGIN_PX)) {
      return;
    }
    List<Moment.Vehicle> charging =
        present.stream().filter(each -> each.state() == FleetState.CHARGING).toList();
    int cells = Math.max(charging.size(), Math.min(plugs.size(), MOST_CELLS));
    int columns = Math.min(cells, Math.max(CELLS_IN_ROW, (int) Math.ceil(Math.sqrt(2.0 * cells))));
    for (int cell = 0; cell < cells; cell++) {
      Point2D at = cellAt(site, cell, columns);
      glyphs.plug(g, at.getX(), at.getY(), cell < charging.size() ? charging.get(cell).soc() : 0);
      if (cell < charging.size()) {
        painted.add(new Painted(charging.get(cell), at));
      } else if (cell < charging.size() + broken) {
        glyphs.broken(g, at.getX(), at.getY());
      }
    }
    int cell = (cells + columns - 1) / columns * columns;
    for (Moment.Vehicle vehicle : present) {
      if (vehicle.state() == FleetState.QUEUEING) {
        Point2D at = cellAt(site, cell++, columns);
        glyphs.queueing(g, at.getX(), at.getY());
        painted.add(new Painted(vehicle, at));
      }
    }
  }

  /** The rest of a vehicle's way to its next stop. */
  private void paintWayAhead(
      GraphicsContext g, Viewport view, Theme theme, Moment.Vehicle vehicle) {
    g.beginPath();
    model.route(vehicle.act()).trace(g, view, vehicle.share());
    g.setStroke(theme.pick("#0969da", "#79c0ff"));
    g.setLineWidth(3);
    g.setLineJoin(StrokeLineJoin.ROUND);
    g.stroke();
  }

  private Route.Spot spot(Moment.Vehicle vehicle) {
    return model.route(vehicle.act()).at(vehicle.share());
  }

  private static Stream<Point2D> origins(List<DayLog.Ride> rides, Viewport view) {
    return rides.stream()
        .map(ride -> view.at(ride.trip().origin()))
        .filter(at -> view.shows(at, MARGIN_PX));
  }

  private static Point2D onCanvas(Route.Spot spot, Viewport view) {
    return new Point2D(view.x(spot.x()), view.y(spot.y()));
  }

  private static Point2D cellAt(Point2D site, int cell, int columns) {
    double pitchPx = Glyphs.CELL_PX + 1;
    int row = cell / columns;
    // On half pixels, so that a cell's edges fall on whole ones.
    return new Point2D(
        Math.floor(site.getX() + (cell % columns - (columns - 1) / 2.0) * pitchPx) + 0.5,
        Math.floor(site.getY() - CELLS_ABOVE_PX - row * pitchPx) + 0.5);
  }
}
