package org.chargeplan.desktop.search;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.chargeplan.desktop.ui.Ui;

/** The charts of the searches side by side, on one scale and above one legend. */
final class ConvergencePane extends VBox {
  private static final double HEIGHT_PX = 290;

  private final HBox row = new HBox();
  private final FlowPane legend = new FlowPane(10, 0);
  private final CheckBox closeUp = Ui.withId("close-up", new CheckBox("Close up"));
  private List<ConvergenceChart> charts = List.of();
  private List<String> keys = List.of();

  ConvergencePane(ObservableValue<List<Trace>> traces) {
    setPrefHeight(HEIGHT_PX);
    getStyleClass().add("convergence-pane");
    setVgrow(row, Priority.ALWAYS);
    row.setAlignment(Pos.CENTER);
    legend.setAlignment(Pos.CENTER);
    Ui.explained(
        closeUp,
        "Close up: shows only the values near the best, where the last steps of a search are.");
    closeUp.setMinWidth(USE_PREF_SIZE);
    closeUp.setOnAction(event -> align());
    closeUp.visibleProperty().bind(Bindings.isNotEmpty(legend.getChildren()));
    HBox.setHgrow(legend, Priority.ALWAYS);
    getChildren().addAll(row, Ui.row(legend, closeUp));
    Ui.watch(() -> show(traces.getValue()), traces);
  }

  private void show(List<Trace> traces) {
    charts = traces.stream().map(trace -> new ConvergenceChart(trace, this::align)).toList();
    charts.forEach(chart -> HBox.setHgrow(chart, Priority.ALWAYS));
    row.getChildren().setAll(charts);
    if (charts.isEmpty()) {
      row.getChildren()
          .add(Ui.hint("Every plan that a search tries is charted here, beside the baselines."));
    }
    align();
  }

  private void align() {
    DoubleSummaryStatistics all =
        charts.stream()
            .flatMapToDouble(chart -> chart.values(closeUp.isSelected()))
            .summaryStatistics();
    for (ConvergenceChart chart : charts) {
      chart.getYAxis().setTickLabelsVisible(all.getCount() > 0);
      if (all.getCount() > 0) {
        chart.showValues(all.getMin(), all.getMax());
      }
    }
    List<String> drawn = charts.stream().flatMap(ConvergenceChart::drawn).distinct().toList();
    if (!drawn.equals(keys)) {
      keys = drawn;
      legend.getChildren().setAll(drawn.stream().map(ConvergenceChart::key).toList());
    }
  }
}
