package org.chargeplan.desktop.fleet;

import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.chargeplan.desktop.shell.MenuName;
import org.chargeplan.desktop.shell.Step;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.desktop.workspace.Workspace;
import org.chargeplan.report.FleetDescription;
import org.kordamp.ikonli.feather.Feather;

/** Builds the fleet table into the window: a card in the Fleet step, which leads to its page. */
public final class FleetViews {
  private FleetViews() {}

  public static void install(Workbench bench) {
    Workspace workspace = bench.workspace();
    var editor = new FleetEditor(workspace);
    // Built when first wanted: the first screen should not wait for it.
    var page = new SimpleObjectProperty<FleetPage>();
    Runnable open =
        () -> {
          if (page.get() == null) {
            page.set(page(bench, editor));
          }
          // The Delete key must not reach a depot that is selected behind the page.
          workspace.selection().clear();
          bench.shell().showPage("Vehicle types and shifts", page.get());
        };
    Label summary = Ui.withId("fleet-summary", Ui.text(""));
    Label note = Ui.hint("");
    Label fault = Ui.text("", "problem");
    VBox card =
        Ui.column(
            summary,
            note,
            fault,
            Ui.withId("edit-fleet", Ui.button("Edit types and shifts", Feather.GRID, open)));
    card.getStyleClass().add("panel-card");
    bench.shell().addToStep(Step.FLEET, card);
    bench.shell().menu(MenuName.EDIT).add(Ui.menuItem("Vehicle types and shifts…", "", open));
    Ui.watch(
        () -> {
          summary.setText(
              Fleets.of(workspace.scenario())
                      .map(FleetDescription::summary)
                      .orElse("No usable fleet")
                  + ".");
          note.setText(
              workspace.scenario().fleetRows().isEmpty()
                  ? ""
                  : "The settings below fill the table's empty cells.");
          fault.setText(editor.faultProperty().get().map(FleetEditor.Fault::words).orElse(""));
          Stream.of(note, fault).forEach(label -> Ui.show(label, !label.getText().isEmpty()));
        },
        workspace.scenarioProperty(),
        editor.faultProperty());
  }

  private static FleetPage page(Workbench bench, FleetEditor editor) {
    var page = new FleetPage(bench, editor);
    page.sceneProperty()
        .addListener(
            (source, before, scene) -> {
              if (scene == null && editor.isPending()) {
                editor
                    .faultProperty()
                    .get()
                    .ifPresent(
                        fault ->
                            bench
                                .notices()
                                .warn(
                                    "Your last change to the fleet table is not in use",
                                    fault.words()));
              }
            });
    return page;
  }
}
