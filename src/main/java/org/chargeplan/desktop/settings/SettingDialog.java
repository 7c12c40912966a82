package org.chargeplan.desktop.settings;

import javafx.scene.Node;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.scenario.settings.Setting;

/** A dialog whose controls together spell one setting's text, which is checked as they change. */
abstract class SettingDialog extends Dialog<String> {
  private final SettingsModel model;
  private final Setting<?> setting;
  private final Label problem = Ui.text("", "problem");

  SettingDialog(SettingsModel model, Setting<?> setting) {
    this.model = model;
    this.setting = setting;
    setTitle(setting.label());
    setHeaderText(setting.label());
    getDialogPane().getButtonTypes().addAll(Ui.OK, Ui.CANCEL);
    setResultConverter(button -> Ui.OK.equals(button) ? text() : null);
    problem.setMinHeight(32);
  }

  /** The setting as the controls now state it. */
  abstract String text();

  final void setEditor(Node editor, double widthPx) {
    VBox content = Ui.column(Ui.hint(setting.help()), editor, problem);
    content.setPrefWidth(widthPx);
    getDialogPane().setContent(content);
  }

  /** Shows what is wrong, if anything, and returns whether the text can be taken. */
  final boolean validate(String remedy) {
    boolean valid = model.problem(setting, text()).isEmpty();
    problem.setText(valid ? "" : remedy);
    getDialogPane().lookupButton(Ui.OK).setDisable(!valid);
    return valid;
  }

  /** A field's text as one item of a list; one that would split in two becomes unreadable. */
  static String item(TextField field) {
    return field.getText().strip().matches("[^\\s;:]+") ? field.getText().strip() : "?";
  }
}
