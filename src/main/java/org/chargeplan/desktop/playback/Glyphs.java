package org.chargeplan.desktop.playback;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import javafx.geometry.Point2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.TextAlignment;
import org.chargeplan.desktop.layers.Symbols;
import org.chargeplan.desktop.ui.Theme;
import org.chargeplan.simulation.fleet.Activity;
import org.chargeplan.study.day.FleetState;

/**
 * The playback's symbols in one theme. Each state has a shape of its own, so colour is never the
 * only signal. All are painted around a point, and none changes the context's transform.
 */
final class Glyphs {
  /** The side of a plug's square, and of a place in a queue. */
  static final double CELL_PX = 9;

  private static final double BAR_PX = 14;
  private static final Font DIGITS = Theme.font(FontWeight.BOLD, 10);

  /** Corners as pairs of pixels: to the right of the heading, and along it. */
  private static final double[] ARROW = {0, 8, 5.5, -6, 0, -3, -5.5, -6};

  private static final double[] SHUTTLE = {
    0, 10, 6.5, 3.5, 6.5, -4.5, 4, -7, -4, -7, -6.5, -4.5, -6.5, 3.5
  };
  private static final double[] BOLT = {3, 8, -5.5, -1.5, -1, -1.5, -3, -8, 5.5, 2, 1, 2};
  private static final double[] HOURGLASS = {
    -4.5, 4.5, 4.5, 4.5, 1, 0, 4.5, -4.5, -4.5, -4.5, -1, 0
  };
  private static final double[] CROSS = {
    0, 2.5, 4, 6.5, 6.5, 4, 2.5, 0, 6.5, -4, 4, -6.5, 0, -2.5, -4, -6.5, -6.5, -4, -2.5, 0, -6.5, 4,
    -4, 6.5
  };
  private static final double[] HEXAGON = {0, 5, 4.3, 2.5, 4.3, -2.5, 0, -5, -4.3, -2.5, -4.3, 2.5};
  private static final double[] MOON = {
    1.5, 6, -2.5, 5.3, -5.3, 2.3, -5.5, -1.8, -3, -5, 1, -6, 4.3, -4.3, 5.8, -1.5, 2.5, -2, -0.3,
    -0.3, -0.8, 3
  };
  private static final double[] SHOULDERS = {-2, 0, 2, 0, 3.5, -5, -3.5, -5};
  private static final Route.Spot UPRIGHT = new Route.Spot(0, 0, 0, -1);

  private final Map<FleetState, Color> colours = new EnumMap<>(FleetState.class);
  private final DetailLevel detail;
  private final Color ink;
  private final Color paper;
  private final Color alarm;
  private final Color filling;
  private final Color faint;
  private final double[] xs = new double[CROSS.length / 2];
  private final double[] ys = new double[CROSS.length / 2];

  Glyphs(Theme theme, DetailLevel detail) {
    this.detail = detail;
    Arrays.stream(FleetState.values())
        .forEach(state -> colours.put(state, Color.web(state.colour())));
    ink = Symbols.ink(theme);
    paper = Symbols.paper(theme);
    faint = theme.pick("#a9b1ba", "#59636e");
    filling = paper.interpolate(colour(FleetState.CHARGING), 0.3);
    alarm = theme.pick("#cf222e", "#ff7b72");
  }

  Color colour(FleetState state) {
    return Objects.requireNonNull(colours.get(state));
  }

  /** A state's symbol as a key shows it. */
  void key(GraphicsContext g, FleetState state) {
    shape(g, 0, 0, state, UPRIGHT);
  }

  /** A vehicle on the road: its state, its heading, its riders, and its battery below it. */
  void vehicle(
      GraphicsContext g,
      double x,
      double y,
      Moment.Vehicle vehicle,
      Route.Spot heading,
      boolean low) {
    if (detail == DetailLevel.LEAST && !vehicle.needsCharger()) {
      g.setFill(colour(vehicle.state()));
      polygon(g, x, y, ARROW, heading);
      return;
    }
    if (vehicle.act().activity() == Activity.REBALANCE) {
      rimmed(g, x, y, ARROW, heading, vehicle.state());
    } else {
      shape(g, x, y, vehicle.state(), heading);
    }
    if (detail != DetailLevel.FULL) {
      return;
    }
    if (vehicle.riders() > 0) {
      g.setFill(Color.WHITE);
      g.setFont(DIGITS);
      g.setTextAlign(TextAlignment.CENTER);
      g.setTextBaseline(VPos.CENTER);
      g.fillText(String.valueOf(vehicle.riders()), x, y);
    }
    double left = x - BAR_PX / 2;
    box(g, left - 1, y + 9, BAR_PX + 2, 4, ink);
    box(g, left, y + 10, BAR_PX, 2, paper);
    box(g, left, y + 10, BAR_PX * vehicle.soc(), 2, low ? alarm : colour(FleetState.CHARGING));
  }

