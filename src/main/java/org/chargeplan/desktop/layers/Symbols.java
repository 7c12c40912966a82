package org.chargeplan.desktop.layers;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.ArcType;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.TextAlignment;
import org.chargeplan.desktop.ui.Theme;
import org.chargeplan.scenario.sites.PlugGroup;

/** Paints the map's symbols around a point. The colours stay apart for colour-blind readers. */
public final class Symbols {
  /** Above this, a charger counts as high-power. */
  static final double HIGH_POWER_KW = 150;

  public static final double BADGE_RADIUS_PX = 10;

  private static final Font BADGE_FONT = Theme.font(FontWeight.BOLD, 11);
  private static final Font TAG_FONT = Theme.font(FontWeight.BOLD, 9);

  /** The outline of a symbol. */
  public enum Shape {
    CIRCLE(0, 0),
    SQUARE(4, 45),
    DIAMOND(4, 0),
    TRIANGLE(3, 0),
    DOWN_TRIANGLE(3, 180),
    PENTAGON(5, 0);

    private final int corners;
    private final int turnDegrees;

    Shape(int corners, int turnDegrees) {
      this.corners = corners;
      this.turnDegrees = turnDegrees;
    }

    /** Fills the shape whose corners lie at this distance from the point. */
    void fill(GraphicsContext g, Point2D at, double radiusPx, Color colour) {
      g.setFill(colour);
      if (this == CIRCLE) {
        g.fillOval(at.getX() - radiusPx, at.getY() - radiusPx, 2 * radiusPx, 2 * radiusPx);
        return;
      }
      double[] xs = new double[corners];
      double[] ys = new double[corners];
      for (int corner = 0; corner < corners; corner++) {
        double angle = Math.toRadians(turnDegrees + 360.0 * corner / corners);
        xs[corner] = at.getX() + radiusPx * Math.sin(angle);
        ys[corner] = at.getY() - radiusPx * Math.cos(angle);
      }
      g.fillPolygon(xs, ys, corners);
    }
  }

  private Symbols() {}

  public static Color planColour(Theme theme) {
    return theme.pick("#c85200", "#ff9440");
  }

  public static Color ink(Theme theme) {
    return theme.pick("#24292f", "#e6edf3");
  }

  public static Color paper(Theme theme) {
    return theme.pick("#ffffff", "#0d1117");
  }

  /** A shape with a thin rim, which keeps overlapping ones apart. */
  public static void marker(
      GraphicsContext g, Theme theme, Point2D at, Shape shape, double radiusPx, Color colour) {
    shape.fill(g, at, radiusPx + (shape == Shape.CIRCLE ? 0.8 : 1.4), paper(theme));
    shape.fill(g, at, radiusPx, colour);
  }

  public static void existing(
      GraphicsContext g, Theme theme, Point2D at, double powerKw, double sizePx) {
    if (powerKw <= PlugGroup.MAX_AC_KW) {
      marker(g, theme, at, Shape.CIRCLE, sizePx, theme.pick("#3d85bd", "#5ba7dd"));
    } else if (powerKw < HIGH_POWER_KW) {
      marker(g, theme, at, Shape.DIAMOND, 1.7 * sizePx, theme.pick("#14568f", "#9bd0f5"));
    } else {
      marker(g, theme, at, Shape.TRIANGLE, 2 * sizePx, theme.pick("#0a2f5c", "#d9efff"));
    }
  }

  static void candidate(GraphicsContext g, Theme theme, Point2D at, double sizePx) {
    ring(g, at, sizePx + 1.5, 1.5, planColour(theme));
  }

  static void excluded(GraphicsContext g, Theme theme, Point2D at) {
    for (boolean rim : List.of(true, false)) {
      g.setStroke(rim ? paper(theme) : theme.pick("#a40e26", "#ff8f8f"));
      g.setLineWidth(rim ? 4 : 2);
      g.strokeLine(at.getX() - 4, at.getY() - 4, at.getX() + 4, at.getY() + 4);
      g.strokeLine(at.getX() - 4, at.getY() + 4, at.getX() + 4, at.getY() - 4);
    }
  }

  static void depot(GraphicsContext g, Theme theme, Point2D at) {
    marker(g, theme, at, Shape.SQUARE, 6.5, ink(theme));
    Shape.SQUARE.fill(g, at, 2.2, paper(theme));
  }

  /** A number on a disc, or on another shape. */
  public static void badge(
      GraphicsContext g, Theme theme, Point2D at, Shape shape, String text, Color colour) {
    double radiusPx = (shape == Shape.CIRCLE ? 1 : 1.25) * (BADGE_RADIUS_PX - 1);
    shape.fill(g, at, radiusPx + 1.8, paper(theme));
    shape.fill(g, at, radiusPx, colour);
    write(g, text, at, BADGE_FONT, paper(theme), 2 * BADGE_RADIUS_PX - 4);
  }

