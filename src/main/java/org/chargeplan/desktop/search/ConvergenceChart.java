package org.chargeplan.desktop.search;

import java.util.List;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.geometry.Side;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.report.Formats;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.siting.search.ConvergencePoint;

/** Each layout that the search has tried, the best so far, and the k-means line. */
final class ConvergenceChart extends LineChart<Number, Number> {
  private static final double HEIGHT_PX = 170;
  private static final int LEAST_TICKS = 3;

  /** A dot is a node. Beyond this many they are a smear, and the oldest make way. */
  private static final int MOST_DOTS = 1500;

  private final XYChart.Series<Number, Number> tried = series("Layout tried");
  private final XYChart.Series<Number, Number> best = series("Best so far");
  private final XYChart.Series<Number, Number> kmeans = series("k-means");

  ConvergenceChart(ObservableList<ConvergencePoint> evaluations, Supplier<Settings> settings) {
    super(axis(), axis());
    setId("convergence");
    setAnimated(false);
    setLegendSide(Side.RIGHT);
    setAxisSortingPolicy(SortingPolicy.NONE);
    setVerticalGridLinesVisible(false);
    setMinHeight(HEIGHT_PX);
    setPrefHeight(HEIGHT_PX);
    getData().addAll(List.of(tried, best, kmeans));
    // JavaFX goes on drawing the last line of a series that has been emptied.
    getData()
        .forEach(
            each -> each.getNode().visibleProperty().bind(Bindings.isNotEmpty(each.getData())));
    showUpTo(0);
    getYAxis().tickLabelsVisibleProperty().bind(Bindings.isNotEmpty(evaluations));
    getXAxis().setLabel("Layouts tried, on the search's own days");
    evaluations.addListener(
        (ListChangeListener<ConvergencePoint>)
            change -> {
              while (change.next()) {
                if (change.wasRemoved()) {
                  getData().forEach(each -> each.getData().clear());
                }
                change.getAddedSubList().forEach(evaluation -> add(evaluation, settings.get()));
              }
            });
  }

  private void add(ConvergencePoint evaluation, Settings settings) {
    int number = evaluation.number();
    if (tried.getData().isEmpty()) {

      getYAxis()
          .setLabel(
              switch (settings.get(Keys.OBJECTIVE)) {
                case IDLE -> "Minutes lost a day";
                case SERVED -> "Riders a day";
                case COST -> settings.get(Keys.CURRENCY) + " a year";
              });
    }
    tried.getData().add(new XYChart.Data<>(number, evaluation.value()));
    if (tried.getData().size() > MOST_DOTS) {
      tried.getData().remove(0);
    }
    showUpTo(number);
    extend(best, number, evaluation.bestValue());
    extend(kmeans, number, evaluation.kmeansValue());
  }

  /** Left to itself, the axis would count half layouts. */
  private void showUpTo(int count) {
    double step = Math.pow(10, Math.floor(Math.log10(Math.max(1, count / 2.0))));
    var axis = (NumberAxis) getXAxis();
    axis.setAutoRanging(false);
    axis.setTickUnit(step);
    axis.setUpperBound(step * Math.max(LEAST_TICKS, Math.floor(count / step) + 1));
  }

  /** Draws a line in steps, with two points for each level however long it lasts. */
  private static void extend(XYChart.Series<Number, Number> line, int number, double value) {
    List<XYChart.Data<Number, Number>> points = line.getData();
    if (!points.isEmpty()) {
      XYChart.Data<Number, Number> last = points.get(points.size() - 1);
      last.setXValue(number);
      if (last.getYValue().doubleValue() == value) {
        return;
      }
    }
    points.addAll(List.of(new XYChart.Data<>(number, value), new XYChart.Data<>(number, value)));
  }

  private static XYChart.Series<Number, Number> series(String name) {
    return new XYChart.Series<>(name, FXCollections.observableArrayList());
  }

  private static NumberAxis axis() {
    var axis = new NumberAxis();
    axis.setForceZeroInRange(false);
    axis.setMinorTickVisible(false);
    axis.setTickLabelFormatter(Ui.converter(value -> Formats.brief(value.doubleValue())));
    return axis;
  }
}
