package org.chargeplan.desktop.basemap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.chargeplan.desktop.map.MapLayer;
import org.chargeplan.desktop.map.Plane;
import org.chargeplan.desktop.map.Viewport;
import org.chargeplan.desktop.ui.Theme;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.demand.Zone;

/** The names of towns, largest first, each where it covers no other name and no large symbol. */
final class TownLabels implements MapLayer {
  private static final double HEIGHT_PX = 14;
  private static final double SYMBOL_PX = 16;

  /** The scale and the credits stand along the bottom. */
  private static final double FOOT_PX = 26;

  /** Air around a name, which keeps a crowded map from filling with text. */
  private static final double AIR_PX = 9;

  /** The largest towns are set in bold. */
  private static final int MAJOR_TOWNS = 4;

  /** A map is full long before this, however many zones a file has. */
  private static final int MOST_TRIED = 400;

  private static final Font MAJOR = Theme.font(FontWeight.BOLD, 12);
  private static final Font MINOR = Theme.font(FontWeight.NORMAL, 11);

  /** A name with the room that it takes on the canvas. */
  record Placed(String name, Font font, Rectangle2D box) {}

  private final Supplier<List<Zone>> towns;
  private final Supplier<List<LatLon>> symbols;
  private final Map<Font, Map<String, Double>> widthsPx = new HashMap<>();

  TownLabels(Supplier<List<Zone>> towns, Supplier<List<LatLon>> symbols) {
    this.towns = towns;
    this.symbols = symbols;
  }

  @Override
  public Plane plane() {
    return Plane.PLACES;
  }

  @Override
  public void paint(GraphicsContext g, Viewport view, Theme theme) {
    g.setTextBaseline(VPos.CENTER);
    g.setLineJoin(StrokeLineJoin.ROUND);
    g.setLineWidth(3);
    g.setStroke(theme.pick("#fafbf8e6", "#1c2430e6"));
    g.setFill(theme.pick("#3b444d", "#c3ccd6"));
    for (Placed label : place(view)) {
      double y = label.box().getMinY() + HEIGHT_PX / 2;
      g.setFont(label.font());
      g.strokeText(label.name(), label.box().getMinX(), y);
      g.fillText(label.name(), label.box().getMinX(), y);
    }
  }

  List<Placed> place(Viewport view) {
    List<Rectangle2D> covered =
        symbols.get().stream()
            .map(view::at)
            .filter(at -> view.shows(at, 0))
            .map(at -> centred(at, SYMBOL_PX, SYMBOL_PX))
            .toList();
    var canvas = new Rectangle2D(0, 0, view.width(), Math.max(0, view.height() - FOOT_PX));
    List<Zone> bySize =
        towns.get().stream()
            .filter(town -> !town.name().isBlank())
            .sorted(Comparator.comparingDouble(Zone::weight).reversed())
            .toList();
    var placed = new ArrayList<Placed>();
    int tried = 0;
    for (int rank = 0; rank < bySize.size() && tried < MOST_TRIED; rank++) {
      Zone town = bySize.get(rank);
      Point2D at = view.at(town.position());
      if (!view.shows(at, 0)) {
        continue;
      }
      tried++;
      Font font = rank < MAJOR_TOWNS ? MAJOR : MINOR;
      List<Rectangle2D> free =
          around(
                  at,
                  widthPx(town.name(), font),
                  covered.stream().anyMatch(symbol -> symbol.contains(at)))
              .filter(
                  box ->
                      canvas.contains(box)
                          && placed.stream()
                              .noneMatch(other -> withAir(other.box()).intersects(box)))
              .toList();
      // The largest town is named even if a symbol hides a letter: people find their way by it.
      Optional<Rectangle2D> lastResort = rank == 0 ? free.stream().findFirst() : Optional.empty();
      free.stream()
          .filter(box -> covered.stream().noneMatch(box::intersects))
          .findFirst()
          .or(() -> lastResort)
          .ifPresent(box -> placed.add(new Placed(town.name(), font, box)));
    }
    return placed;
  }

  /** On the point or just off it; beside it only where a symbol shows which point is meant. */
  private static Stream<Rectangle2D> around(Point2D at, double widthPx, boolean marked) {
    double abovePx = marked ? (SYMBOL_PX + HEIGHT_PX) / 2 + 3 : HEIGHT_PX / 2;
    double besidePx = marked ? (SYMBOL_PX + widthPx) / 2 + 5 : widthPx / 4;
    return Stream.of(
            at, at.add(0, -abovePx), at.add(0, abovePx), at.add(besidePx, 0), at.add(-besidePx, 0))
        .map(centre -> centred(centre, widthPx, HEIGHT_PX));
  }

  private static Rectangle2D withAir(Rectangle2D box) {
    return new Rectangle2D(
        box.getMinX() - AIR_PX,
        box.getMinY() - AIR_PX,
        box.getWidth() + 2 * AIR_PX,
        box.getHeight() + 2 * AIR_PX);
  }

  private static Rectangle2D centred(Point2D at, double widthPx, double heightPx) {
    return new Rectangle2D(at.getX() - widthPx / 2, at.getY() - heightPx / 2, widthPx, heightPx);
  }

  private double widthPx(String name, Font font) {
    return widthsPx
        .computeIfAbsent(font, any -> new HashMap<>())
        .computeIfAbsent(
            name,
            any -> {
              var text = new Text(name);
              text.setFont(font);
              return text.getLayoutBounds().getWidth();
            });
  }
}
