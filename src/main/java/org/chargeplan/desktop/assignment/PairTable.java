package org.chargeplan.desktop.assignment;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.cell.TextFieldTableCell;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.desktop.workspace.Selected;
import org.chargeplan.desktop.workspace.Selection;
import org.chargeplan.report.Formats;
import org.chargeplan.simulation.charging.AssignmentStudy;

/** Each vehicle with its plug and its minutes under both rules. It shares the map's selection. */
final class PairTable extends TableView<AssignmentStudy.Row> {
  private static final double HEIGHT_PX = 165;

  private static final Comparator<AssignmentStudy.Row> MOST_AT_STAKE =
      Comparator.comparingDouble(
          row ->
              row.assigned()
                  .flatMap(
                      own ->
                          row.nearestFree()
                              .map(other -> -Math.abs(own.totalMin() - other.totalMin())))
                  .orElse(1.0));

  PairTable(AssignmentModel model, Selection selection) {
    setId("pair-table");
    setMinHeight(0);
    setPrefHeight(HEIGHT_PX);
    setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
    getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE, "compact-table");
    getColumns().add(number("Vehicle", 52, 0, row -> row.vehicle() + 1));
    for (AssignmentRule rule : AssignmentRule.values()) {
      var group = new TableColumn<AssignmentStudy.Row, Object>(rule.label() + ", in minutes");
      var site = new TableColumn<AssignmentStudy.Row, String>("Site");
      site.setPrefWidth(96);
      site.setCellValueFactory(
          cell ->
              new ReadOnlyObjectWrapper<>(
                  rule.of(cell.getValue())
                      .map(
                          pairing ->
                              model.decision().map(shown -> shown.siteOf(pairing)).orElse(""))
                      .orElse("No plug")));
      group.getColumns().add(site);
      for (VisitPart part : VisitPart.values()) {
        group
            .getColumns()
            .add(
                number(
                    part.label(),
                    part == VisitPart.DRIVE ? 40 : 48,
                    1,
                    row -> rule.of(row).map(part::minutesOf).orElse(Double.NaN)));
      }
      getColumns().add(group);
    }
    getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (source, before, row) ->
                Optional.ofNullable(row)
                    .ifPresent(chosen -> selection.select(new Selected.Vehicle(chosen.vehicle()))));
    Ui.watch(
        () -> {
          selection
              .only(Selected.Vehicle.class)
              .filter(gone -> !getItems().isEmpty())
              .ifPresent(gone -> selection.clear());
          getItems()
              .setAll(
                  model.decision().stream()
                      .flatMap(shown -> shown.rows().stream())
                      .sorted(MOST_AT_STAKE)
                      .toList());
          sort();
        },
        model.stateProperty());
    Ui.watch(() -> follow(selection), selection.itemsProperty());
  }

  private void follow(Selection selection) {
    Optional<AssignmentStudy.Row> chosen =
        getItems().stream()
            .filter(row -> selection.items().contains(new Selected.Vehicle(row.vehicle())))
            .findFirst();
    if (chosen.isEmpty()) {
      getSelectionModel().clearSelection();
    } else if (!chosen.get().equals(getSelectionModel().getSelectedItem())) {
      getSelectionModel().select(chosen.get());
      scrollTo(chosen.get());
    }
  }

  private static TableColumn<AssignmentStudy.Row, Double> number(
      String title, double widthPx, int decimals, ToDoubleFunction<AssignmentStudy.Row> value) {
    var column = new TableColumn<AssignmentStudy.Row, Double>(title);
    column.setPrefWidth(widthPx);
    column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
    column.setCellValueFactory(
        cell -> new ReadOnlyObjectWrapper<>(value.applyAsDouble(cell.getValue())));
    column.setCellFactory(
        TextFieldTableCell.forTableColumn(
            Ui.converter(number -> Formats.number(number, decimals))));
    return column;
  }
}
