package org.chargeplan.desktop.data;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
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

/** File, New: one page that leads from the planner's data to a first result. */
final class Guide extends VBox {
  private static final List<Setting<?>> FLEET =
      List.of(
          Keys.FLEET_SIZE, Keys.BATTERY_KWH, Keys.SERVICE_START, Keys.SERVICE_END, Keys.SPEED_KMH);
  private static final List<Setting<?>> PLAN = List.of(Keys.NEW_CHARGERS, Keys.POWER_KW);

  /** The data panel is one of the guide's own: a node can be in one place only. */
  Guide(Workbench bench, Node data, Runnable search) {
    setId("guide");
    var fields = new SettingField(bench);
    VBox fleet =
        step(
            2,
            "Describe the fleet",
            "The values given are those of 50 electric shuttles. More are under Fleet, later.");
    FLEET.forEach(setting -> fleet.getChildren().add(fields.of(setting)));
    VBox plan =
        step(
            3,
            "Say what to build",
            "ChargePlan finds the places, then checks the gain on days that it has not seen.");
    plan.getChildren().add(name(bench.workspace()));
    PLAN.forEach(setting -> plan.getChildren().add(fields.of(setting)));
    Button start =
        Ui.withId(
            "guide-search",
            Ui.button(
                "Find the best places",
                Feather.ZAP,
                () -> {
                  bench.shell().closePage();
                  search.run();
                },
                Styles.ACCENT));
    start.setMaxWidth(Double.MAX_VALUE);
    plan.getChildren().add(start);
    VBox files =
        step(
            1,
            "Bring your data",
            "Choose files, or drop them here. What you leave out comes from the Luxembourg sample.");
    files.getChildren().add(data);
    var steps = new HBox(files, fleet, plan);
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
    var label = new Label("Name, as it stands on reports");
    label.setLabelFor(field);
    return new VBox(3, label, field);
  }
}
