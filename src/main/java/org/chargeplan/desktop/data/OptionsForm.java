package org.chargeplan.desktop.data;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.files.ImportPreview;
import org.chargeplan.files.columns.Schema;
import org.chargeplan.files.table.InputFormat;
import org.chargeplan.files.table.ReadOption;

/** The answers that settle how a file is read. The one that a message asks for is marked. */
final class OptionsForm extends FlowPane {
  private static final double FIELD_PX = 200;
  private static final String AUTOMATIC = "automatic";

  private final ImportModel model;
  private final Map<ReadOption, Control> controls = new EnumMap<>(ReadOption.class);
  private Optional<ImportPreview> preview = Optional.empty();

  OptionsForm(ImportModel model) {
    super(10, 6);
    this.model = model;
    for (ReadOption option : ReadOption.values()) {
      Control control =
          option.choices().isEmpty() && option != ReadOption.SHEET ? field(option) : list(option);
      control.setId("option-" + option.key());
      control.setPrefWidth(FIELD_PX);
      Label label = Ui.hint(option.label());
      label.setLabelFor(control);
      controls.put(option, control);
      getChildren().add(new VBox(2, label, control));
    }
    Ui.watch(this::refresh, model.previewProperty(), model.trialProperty());
  }

  private Control list(ReadOption option) {
    ComboBox<String> list =
        Ui.choice(
            withAutomatic(option.choices()),
            value -> value.isEmpty() ? AUTOMATIC : Wording.choice(value));
    list.setValue(model.option(option));
    list.valueProperty()
        .addListener(
            (source, before, chosen) ->
                Optional.ofNullable(chosen).ifPresent(value -> model.setOption(option, value)));
    if (option == ReadOption.SHEET) {
      Ui.watch(
          () ->
              model
                  .previewProperty()
                  .get()
                  .value()
                  .filter(shown -> list.getItems().size() == 1)
                  .ifPresent(shown -> list.getItems().addAll(shown.sheets())),
          model.previewProperty());
    }
    return list;
  }

  private Control field(ReadOption option) {
    var field = new TextField(model.option(option));
    field.setOnAction(
        event -> {
          model.setOption(option, field.getText());
          // Enter settles this answer. It must not also import the file, unseen.
          event.consume();
        });
    field
        .focusedProperty()
        .addListener((source, before, focused) -> model.setOption(option, field.getText()));
    return field;
  }

  private void refresh() {
    preview = model.previewProperty().get().value().or(() -> preview);
    Optional<ReadOption> asked = model.trialProperty().get().problem().flatMap(Wording::optionIn);
    controls.forEach(
        (option, control) -> {
          boolean isAsked = asked.equals(Optional.of(option));
          Ui.show(
              control.getParent(), isAsked || !model.option(option).isEmpty() || applies(option));
          control.pseudoClassStateChanged(Styles.STATE_DANGER, isAsked);
          if (control instanceof TextField field) {
            field.setPromptText(
                preview.map(shown -> shown.detected().get(option)).orElse(example(option)));
          }
        });
  }

  private boolean applies(ReadOption option) {
    Schema schema = model.answers().schema();
    Optional<InputFormat> format = preview.map(ImportPreview::format);
    boolean isMap = format.filter(InputFormat::isMap).isPresent();
    boolean hasSheets = preview.filter(shown -> !shown.sheets().isEmpty()).isPresent();
    return switch (option) {
      case ENCODING, SEPARATOR, DECIMAL -> !isMap && !hasSheets;
      case SHEET -> hasSheets;
      case HEADER_ROW -> format.map(InputFormat::isSpreadsheet).orElse(true);
      case DATE_ORDER, TIME_UNIT, TIME_ZONE -> schema == Schema.TRIPS;
      case DEFAULT_POWER -> schema == Schema.CHARGERS;
      case COORDINATES, EPSG, BAD_ROWS -> true;
    };
  }

  private static String example(ReadOption option) {
    return switch (option) {
      case EPSG -> "for metres, such as 2169";
      case TIME_ZONE -> "such as Europe/Luxembourg";
      default -> AUTOMATIC;
    };
  }

  private static List<String> withAutomatic(List<String> choices) {
    return Stream.concat(Stream.of(""), choices.stream()).toList();
  }
}
