package org.chargeplan.desktop.fleet;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.chargeplan.desktop.export.Saver;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.desktop.workspace.Workspace;
import org.chargeplan.report.FleetDescription;
import org.chargeplan.report.Formats;
import org.chargeplan.report.document.Cell;
import org.chargeplan.report.document.ReportTable;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.fleet.Fleet;
import org.chargeplan.scenario.settings.DailySpan;
import org.chargeplan.scenario.settings.Keys;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The fleet table with its buttons, what it adds up to, and what is wrong with it. */
final class FleetPage extends VBox {
  private final Workspace workspace;
  private final FleetEditor editor;
  private final Label summary = Ui.withId("fleet-total", Ui.heading(""));
  private final Label fault = Ui.withId("fleet-fault", Ui.text(""));
  private final Button discard;
  private final HBox faultBar;
  private final Label scaled = Ui.text("", "caveat");
  private final HBox scaledBar;
  private final Label gaps = Ui.text("", "caveat");
  private final Button reset;

  FleetPage(Workbench bench, FleetEditor editor) {
    super(10);
    workspace = bench.workspace();
    this.editor = editor;
    getStyleClass().add("fleet-page");
    var grid = new FleetGrid(workspace, editor);
    setVgrow(grid, Priority.ALWAYS);
    Button addShift =
        Ui.withId(
            "add-shift",
            Ui.button(
                "Add a shift",
                Feather.CLOCK,
                () ->
                    grid.selectedRows().stream()
                        .findFirst()
                        .ifPresent(
                            row -> grid.goTo(editor.addShift(row), FleetColumn.SHIFT_START))));
    Button remove =
        Ui.withId(
            "remove-rows",
            Ui.button("Remove", Feather.TRASH_2, () -> editor.remove(grid.selectedRows())));
    addShift.disableProperty().bind(Bindings.isEmpty(grid.getSelectionModel().getSelectedCells()));
    remove.disableProperty().bind(addShift.disableProperty());
    reset = Ui.withId("reset-fleet", Ui.button("", Feather.ROTATE_CCW, editor::reset, Styles.FLAT));
    discard =
        Ui.withId(
            "discard-fleet", Ui.button("Take the change back", editor::discard, Styles.SMALL));
    faultBar = Ui.row(new FontIcon(Feather.ALERT_CIRCLE), fault, new Spacer(), discard);
    faultBar.getStyleClass().add("fault-bar");
    scaledBar =
        Ui.row(
            scaled,
            Ui.link(
                "Use the counts as they stand",
                () ->
                    workspace.edit(
                        "use the fleet table's counts",
                        scenario ->
                            scenario.withSettings(scenario.settings().without(Keys.FLEET_SIZE)))));
    // Messages stand below the table, so that cells hold still while they come and go.
    getChildren()
        .addAll(
            Ui.row(
                Ui.withId(
                    "add-vehicles",
                    Ui.button(
                        "Add vehicles",
                        Feather.PLUS,
                        () -> grid.goTo(editor.addVehicles(), FleetColumn.ID))),
                addShift,
                remove,
                new Spacer(),
                summary,
                new Spacer(),
                reset,
                new Saver(bench).tableButton(() -> Optional.of(asFleetFile(editor.rows())))),
            grid,
            faultBar,
            scaledBar,
            gaps,
            Ui.hint(
                "Rows with one id are shifts of the same vehicles. Grey values come from such a row, or from the settings: type to replace one, Delete to go back to it. Cells can be pasted from a spreadsheet."));
    Ui.watch(
        this::refresh, workspace.scenarioProperty(), editor.rowsProperty(), editor.faultProperty());
  }

  /** Under the headings and in the units of a fleet file, so that it can be imported as one. */
  static ReportTable asFleetFile(List<TypedRow> rows) {
    ReportTable.Builder<TypedRow> table = ReportTable.of("Fleet", rows);
    for (FleetColumn column : FleetColumn.values()) {
      table.column(
          column.key(),
          row -> {
            OptionalDouble value = column.numberIn(row.get(column));
            return value.isEmpty() || column.isTime()
                ? Cell.of(row.get(column))
                : Cell.of(
                    value.getAsDouble(),
                    Math.max(
                        0, BigDecimal.valueOf(value.getAsDouble()).stripTrailingZeros().scale()));
          });
    }
    return table.build();
  }

  private void refresh() {
    Scenario scenario = workspace.scenario();
    Optional<Fleet> fleet = Fleets.of(scenario);
    Optional<FleetEditor.Fault> wrong = editor.faultProperty().get();
    summary.setText(fleet.map(FleetDescription::summary).orElse(""));
    fault.setText(
        wrong.map(FleetEditor.Fault::words).orElse("")
            + (editor.isPending() ? " Until then, the fleet stays as it was." : ""));
    Ui.show(faultBar, wrong.isPresent());
    Ui.show(discard, editor.isPending());
    int size = fleet.map(Fleet::size).orElse(0);
    scaled.setText(
        "The setting “"
            + Keys.FLEET_SIZE.label()
            + "” scales these "
            + Formats.count(editor.statedVehicles(), "vehicle")
            + " to "
            + Formats.number(size, 0)
            + ".");
    Ui.show(scaledBar, wrong.isEmpty() && size != editor.statedVehicles());
    List<DailySpan> uncovered =
        fleet.map(each -> each.gaps(scenario.settings().service())).orElse(List.of());
    gaps.setText(
        uncovered.stream()
            .map(DailySpan::text)
            .collect(
                Collectors.joining(
                    " and from ", "The service is open but no vehicle is on duty from ", ".")));
    Ui.show(gaps, wrong.isEmpty() && !uncovered.isEmpty());
    reset.setText(
        scenario.inputs().fleet().isEmpty() ? "Back to like vehicles" : "Back to the file");
    Ui.show(reset, scenario.edits().fleet().isPresent());
  }
}
