package org.chargeplan.desktop.layers;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import org.chargeplan.desktop.map.Hit;
import org.chargeplan.desktop.map.Legend;
import org.chargeplan.desktop.map.MapLayer;
import org.chargeplan.desktop.map.MapView;
import org.chargeplan.desktop.map.Plane;
import org.chargeplan.desktop.map.Viewport;
import org.chargeplan.desktop.ui.Theme;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.desktop.workspace.Selected;
import org.chargeplan.report.Formats;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.simulation.DayLog;

/**
 * The mean wait for a pickup in each cell of a grid, written out and tinted. The grid gets finer
 * with each level of zoom, and stays put while the map is dragged.
 */
final class WaitLayer implements MapLayer {
  private static final double LEAST_CELL_PX = 22;

  /** The mean of fewer pickups is mostly chance. */
  private static final int LEAST_PICKUPS = 5;

  private static final Font FONT = Theme.font(FontWeight.BOLD, 10);

  /** A class of waits, from so many minutes on. Longer ones are darker, also in grey. */
  private record Band(double fromMin, String label, Color tint, Color text) {}

  private static final List<Band> BANDS =
      List.of(
          new Band(0, "Under 5", Color.web("#feebe2"), Color.BLACK),
          new Band(5, "5 to 10", Color.web("#fbb4b9"), Color.BLACK),
          new Band(10, "10 to 20", Color.web("#f768a1"), Color.BLACK),
          new Band(20, "20 or more", Color.web("#ae017e"), Color.WHITE));

  private record Cell(long column, long row) {
    static Cell of(Point2D world, double cellsAcross) {
      return new Cell((long) (world.getX() * cellsAcross), (long) (world.getY() * cellsAcross));
    }
  }

  private record Pickup(Point2D world, double waitMin) {}

  private final BooleanProperty empty = new SimpleBooleanProperty();
  private final Map<Double, Map<Cell, DoubleSummaryStatistics>> grids = new HashMap<>();
  private List<Pickup> pickups = List.of();

  WaitLayer(MapView map, ObservableValue<List<DayLog.Ride>> rides) {
    Ui.watch(
        () -> {
          pickups =
              rides.getValue().stream()
                  .filter(DayLog.Ride::served)
                  .map(
                      ride ->
                          new Pickup(
                              Viewport.world(ride.trip().origin()),
                              (ride.pickupS() - ride.trip().timeS()) / 60))
                  .toList();
          grids.clear();
          empty.set(pickups.size() < LEAST_PICKUPS);
          map.repaint(plane());
        },
        rides);
  }

  @Override
  public Plane plane() {
    return Plane.PLACES;
  }

  @Override
  public ObservableValue<Boolean> emptyProperty() {
    return empty;
  }

  @Override
  public Optional<Legend> legend() {
    List<Legend.Entry> entries =
        BANDS.stream()
            .map(
                band ->
                    new Legend.Entry(band.label(), (g, theme) -> tile(g, Point2D.ZERO, 13, band)))
            .toList();
    return Optional.of(
        new Legend("Wait for pickup, in minutes", false, entries, UsageLayers.NOTHING));
  }

  @Override
  public void paint(GraphicsContext g, Viewport view, Theme theme) {
    double across = cellsAcross(view);
    double cellPx = view.worldPx() / across;
    grid(across)
        .forEach(
            (cell, waits) -> {
              var at =
                  new Point2D(
                      view.x((cell.column() + 0.5) / across), view.y((cell.row() + 0.5) / across));
              if (view.shows(at, cellPx)) {
                // By the number as written, so that a "10" never has the tint of "5 to 10".
                long minutes = Math.round(waits.getAverage());
                Band band =
                    BANDS.stream()
                        .filter(each -> minutes >= each.fromMin())
                        .reduce((lower, higher) -> higher)
                        .orElse(BANDS.get(0));
                tile(g, at, cellPx - 1.5, band);
                Symbols.write(g, String.valueOf(minutes), at, FONT, band.text(), cellPx - 4);
              }
            });
  }

  @Override
  public Optional<Hit> hit(Viewport view, Point2D pointer) {
    LatLon position = view.position(pointer);
    double across = cellsAcross(view);
    return Optional.ofNullable(grid(across).get(Cell.of(Viewport.world(position), across)))
        .map(
            waits ->
                new Hit(
                    new Selected.Spot(position),
                    "Mean wait " + Formats.number(waits.getAverage(), 1) + " min",
                    List.of(
                        "Of "
                            + Formats.count(waits.getCount(), "pickup")
                            + "; the longest "
                            + Formats.number(waits.getMax(), 0)
                            + " min")));
  }

  private Map<Cell, DoubleSummaryStatistics> grid(double cellsAcross) {
    return grids.computeIfAbsent(
        cellsAcross,
        across -> {
          Map<Cell, DoubleSummaryStatistics> cells =
              pickups.stream()
                  .collect(
                      Collectors.groupingBy(
                          pickup -> Cell.of(pickup.world(), across),
                          HashMap::new,
                          Collectors.summarizingDouble(Pickup::waitMin)));
          cells.values().removeIf(waits -> waits.getCount() < LEAST_PICKUPS);
          return cells;
        });
  }

  /** Across the whole world; it changes at every half level of zoom. */
  private static double cellsAcross(Viewport view) {
    return Viewport.TILE_PX * Math.pow(2, Math.floor(2 * view.zoom()) / 2) / LEAST_CELL_PX;
  }

  private static void tile(GraphicsContext g, Point2D at, double sidePx, Band band) {
    g.setFill(band.tint().deriveColor(0, 1, 1, 0.88));
    g.fillRoundRect(at.getX() - sidePx / 2, at.getY() - sidePx / 2, sidePx, sidePx, 4, 4);
  }
}