  /** A plug, filled from below as far as the battery on it; a free one is empty. */
  void plug(GraphicsContext g, double x, double y, double soc) {
    double inner = CELL_PX - 2;
    box(g, x - CELL_PX / 2, y - CELL_PX / 2, CELL_PX, CELL_PX, soc > 0 ? ink : faint);
    box(g, x - inner / 2, y - inner / 2, inner, inner, soc > 0 ? filling : paper);
    box(
        g,
        x - inner / 2,
        y + inner / 2 - inner * soc,
        inner,
        inner * soc,
        colour(FleetState.CHARGING));
  }

  /** Crosses out a free plug's square. */
  void broken(GraphicsContext g, double x, double y) {
    g.setStroke(alarm);
    g.setLineWidth(1.5);
    g.strokeLine(x - 3, y - 3, x + 3, y + 3);
    g.strokeLine(x - 3, y + 3, x + 3, y - 3);
  }

  void queueing(GraphicsContext g, double x, double y) {
    shape(g, x, y, FleetState.QUEUEING, UPRIGHT);
  }

  /** How many vehicles stand at one place in one state, after that state's symbol. */
  void crowd(GraphicsContext g, Point2D at, FleetState state, int count) {
    String text = String.valueOf(count);
    double widthPx = 15 + 6.0 * text.length();
    double left = at.getX() - widthPx / 2;
    g.setFill(colour(state));
    g.fillRoundRect(left - 1, at.getY() - 7, widthPx + 2, 14, 6, 6);
    g.setFill(paper);
    g.fillRoundRect(left, at.getY() - 6, widthPx, 12, 5, 5);
    shape(g, left + 6.5, at.getY(), state, UPRIGHT);
    Symbols.write(g, text, at.add(5.5, 0), DIGITS, ink, widthPx);
  }

  void waitingRider(GraphicsContext g, double x, double y) {
    if (detail != DetailLevel.LEAST) {
      rider(g, x, y, ink);
    }
  }

  /** A rider who was turned down, struck through. */
  void rejectedRider(GraphicsContext g, double x, double y) {
    rider(g, x, y, alarm);
    g.setStroke(alarm);
    g.setLineWidth(1.5);
    double reachPx = 6 * detail.scale();
    g.strokeLine(x - reachPx, y + reachPx, x + reachPx, y - reachPx);
  }

  private static void dot(GraphicsContext g, double x, double y, double radiusPx, Color colour) {
    g.setFill(colour);
    g.fillOval(x - radiusPx, y - radiusPx, 2 * radiusPx, 2 * radiusPx);
  }

  private void rider(GraphicsContext g, double x, double y, Color colour) {
    dot(g, x, y - 2.5 * detail.scale(), 2 * detail.scale(), colour);
    polygon(g, x, y, SHOULDERS, UPRIGHT);
  }

  private void shape(GraphicsContext g, double x, double y, FleetState state, Route.Spot heading) {
    switch (state) {
      case WITH_RIDERS -> rimmed(g, x, y, SHUTTLE, heading, state);
      case TO_PICKUP -> rimmed(g, x, y, ARROW, heading, state);
      case TO_CHARGER -> rimmed(g, x, y, BOLT, UPRIGHT, state);
      case QUEUEING -> rimmed(g, x, y, HOURGLASS, UPRIGHT, state);
      case STRANDED -> rimmed(g, x, y, CROSS, UPRIGHT, state);
      case CHARGING -> plug(g, x, y, 0.7);
      case FREE -> rimmed(g, x, y, HEXAGON, UPRIGHT, state);
      case OFF_DUTY -> rimmed(g, x, y, MOON, UPRIGHT, state);
    }
  }

  private void rimmed(
      GraphicsContext g,
      double x,
      double y,
      double[] corners,
      Route.Spot heading,
      FleetState state) {
    g.setFill(colour(state));
    polygon(g, x, y, corners, heading);
    g.setStroke(ink);
    g.setLineWidth(0.8 * detail.scale());
    g.strokePolygon(xs, ys, corners.length / 2);
  }

  private void polygon(
      GraphicsContext g, double x, double y, double[] corners, Route.Spot heading) {
    for (int corner = 0; corner < corners.length / 2; corner++) {
      double right = detail.scale() * corners[2 * corner];
      double ahead = detail.scale() * corners[2 * corner + 1];
      xs[corner] = x + ahead * heading.towardsX() - right * heading.towardsY();
      ys[corner] = y + ahead * heading.towardsY() + right * heading.towardsX();
    }
    g.fillPolygon(xs, ys, corners.length / 2);
  }

  private static void box(
      GraphicsContext g, double x, double y, double width, double height, Color colour) {
    g.setFill(colour);
    g.fillRect(x, y, width, height);
  }
}
