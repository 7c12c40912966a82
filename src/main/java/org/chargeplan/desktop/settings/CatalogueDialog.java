package org.chargeplan.desktop.settings;

import atlantafx.base.controls.Spacer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.scenario.settings.ChargerType;
import org.chargeplan.scenario.settings.Keys;
import org.kordamp.ikonli.feather.Feather;

/** Edits the chargers that can be bought: a row for each, with its power and its cost. */
final class CatalogueDialog extends SettingDialog {
  private static final double WIDTH_PX = 400;

  private record Row(TextField powerKw, TextField cost) {}

  private final List<Row> rows = new ArrayList<>();
  private final VBox list = Ui.column();
  private final String currency;

  CatalogueDialog(SettingsModel model) {
    super(model, Keys.CHARGER_TYPES);
    currency = model.value(Keys.CURRENCY);
    ScrollPane scroller = Ui.scrolling(list);
    scroller.setPrefHeight(200);
    setEditor(
        Ui.column(
            scroller,
            Ui.button("Add a type", Feather.PLUS, () -> add("", "").powerKw().requestFocus())),
        WIDTH_PX);
    for (ChargerType type : model.value(Keys.CHARGER_TYPES)) {
      add(Keys.POWER_KW.format(type.powerKw()), Keys.SITE_COST.format(type.cost()));
    }
  }

  @Override
  String text() {
    // The colon keeps an empty catalogue from being read as "use the default".
    return rows.isEmpty()
        ? ":"
        : rows.stream()
            .map(row -> item(row.powerKw()) + ":" + item(row.cost()))
            .collect(Collectors.joining("; "));
  }

  private Row add(String powerKw, String cost) {
    var row =
        new Row(
            field("type-kw-", "Power in kW", powerKw), field("type-cost-", "Installed cost", cost));
    HBox view =
        Ui.row(row.powerKw(), Ui.hint("kW  costs"), row.cost(), Ui.hint(currency), new Spacer());
    view.getChildren()
        .add(
            Ui.iconButton(
                "Remove this type",
                Feather.TRASH_2,
                () -> {
                  rows.remove(row);
                  list.getChildren().remove(view);
                  check();
                }));
    rows.add(row);
    list.getChildren().add(view);
    check();
    return row;
  }

  private TextField field(String idPrefix, String name, String text) {
    var field = Ui.withId(idPrefix + rows.size(), new TextField(text));
    field.setAccessibleText(name);
    field.getStyleClass().add("value");
    field.textProperty().addListener((source, before, after) -> check());
    return field;
  }

  private void check() {
    validate("Give one to ten types, each with a power of its own and a cost above zero.");
  }
}
