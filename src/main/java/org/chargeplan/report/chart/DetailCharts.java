package org.chargeplan.report.chart;

import java.awt.Color;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.chargeplan.report.Formats;
import org.chargeplan.report.document.Picture;
import org.chargeplan.report.document.Typeface;
import org.chargeplan.simulation.DayLog.Charge;
import org.chargeplan.simulation.sites.Plug;
import org.chargeplan.study.day.FleetSeries;
import org.chargeplan.study.day.FleetState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Charts of one vehicle or one site on a recorded day. */
public final class DetailCharts {
  private static final double HOUR_S = 3600;
  private static final int CURVE_STEPS = 2000;
  private static final int FRAME_PX = 130;
  private static final int PLUG_PX = 24;
  private static final int MOST_PX = 2000;

  private DetailCharts() {}

  /** The state of charge, from 0 to 1, is given for any second of the day. */
  public static Picture battery(
      String title, FleetSeries day, DoubleUnaryOperator socAt, String notice) {
    return Look.picture(
        title,
        "",
        notice,
        Look.HEIGHT,
        () -> {
          var curve = new XYSeries("Battery");
          IntStream.rangeClosed(0, CURVE_STEPS)
              .mapToDouble(step -> day.startS() + (day.endS() - day.startS()) * step / CURVE_STEPS)
              .forEach(timeS -> curve.add(timeS / HOUR_S, 100 * socAt.applyAsDouble(timeS)));
          var renderer = new XYLineAndShapeRenderer(true, false);
          renderer.setSeriesPaint(0, Look.BLUE);
          renderer.setDrawSeriesLineAsPath(true);
          NumberAxis percent = Look.axis("State of charge (%)");
          percent.setRange(0, 100);
          return Look.styled(
              new XYPlot(
                  new XYSeriesCollection(curve), DayCharts.clockAxis(day), percent, renderer));
        });
  }

  /** One row for each plug of a site, with the charges on it and the queues before them. */
  public static Picture schedule(
      String title, FleetSeries day, List<Plug> plugs, List<Charge> charges, String notice) {
    return Look.picture(
        title,
        "",
        notice,
        Math.min(MOST_PX, FRAME_PX + PLUG_PX * plugs.size()),
        () -> {
          var queueing = new XYIntervalSeries(FleetState.QUEUEING.label());
          var charging = new XYIntervalSeries(FleetState.CHARGING.label());
          for (Charge charge : charges) {
            int row = plugs.indexOf(charge.plug());
            add(charging, charge.pluggedInS(), charge.unpluggedS(), row - 0.35, row + 0.15);
            if (charge.arrivedS() < charge.pluggedInS()) {
              add(queueing, charge.arrivedS(), charge.pluggedInS(), row + 0.2, row + 0.35);
            }
          }
          var data = new XYIntervalSeriesCollection();
          data.addSeries(charging);
          data.addSeries(queueing);
          XYBarRenderer renderer = Bars.flat(new XYBarRenderer(0.02));
          renderer.setUseYInterval(true);
          renderer.setSeriesPaint(0, Color.decode(FleetState.CHARGING.colour()));
          renderer.setSeriesPaint(1, Color.decode(FleetState.QUEUEING.colour()));
          var rows =
              new SymbolAxis("", plugs.stream().map(DetailCharts::name).toArray(String[]::new));
          rows.setTickLabelFont(Typeface.REGULAR.at(Look.SMALL_PX));
          rows.setGridBandsVisible(false);
          rows.setInverted(true);
          rows.setRange(-0.5, plugs.size() - 0.5);
          return Look.styled(new XYPlot(data, DayCharts.clockAxis(day), rows, renderer));
        });
  }

  private static void add(
      XYIntervalSeries series, double fromS, double toS, double top, double bottom) {
    series.add(fromS / HOUR_S, fromS / HOUR_S, toS / HOUR_S, top, top, bottom);
  }

  private static String name(Plug plug) {
    return Formats.brief(plug.bank().ratedKw()) + " kW" + (plug.bank().isNew() ? ", new" : "");
  }
}
