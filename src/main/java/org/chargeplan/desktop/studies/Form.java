package org.chargeplan.desktop.studies;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.Observable;
import javafx.geometry.VPos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.desktop.workspace.Workspace;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Setting;
import org.controlsfx.control.CheckComboBox;
import org.controlsfx.control.IndexedCheckModel;

/** The fields of one study. Each gives its answer through a supplier, and reports every change. */
final class Form extends FlowPane {
  private static final double FIELD_PX = 224;

  private final Workspace workspace;
  private final List<Runnable> listeners = new ArrayList<>();

  /** A list that is being refilled reports changes that are not the planner's. */
  private boolean refilling;

  Form(Workspace workspace) {
    super(16, 10);
    this.workspace = workspace;
    setRowValignment(VPos.TOP);
    workspace.scenarioProperty().addListener((source, before, after) -> changed());
  }

  /** Runs now, and after each change of an answer or of the scenario. */
  void onChange(Runnable listener) {
    listeners.add(listener);
    listener.run();
  }

  /** A text field. Left empty, it stands for the usual answer, which it shows in grey. */
  Supplier<String> text(String id, String name, String help, Function<Scenario, String> usual) {
    var field = Ui.withId(id, new TextField());
    field.textProperty().addListener((source, before, after) -> changed());
    onChange(() -> field.setPromptText(usual.apply(workspace.scenario())));
    add(name, field, help);
    return () -> field.getText().isBlank() ? usual.apply(workspace.scenario()) : field.getText();
  }

  /** One of some values, at first the first. */
  <T> Supplier<T> oneOf(String id, String name, List<T> values, Function<T, String> words) {
    ComboBox<T> list = Ui.withId(id, Ui.choice(values, words));
    list.getSelectionModel().selectFirst();
    list.valueProperty().addListener((source, before, after) -> changed());
    list.setPrefWidth(FIELD_PX);
    add(name, list, "");
    return list::getValue;
  }

  /** Any of the values that the scenario offers, each ticked at first or not. */
  <T> Supplier<List<T>> someOf(
      String name,
      Function<Scenario, List<T>> offered,
      Function<T, String> words,
      Predicate<T> atFirst) {
    var list = new CheckComboBox<T>();
    list.setConverter(Ui.converter(words));
    list.setMaxWidth(FIELD_PX);
    list.setMinWidth(FIELD_PX);
    onChange(
        () -> {
          List<T> values = offered.apply(workspace.scenario());
          if (!values.equals(list.getItems())) {
            IndexedCheckModel<T> ticks = list.getCheckModel();
            List<T> ticked =
                values.stream()
                    .filter(
                        value ->
                            list.getItems().contains(value)
                                ? ticks.isChecked(value)
                                : atFirst.test(value))
                    .toList();
            refilling = true;
            ticks.clearChecks();
            list.getItems().setAll(values);
            ticked.forEach(ticks::check);
            refilling = false;
          }
        });
    list.getCheckModel().getCheckedItems().addListener((Observable ticks) -> changed());
    add(name, list, "Tick any number.");
    return () -> list.getItems().stream().filter(list.getCheckModel()::isChecked).toList();
  }

  /** A box that is ticked at first. */
  BooleanSupplier tick(String name, String words) {
    var box = new CheckBox(words);
    box.setSelected(true);
    box.setOnAction(event -> changed());
    add(name, box, "");
    return box::isSelected;
  }

  /** A setting that the study may give a value of its own. The open scenario keeps its value. */
  UnaryOperator<Scenario> setting(Setting<?> setting) {
    return setting(setting, setting.label() + " (" + setting.unit() + ")", setting.help());
  }

  /** The number of days on which each run is measured. */
  UnaryOperator<Scenario> days() {
    return setting(Keys.VALIDATION_DAYS, "Days", "More days give narrower intervals.");
  }

  private UnaryOperator<Scenario> setting(Setting<?> setting, String name, String help) {
    Supplier<String> text =
        text(
            "study-" + setting.key().replace('.', '-'),
            name,
            help,
            scenario -> scenario.settings().text(setting));
    return scenario ->
        text.get().equals(scenario.settings().text(setting))
            ? scenario
            : scenario.withSettings(scenario.settings().with(setting.key(), text.get()));
  }

  private void add(String name, Control control, String help) {
    Label label = Ui.text(name, Styles.TEXT_BOLD);
    label.setLabelFor(control);
    var field = new VBox(3, label, control);
    if (!help.isEmpty()) {
      field.getChildren().add(Ui.hint(help));
    }
    field.setPrefWidth(FIELD_PX);
    getChildren().add(field);
  }

  private void changed() {
    if (!refilling) {
      listeners.forEach(Runnable::run);
    }
  }
}
