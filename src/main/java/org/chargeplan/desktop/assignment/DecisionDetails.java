package org.chargeplan.desktop.assignment;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.HPos;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.chargeplan.desktop.map.Legend;
import org.chargeplan.desktop.map.LegendView;
import org.chargeplan.desktop.ui.Theme;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.report.Formats;

/** What assigning the vehicles together gains at this decision time, and on what. */
final class DecisionDetails extends VBox {
  private final AssignmentModel model;
  private final ObservableValue<Theme> theme;

  DecisionDetails(AssignmentModel model, ObservableValue<Theme> theme) {
    super(8);
    this.model = model;
    this.theme = theme;
    setId("decision-details");
    Ui.watch(this::refresh, model.stateProperty(), theme);
  }

  private void refresh() {
    Optional<ChargingDecision> shown =
        model.decision().filter(decision -> !decision.rows().isEmpty());
    Ui.show(this, shown.isPresent());
    shown.ifPresent(
        decision -> {
          getChildren().setAll(Ui.heading(decision.verdict()));
          if (!decision.comparable().isEmpty()) {
            getChildren().add(means(decision));
          }
          getChildren()
              .add(
                  Ui.hint(
                      "Means of a vehicle. The map gives each one's drive + wait + charge. “Nearest free” heeds neither a plug's power nor the other vehicles."));
          decision.notes().forEach(note -> getChildren().add(Ui.hint(note)));
        });
  }

  private Node means(ChargingDecision decision) {
    var grid = new GridPane(12, 3);
    grid.addRow(0, Ui.hint("Minutes"));
    Stream.of(AssignmentRule.values())
        .forEach(
            rule ->
                grid.addRow(
                    0,
                    LegendView.key(
                        new Legend.Entry(
                            rule.label(),
                            (g, look) ->
                                PairLayer.line(
                                    g, look, rule, new Point2D(-10, 0), new Point2D(9, 0))),
                        theme.getValue())));
    for (VisitPart part : VisitPart.values()) {
      int row = grid.getRowCount();
      String style = part == VisitPart.TOTAL ? Styles.TEXT_BOLD : Styles.TEXT_NORMAL;
      grid.addRow(row, Ui.text(part.label(), style));
      for (AssignmentRule rule : AssignmentRule.values()) {
        Label value = Ui.text(Formats.number(decision.meanMin(rule, part::minutesOf), 1), style);
        GridPane.setHalignment(value, HPos.RIGHT);
        grid.addRow(row, value);
      }
    }
    return grid;
  }
}
