package org.chargeplan.desktop.layers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.chargeplan.desktop.map.Viewport;
import org.chargeplan.scenario.Located;

/**
 * Moves the numbered badges of chosen sites aside, as little as it takes for each to cover neither
 * a depot nor another badge. Only the zoom matters, so badges hold still while the map is dragged.
 */
final class BadgeShifts {
  private static final double FROM_BADGE_PX = 2 * Symbols.BADGE_RADIUS_PX + 1;
  private static final double FROM_DEPOT_PX = Symbols.BADGE_RADIUS_PX + 7;

  /** Further out, a badge would seem to belong to another place; it then stays where it is. */
  private static final List<Integer> DISTANCES_PX = List.of(9, 18, 28, 40);

  /** Clockwise from north. Playback draws a site's plugs above it, so that side comes last. */
  private static final List<Integer> BEARINGS = List.of(90, 270, 135, 225, 180, 45, 315, 0);

  private static final List<Point2D> TRIED =
      Stream.concat(
              Stream.of(Point2D.ZERO),
              DISTANCES_PX.stream()
                  .flatMap(
                      px ->
                          BEARINGS.stream()
                              .map(Math::toRadians)
                              .map(turn -> new Point2D(px * Math.sin(turn), -px * Math.cos(turn)))))
          .toList();

  private final List<? extends Located> sites;
  private final List<? extends Located> depots;
  private final Map<String, Point2D> shifts = new HashMap<>();
  private double forWorldPx;

  BadgeShifts(List<? extends Located> sites, List<? extends Located> depots) {
    this.sites = sites;
    this.depots = depots;
  }

  /** In pixels; nothing for a site without a badge. */
  Point2D of(String siteId, Viewport view) {
    if (view.worldPx() != forWorldPx) {
      forWorldPx = view.worldPx();
      arrange();
    }
    return shifts.getOrDefault(siteId, Point2D.ZERO);
  }

  private void arrange() {
    List<Point2D> squares = depots.stream().map(this::pixel).toList();
    var badges = new ArrayList<Point2D>();
    for (Located site : sites) {
      Point2D own = pixel(site);
      Point2D shift =
          TRIED.stream()
              .filter(
                  each ->
                      isClear(own.add(each), squares, FROM_DEPOT_PX)
                          && isClear(own.add(each), badges, FROM_BADGE_PX))
              .findFirst()
              .orElse(Point2D.ZERO);
      shifts.put(site.id(), shift);
      badges.add(own.add(shift));
    }
  }

  private Point2D pixel(Located place) {
    return Viewport.world(place.position()).multiply(forWorldPx);
  }

  private static boolean isClear(Point2D at, List<Point2D> others, double byPx) {
    return others.stream().allMatch(other -> other.distance(at) >= byPx);
  }
}
