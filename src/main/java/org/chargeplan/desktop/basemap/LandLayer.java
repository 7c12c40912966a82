package org.chargeplan.desktop.basemap;

import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import org.chargeplan.desktop.map.MapLayer;
import org.chargeplan.desktop.map.Plane;
import org.chargeplan.desktop.map.Viewport;
import org.chargeplan.desktop.ui.Theme;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.demand.Zone;

/** The ground of a map without tiles: the road file's, or else the study area and its towns. */
final class LandLayer implements MapLayer {
  private static final double LEAST_GRID_PX = 110;

  /** Towns spread their trips this far; their built-up cores are smaller. */
  private static final double CORE_SHARE = 0.8;

  private final Supplier<List<Zone>> towns;
  private final Supplier<StudyArea> area;
  private final Supplier<RoadSketch> roads;

  LandLayer(Supplier<List<Zone>> towns, Supplier<StudyArea> area, Supplier<RoadSketch> roads) {
    this.area = area;
    this.roads = roads;
    this.towns = towns;
  }

  @Override
  public Plane plane() {
    return Plane.GROUND;
  }

  @Override
  public void paint(GraphicsContext g, Viewport view, Theme theme) {
    if (roads.get().equals(RoadSketch.NONE)) {
      area.get().paint(g, view, theme);
      paintGrid(g, view, theme);
      paintTowns(g, view, theme);
    } else {
      g.setFill(StudyArea.landColour(theme));
      g.fillRect(0, 0, view.width(), view.height());
      roads.get().paint(g, view, theme);
    }
  }

  private void paintTowns(GraphicsContext g, Viewport view, Theme theme) {
    g.setFill(theme.pick("#e9ebe6", "#283140"));
    double pxPerKm = view.pxPerKm();
    for (Zone town : towns.get()) {
      Point2D at = view.at(town.position());
      double radiusPx = Math.max(2, CORE_SHARE * town.radiusKm() * pxPerKm);
      if (view.shows(at, radiusPx)) {
        g.fillOval(at.getX() - radiusPx, at.getY() - radiusPx, 2 * radiusPx, 2 * radiusPx);
      }
    }
  }

  private static void paintGrid(GraphicsContext g, Viewport view, Theme theme) {
    double stepDegrees = ScaleBar.roundedDown(2.5 * LEAST_GRID_PX * 360 / view.worldPx());
    LatLon northWest = view.position(Point2D.ZERO);
    LatLon southEast = view.position(new Point2D(view.width(), view.height()));
    g.setFill(theme.pick("#1f232812", "#e6edf30e"));
    for (long line = (long) Math.ceil(northWest.lon() / stepDegrees);
        line * stepDegrees < southEast.lon();
        line++) {
      g.fillRect(
          Math.floor(view.at(new LatLon(0, line * stepDegrees)).getX()), 0, 1, view.height());
    }
    for (long line = (long) Math.ceil(southEast.lat() / stepDegrees);
        line * stepDegrees < northWest.lat();
        line++) {
      g.fillRect(0, Math.floor(view.at(new LatLon(line * stepDegrees, 0)).getY()), view.width(), 1);
    }
  }
}
