package org.chargeplan.report.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.chargeplan.evaluation.Interval;
import org.chargeplan.report.document.Picture;
import org.chargeplan.report.document.Typeface;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.Range;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.jspecify.annotations.Nullable;

/** A chart of lines and points, with an interval on each point that has one. */
public final class Lines {
  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final List<Series> series = new ArrayList<>();
  private final List<Upright> uprights = new ArrayList<>();
  private boolean fromZero = true;

  /** The part that a series plays. Each differs from the others in more than its colour. */
  public enum Style {
    MAIN,
    /** The second of two things measured. */
    OTHER,
    /** A line without points. */
    TREND,
    /** Many small points. */
    CLOUD,
    /** What the rest is set against. */
    BASELINE,
    /** Further lines to compare with. */
    DASH_DOTTED,
    DOTTED,
    /** Single points: the one chosen, and its alternatives. */
    CHOSEN,
    SQUARE,
    TRIANGLE,
    DIAMOND,
    /** Points of the published study, which stand for the first two. */
    PUBLISHED_MAIN,
    PUBLISHED_OTHER
  }

  /** A value at a position along the bottom axis. */
  public record Point(double x, Interval y) {
    public Point(double x, double y) {
      this(x, new Interval(y, y, y));
    }
  }

  private record Series(String name, Style style, List<Point> points) {}

  private record Upright(String name, double x) {}

  private record Pen(Color colour, @Nullable Stroke line, @Nullable Shape mark, boolean filled) {}

  public Lines(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  public <T> Lines add(String name, Style style, List<T> items, Function<T, Point> point) {
    series.add(new Series(name, style, items.stream().map(point).toList()));
    return this;
  }

  /** Adds a level line across what has been added so far. */
  public Lines level(String name, Style style, double y) {
    var xs =
        series.stream()
            .flatMap(each -> each.points().stream())
            .mapToDouble(Point::x)
            .summaryStatistics();
    return add(name, style, List.of(xs.getMin(), xs.getMax()), x -> new Point(x, y));
  }

  /** Marks a position along the bottom axis with a named line. */
  public Lines upright(String name, double x) {
    uprights.add(new Upright(name, x));
    return this;
  }

  /** Lets the vertical axis start near the least value, for differences that are small. */
  public Lines closeUp() {
    fromZero = false;
    return this;
  }

  public Picture picture(String caption, String notice) {
    return Look.picture(title, caption, notice, Look.HEIGHT, this::plot);
  }

  private XYPlot plot() {
    var data = new YIntervalSeriesCollection();
    var renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setCapLength(0);
    renderer.setErrorStroke(Look.line(1.5f));
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(new Line2D.Double(-11, 0, 11, 0));
    for (Series each : series) {
      var values = new YIntervalSeries(each.name());
      each.points()
          .forEach(
              point -> values.add(point.x(), point.y().mean(), point.y().low(), point.y().high()));
      int index = data.getSeriesCount();
      data.addSeries(values);
      Pen pen = pen(each.style());
      renderer.setSeriesPaint(index, pen.colour());
      renderer.setSeriesStroke(index, pen.line());
      renderer.setSeriesLinesVisible(index, pen.line() != null);
      renderer.setSeriesShape(index, pen.mark());
      renderer.setSeriesShapesVisible(index, pen.mark() != null);
      renderer.setSeriesShapesFilled(index, pen.filled());
      renderer.setSeriesOutlineStroke(index, Look.line(1.5f));
    }
    NumberAxis x = Look.axis(xLabel);
    x.setAutoRangeIncludesZero(false);
    x.setAutoRangeMinimumSize(1e-3);
    x.setLowerMargin(0.02);
    x.setUpperMargin(0.02);
    if (series.stream()
        .flatMap(each -> each.points().stream())
        .allMatch(point -> point.x() % 1 == 0)) {
      x.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    }
    NumberAxis y = Look.axis(yLabel);
    y.setAutoRangeIncludesZero(fromZero);
    y.setAutoRangeMinimumSize(1);
    XYPlot plot = Look.styled(new XYPlot(data, x, y, renderer));
    for (Upright upright : uprights) {
      plot.addDomainMarker(marker(upright));
      x.setRange(Range.expand(Range.expandToInclude(x.getRange(), upright.x()), 0.04, 0.02));
    }
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    return plot;
  }

  /** Made only when the chart is drawn: the font cannot be loaded once the program is stopping. */
  private static ValueMarker marker(Upright upright) {
    var marker = new ValueMarker(upright.x(), Look.MUTED, Look.dashes(1, 4, 3));
    marker.setLabel(upright.name());
    marker.setLabelFont(Typeface.REGULAR.at(Look.TEXT_PX));
    marker.setLabelPaint(Look.MUTED);
    marker.setLabelBackgroundColor(Color.WHITE);
    marker.setLabelAnchor(RectangleAnchor.TOP_LEFT);
    marker.setLabelTextAnchor(TextAnchor.TOP_RIGHT);
    return marker;
  }

  private static Pen pen(Style style) {
    return switch (style) {
      case MAIN -> new Pen(Look.BLUE, Look.line(2), dot(2.5), true);
      case OTHER -> new Pen(Look.ORANGE, Look.line(2), ShapeUtils.createDiamond(3.5f), true);
      case TREND -> new Pen(Look.BLUE, Look.line(2), null, true);
      case CLOUD -> new Pen(Look.GREY, null, dot(1.2), true);
      case BASELINE -> new Pen(Look.ORANGE, Look.dashes(1.5f, 6, 3), null, true);
      case DASH_DOTTED -> new Pen(Look.INK, Look.dashes(1.5f, 9, 3, 2, 3), null, true);
      case DOTTED -> new Pen(Look.INK, Look.dashes(1.5f, 2, 3), null, true);
      case CHOSEN -> new Pen(Look.ORANGE, null, dot(6), true);
      case SQUARE -> new Pen(Look.INK, null, new Rectangle2D.Double(-4, -4, 8, 8), false);
      case TRIANGLE -> new Pen(Look.INK, null, ShapeUtils.createUpTriangle(5), false);
      case DIAMOND -> new Pen(Look.INK, null, ShapeUtils.createDiamond(5.5f), false);
      case PUBLISHED_MAIN -> new Pen(Look.BLUE, null, dot(5), false);
      case PUBLISHED_OTHER -> new Pen(Look.ORANGE, null, ShapeUtils.createDiamond(6.5f), false);
    };
  }

  private static Shape dot(double radiusPx) {
    return new Ellipse2D.Double(-radiusPx, -radiusPx, 2 * radiusPx, 2 * radiusPx);
  }
}
