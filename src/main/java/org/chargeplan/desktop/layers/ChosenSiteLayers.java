package org.chargeplan.desktop.layers;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import org.chargeplan.desktop.map.Hit;
import org.chargeplan.desktop.map.Legend;
import org.chargeplan.desktop.map.MapLayer;
import org.chargeplan.desktop.map.MapView;
import org.chargeplan.desktop.map.Viewport;
import org.chargeplan.desktop.sites.PlannedSite;
import org.chargeplan.desktop.ui.Theme;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.fleet.Depot;

/** The sites of the plan, each under the number that the tables and the report give it. */
final class ChosenSiteLayers {
  private final MapView map;
  private final ObservableValue<List<PlannedSite>> chosen;
  private BadgeShifts shifts = new BadgeShifts(List.of(), List.of());

  ChosenSiteLayers(
      MapView map,
      ObservableValue<Map<String, PlannedSite>> sites,
      ObservableValue<List<Depot>> depots) {
    this.map = map;
    chosen =
        sites.map(
            all ->
                all.values().stream()
                    .filter(PlannedSite::hasBadge)
                    .sorted(Comparator.comparingInt(PlannedSite::number))
                    .toList());
    Ui.watch(() -> shifts = new BadgeShifts(chosen.getValue(), depots.getValue()), chosen, depots);
  }

  /** How far from its position a site's badge is drawn, in pixels. */
  Point2D shiftOf(String siteId) {
    return shifts.of(siteId, map.viewport());
  }

  /** The places that the badges cover. */
  Stream<LatLon> covered() {
    Viewport view = map.viewport();
    return chosen.getValue().stream()
        .map(site -> view.position(view.at(site.position()).add(shiftOf(site.id()))));
  }

  /** The lines from moved badges to their sites, which go under the depots. */
  MapLayer addLeaders() {
    return new MarkerLayer<PlannedSite>(
            map,
            PlannedSite::position,
            (g, theme, at, site, sizePx) ->
                Symbols.leader(g, theme, at, at.add(shiftOf(site.id()))))
        .showing(chosen, List::stream);
  }

  void addBadges(Function<PlannedSite, Hit> describe, MapLayer leaders) {
    MapLayer badges =
        new MarkerLayer<>(map, PlannedSite::position, ChosenSiteLayers::paint)
            .shiftedBy(site -> shiftOf(site.id()))
            .withLegend(
                Legend.of(
                    "New chargers",
                    key(
                        "Number",
                        (g, theme) ->
                            Symbols.chosen(
                                g, theme, Point2D.ZERO, 1, 1, Symbols.planColour(theme))),
                    new Legend.Entry(
                        "How many",
                        (g, theme) ->
                            Symbols.tag(g, theme, Point2D.ZERO, "×2", Symbols.planColour(theme))),
                    key(
                        "Pinned",
                        (g, theme) -> {
                          Symbols.chosen(g, theme, Point2D.ZERO, 1, 1, Symbols.planColour(theme));
                          Symbols.pin(g, theme, Point2D.ZERO);
                        })))
            .withHits(Symbols.BADGE_RADIUS_PX, describe)
            .showing(chosen, List::stream);
    map.onShownChanged(() -> map.setShown(leaders, map.isShown(badges)));
  }

  private static void paint(
      GraphicsContext g, Theme theme, Point2D at, PlannedSite site, double sizePx) {
    Symbols.chosen(
        g,
        theme,
        at,
        site.number(),
        site.newChargers(),
        site.offRoad() ? Symbols.unusableColour(theme) : Symbols.planColour(theme));
    if (site.offRoad()) {
      Symbols.struckOut(g, theme, at, Symbols.BADGE_RADIUS_PX + 1);
    }
    if (site.pinned() > 0) {
      Symbols.pin(g, theme, at);
    }
  }

  private static Legend.Entry key(String label, Legend.Symbol fullSize) {
    return new Legend.Entry(
        label,
        (g, theme) -> {
          g.scale(0.82, 0.82);
          fullSize.paint(g, theme);
        });
  }
}
