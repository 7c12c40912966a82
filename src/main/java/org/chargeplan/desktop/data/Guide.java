package org.chargeplan.desktop.data;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.chargeplan.desktop.settings.SettingField;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.desktop.workspace.Workspace;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Setting;
import org.kordamp.ikonli.feather.Feather;

/** File, New study: one page that leads from a region or some files to a first result. */
final class Guide extends VBox {
  private static final List<Setting<?>> SERVICE =
      List.of(
          Keys.TARGET_SHARE,
          Keys.MAX_WAIT_MIN,
          Keys.SERVICE_START,
          Keys.SERVICE_END,
          Keys.FLEET_SIZE,
          Keys.BATTERY_KWH);

  /** The data panel and the checklist are the guide's own: a node can be in one place only. */
  Guide(Workbench bench, Node data, Node checklist, Runnable recommend) {
    setId("guide");
    VBox files =
        step(
            1,
            "Choose the area",
            "Download a region, or choose your own files, or drop them here. Whatever is missing is estimated.");
    files.getChildren().add(data);

    var fields = new SettingField(bench);
    VBox service =
        step(2, "Describe the service", "Everything else is under Fleet and Plan, later.");
    Node requests = fields.of(Keys.REQUESTS_PER_DAY);
    Ui.watch(
        () -> Ui.show(requests, bench.workspace().scenario().inputs().generatedTrips()),
        bench.workspace().scenarioProperty());
    service.getChildren().add(requests);
    SERVICE.forEach(setting -> service.getChildren().add(fields.of(setting)));

    Button start =
        Ui.withId(
            "guide-recommend",
            Ui.button("Recommend a plan", Feather.ZAP, recommend, Styles.ACCENT));
    start.setMaxWidth(Double.MAX_VALUE);
    VBox check =
        step(
            3,
            "Check, and go",
            "A first result needs no more than the area. One that you will act on needs every line ticked.");
    VBox.setMargin(checklist, new Insets(6, 0, 6, 0));
    check.getChildren().addAll(name(bench.workspace()), checklist, start);

    var steps = new HBox(files, service, check);
    steps.getStyleClass().add("guide");
    ScrollPane scroller = Ui.scrolling(steps);
    setVgrow(scroller, Priority.ALWAYS);
    getChildren().add(scroller);
  }

  private static VBox step(int number, String title, String help) {
    var step =
        new VBox(
            Ui.row(Ui.text(String.valueOf(number), "step-number"), Ui.text(title, "lead")),
            Ui.hint(help));
    step.getStyleClass().add("guide-step");
    return step;
  }

  private static Node name(Workspace workspace) {
    var field = Ui.withId("guide-name", new TextField());
    Runnable take =
        () -> {
          if (!field.getText().isBlank()) {
            workspace.edit(
                "rename the scenario", scenario -> scenario.withName(field.getText().strip()));
          }
        };
    field.setOnAction(event -> take.run());
    field.focusedProperty().addListener((source, before, focused) -> take.run());
    ObservableValue<String> name = workspace.scenarioProperty().map(Scenario::name);
    Ui.watch(() -> field.setText(name.getValue()), name);
    return Ui.labelled("Name, as it stands on reports", field);
  }
}
