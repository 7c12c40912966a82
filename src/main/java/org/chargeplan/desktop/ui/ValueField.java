package org.chargeplan.desktop.ui;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.chargeplan.platform.InputException;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Setting;
import org.chargeplan.scenario.settings.Settings;

/** A text field that is checked as it is typed, and taken on Enter or when the focus leaves. */
public final class ValueField extends VBox {
  private static final double TEXT_WIDTH_PX = 196;
  private static final KeyCombination UNDO = KeyCombination.valueOf("Shortcut+Z");
  private static final Set<KeyCode> TEXT_SHORTCUTS =
      Set.of(
          KeyCode.CONTROL,
          KeyCode.COMMAND,
          KeyCode.META,
          KeyCode.SHIFT,
          KeyCode.ALT,
          KeyCode.A,
          KeyCode.C,
          KeyCode.V,
          KeyCode.X,
          KeyCode.Z,
          KeyCode.LEFT,
          KeyCode.RIGHT,
          KeyCode.HOME,
          KeyCode.END,
          KeyCode.BACK_SPACE,
          KeyCode.DELETE);

  private final TextField field = new TextField();
  private final Label unit = Ui.text("");
  private final Label note = Ui.hint("");
  private final Function<String, Optional<String>> check;
  private final Consumer<String> take;
  private final String help;
  private String held = "";
  private boolean typed;

  /**
   * Builds a labelled field.
   *
   * @param check says why a text cannot be taken
   * @param take is given only texts that passed the check, and answers through {@link #hold}
   */
  public ValueField(
      String id,
      String name,
      String help,
      Function<String, Optional<String>> check,
      Consumer<String> take) {
    super(2);
    this.check = check;
    this.take = take;
    this.help = help;
    Label label = Ui.text(name);
    label.setLabelFor(field);
    unit.getStyleClass().addAll("hint", "unit");
    field.setId(id);
    field.getStyleClass().add("value");
    field.setAccessibleHelp(help);
    field
        .textProperty()
        .addListener(
            (source, before, after) -> {
              typed = true;
              validate();
            });
    field.setOnAction(event -> commit());
    field.focusedProperty().addListener((source, before, focused) -> commit());
    field.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
    getChildren().addAll(Ui.row(label, new Spacer(), field, unit), note);
    validate();
  }

  /** Why a text is no value of a setting. An empty one stands for the default. */
  public static Optional<String> problemWith(Setting<?> setting, String text) {
    try {
      if (!text.isBlank()) {
        setting.parse(Percentages.stated(setting, text));
      }
      return Optional.empty();
    } catch (InputException notAllowed) {
      return Optional.of("Give " + Percentages.allowed(setting) + ".");
    }
  }

  public static String unitOf(Setting<?> setting, Settings settings) {
    return Percentages.applyTo(setting)
        ? "%"
        : setting.unit().replace("money", settings.get(Keys.CURRENCY));
  }

  /** Makes this a field for words, which are longer than numbers and have no unit. */
  public ValueField forText() {
    field.getStyleClass().remove("value");
    field.setPrefWidth(TEXT_WIDTH_PX);
    Ui.show(unit, false);
    return this;
  }

  /** Shows the value in force. Text that is being typed stays, unless that value has changed. */
  public void hold(String value, String shownUnit, String whenEmpty) {
    unit.setText(shownUnit);
    field.setPromptText(whenEmpty);
    if (!value.equals(held)) {
      held = value;
      revert();
    }
    validate();
  }

  /** Drops whatever was typed and not taken. */
  public void revert() {
    field.setText(held);
    field.end();
    typed = false;
    validate();
  }

  private void commit() {
    if (typed && check.apply(field.getText()).isEmpty()) {
      typed = false;
      take.accept(field.getText());
      revert();
    }
  }

  private void validate() {
    Optional<String> problem = typed ? check.apply(field.getText()) : Optional.empty();
    field.pseudoClassStateChanged(Styles.STATE_DANGER, problem.isPresent());
    note.setText(problem.orElse(help));
    note.getStyleClass().setAll("label", problem.isPresent() ? "problem" : "hint");
    Ui.show(note, !note.getText().isEmpty());
  }

  private void key(KeyEvent event) {
    if (event.getCode() == KeyCode.ESCAPE && typed) {
      revert();
      event.consume();
    } else if (!typed
        && (UNDO.match(event) || (event.isShortcutDown() && event.getCode() == KeyCode.Y))) {
      // With nothing typed, undo and redo are the scenario's. The field would swallow them.
      getScene().getAccelerators().entrySet().stream()
          .filter(entry -> entry.getKey().match(event))
          .findFirst()
          .ifPresent(entry -> entry.getValue().run());
      event.consume();
    } else if (event.isShortcutDown() && !TEXT_SHORTCUTS.contains(event.getCode())) {
      // Saving or searching by shortcut must see what has just been typed.
      commit();
    }
  }
}