  /** Text centred on a point, narrowed if it would be wider than so many pixels. */
  public static void write(
      GraphicsContext g, String text, Point2D at, Font font, Color colour, double mostPx) {
    g.setFill(colour);
    g.setFont(font);
    g.setTextAlign(TextAlignment.CENTER);
    g.setTextBaseline(VPos.CENTER);
    g.fillText(text, at.getX(), at.getY(), mostPx);
  }

  /** A chosen site under its number. Without chargers it has none, and is only a ring. */
  static void chosen(
      GraphicsContext g, Theme theme, Point2D at, int number, int chargers, Color colour) {
    if (chargers == 0) {
      marker(g, theme, at, Shape.CIRCLE, BADGE_RADIUS_PX - 2, paper(theme));
      ring(g, at, BADGE_RADIUS_PX - 3, 2, colour);
      return;
    }
    badge(g, theme, at, Shape.CIRCLE, String.valueOf(number), colour);
    if (chargers > 1) {
      tag(g, theme, at.add(11, 8), "×" + chargers, colour);
    }
  }

  /** A few small characters in a frame. */
  public static void tag(GraphicsContext g, Theme theme, Point2D at, String text, Color frame) {
    double widthPx = tagWidthPx(text);
    g.setFill(frame);
    g.fillRoundRect(at.getX() - widthPx / 2 - 1, at.getY() - 6.5, widthPx + 2, 13, 8, 8);
    g.setFill(paper(theme));
    g.fillRoundRect(at.getX() - widthPx / 2, at.getY() - 5.5, widthPx, 11, 6, 6);
    write(g, text, at, TAG_FONT, ink(theme), widthPx - 2);
  }

  public static double tagWidthPx(String text) {
    return 5 + 5.5 * text.length();
  }

  /** Ties a badge that had to move aside to the place that it stands for. */
  static void leader(GraphicsContext g, Theme theme, Point2D place, Point2D badge) {
    g.setStroke(planColour(theme));
    g.setLineWidth(2);
    g.strokeLine(place.getX(), place.getY(), badge.getX(), badge.getY());
    marker(g, theme, place, Shape.CIRCLE, 2.5, planColour(theme));
  }

  static Color unusableColour(Theme theme) {
    return theme.pick("#8c959f", "#768390");
  }

  /** An outline, struck through. */
  static void offRoad(GraphicsContext g, Theme theme, Point2D at, double radiusPx) {
    ring(g, at, radiusPx, 1.1, unusableColour(theme));
    g.strokeLine(
        at.getX() - radiusPx, at.getY() + radiusPx, at.getX() + radiusPx, at.getY() - radiusPx);
  }

  /** Strikes through a larger symbol that should be in use and cannot be. */
  static void struckOut(GraphicsContext g, Theme theme, Point2D at, double radiusPx) {
    ring(g, at, radiusPx, 1.8, theme.pick("#a40e26", "#ff8f8f"));
    double cornerPx = radiusPx / Math.sqrt(2);
    g.strokeLine(
        at.getX() - cornerPx, at.getY() + cornerPx, at.getX() + cornerPx, at.getY() - cornerPx);
  }

  /** A drawing pin stuck in a badge. */
  static void pin(GraphicsContext g, Theme theme, Point2D at) {
    g.setStroke(ink(theme));
    g.setLineWidth(1.5);
    g.strokeLine(at.getX() + 4, at.getY() - 4, at.getX() + 8, at.getY() - 8);
    marker(g, theme, at.add(8, -8), Shape.CIRCLE, 3, ink(theme));
  }

  /** A ring that is filled clockwise by the share of the time that the plugs are in use. */
  static void gauge(GraphicsContext g, Theme theme, Point2D at, double radiusPx, double share) {
    ring(g, at, radiusPx, 3, theme.pick("#00785a33", "#3fd6a844"));
    g.setStroke(theme.pick("#00785a", "#3fd6a8"));
    g.setLineCap(StrokeLineCap.BUTT);
    g.strokeArc(
        at.getX() - radiusPx,
        at.getY() - radiusPx,
        2 * radiusPx,
        2 * radiusPx,
        90,
        -360 * share,
        ArcType.OPEN);
  }

  public static void selected(GraphicsContext g, Theme theme, Point2D at, double radiusPx) {
    ring(g, at, radiusPx, 4.5, paper(theme));
    ring(g, at, radiusPx, 2.5, theme.pick("#0969da", "#79c0ff"));
  }

  public static void ring(
      GraphicsContext g, Point2D at, double radiusPx, double widthPx, Color colour) {
    g.setStroke(colour);
    g.setLineWidth(widthPx);
    g.strokeOval(at.getX() - radiusPx, at.getY() - radiusPx, 2 * radiusPx, 2 * radiusPx);
  }
}
