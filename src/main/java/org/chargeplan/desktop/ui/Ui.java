package org.chargeplan.desktop.ui;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputDialog;
import javafx.scene.control.TitledPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.controlsfx.control.PopOver;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** The small parts that panels are made of, so that all of them look alike. */
public final class Ui {
  /** JavaFX's own buttons speak the system's language, and the rest of the window English. */
  public static final ButtonType OK = new ButtonType("OK", ButtonBar.ButtonData.OK_DONE);

  public static final ButtonType CANCEL =
      new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE);

  private Ui() {}

  /** Text that wraps rather than being cut off. */
  public static Label text(String text, String... styleClasses) {
    var label = new Label(text);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    label.getStyleClass().addAll(styleClasses);
    return label;
  }

  /** Small, quiet text that explains. */
  public static Label hint(String text) {
    return text(text, "hint");
  }

  public static Label heading(String text) {
    return text(text, "heading");
  }

  public static VBox column(Node... children) {
    return new VBox(8, children);
  }

  public static HBox row(Node... children) {
    var row = new HBox(6, children);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  /** A titled part of a side panel. */
  public static VBox section(String title, Node... children) {
    VBox section = column(heading(title));
    section.getChildren().addAll(children);
    return section;
  }

  /** A part that is folded away until it is wanted. */
  public static TitledPane folded(String title, Node content) {
    var pane = new TitledPane(title, null);
    pane.setExpanded(false);
    // Styling some sixty hidden fields would delay the first screen.
    pane.expandedProperty().addListener((source, before, expanded) -> pane.setContent(content));
    pane.setAnimated(false);
    pane.getStyleClass().add("folded");
    return pane;
  }

  /** A name on the left and its value on the right. */
  public static HBox fact(String name, String value) {
    var shown = new Label(value);
    shown.setMinWidth(Region.USE_PREF_SIZE);
    return row(text(name, Styles.TEXT_MUTED), new Spacer(), shown);
  }

  /** A control under its name. */
  public static VBox labelled(String name, Control control) {
    var label = new Label(name);
    label.setLabelFor(control);
    return new VBox(3, label, control);
  }

  /** Content that scrolls up and down, and is as wide as the room it is given. */
  public static ScrollPane scrolling(Node content) {
    var pane = new ScrollPane(content);
    pane.setFitToWidth(true);
    pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    return pane;
  }

  /** A page of reading matter, which keeps its own width in the middle of a wide window. */
  public static ScrollPane centredPage(Node content) {
    var centred = new StackPane(content);
    centred.setAlignment(Pos.TOP_CENTER);
    return scrolling(centred);
  }

  public static Button button(String text, Runnable action, String... styleClasses) {
    var button = new Button(text);
    button.setMnemonicParsing(false);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    button.getStyleClass().addAll(styleClasses);
    return button;
  }

  public static Button button(String text, Ikon icon, Runnable action, String... styleClasses) {
    Button button = button(text, action, styleClasses);
    button.setGraphic(new FontIcon(icon));
    return button;
  }

  /** A button without a caption; the name is its tooltip and what a screen reader says. */
  public static Button iconButton(String name, Ikon icon, Runnable action) {
    return explained(button("", icon, action, Styles.BUTTON_ICON, Styles.FLAT), name);
  }

  /** A drop-down list as wide as its room. */
  public static <T> ComboBox<T> choice(List<T> values, Function<T, String> words) {
    var box = new ComboBox<>(FXCollections.observableArrayList(values));
    box.setMaxWidth(Double.MAX_VALUE);
    box.setMinWidth(0);
    box.setConverter(converter(words));
    return box;
  }

  /** For controls that show values and never read them. */
  public static <T> StringConverter<T> converter(Function<T, String> words) {
    return new StringConverter<>() {
      @Override
      public String toString(@Nullable T value) {
        return value == null ? "" : words.apply(value);
      }

      @Override
      public T fromString(String text) {
        throw new UnsupportedOperationException("The control cannot be typed in");
      }
    };
  }

  public static Hyperlink link(String text, Runnable action) {
    var link = new Hyperlink(text);
    link.setMnemonicParsing(false);
    link.setWrapText(true);
    link.setMinHeight(Region.USE_PREF_SIZE);
    link.setOnAction(event -> action.run());
    return link;
  }

  /** A bubble that goes with the next click elsewhere. */
  public static PopOver popOver(Node content, PopOver.ArrowLocation arrow) {
    var popOver = new PopOver(content);
    popOver.setArrowLocation(arrow);
    popOver.setDetachable(false);
    popOver.setAnimated(false);
    return popOver;
  }

  public static Alert question(String question, String detail, ButtonType... answers) {
    var alert = new Alert(Alert.AlertType.NONE, "", answers);
    alert.setTitle("ChargePlan");
    alert.setHeaderText(question);
    alert.getDialogPane().setContent(text(detail));
    alert.getDialogPane().setPrefWidth(460);
    return alert;
  }

  /** Asks for a name that is not blank. */
  public static TextInputDialog nameDialog(String question, String suggestion) {
    return textDialog(question, suggestion, name -> !name.isBlank());
  }

  /** Asks for a text, and offers OK only while it is usable. */
  public static TextInputDialog textDialog(
      String question, String suggestion, Predicate<String> usable) {
    var dialog = new TextInputDialog(suggestion);
    dialog.setTitle("ChargePlan");
    dialog.setHeaderText(question);
    dialog.setGraphic(null);
    dialog.getDialogPane().getButtonTypes().setAll(OK, CANCEL);
    dialog
        .getDialogPane()
        .lookupButton(OK)
        .disableProperty()
        .bind(dialog.getEditor().textProperty().map(text -> !usable.test(text)));
    return dialog;
  }

  public static <T extends Control> T explained(T control, String explanation) {
    var tooltip = new Tooltip(explanation);
    tooltip.setWrapText(true);
    tooltip.setMaxWidth(320);
    tooltip.setShowDelay(Duration.millis(400));
    tooltip.setShowDuration(Duration.INDEFINITE);
    control.setTooltip(tooltip);
    control.setAccessibleText(explanation);
    return control;
  }

  public static <T extends Node> T withId(String id, T node) {
    node.setId(id);
    return node;
  }

  /**
   * A menu entry.
   *
   * @param shortcut such as "Shortcut+S", or empty
   */
  public static MenuItem menuItem(String text, String shortcut, Runnable action) {
    var item = new MenuItem(text);
    item.setMnemonicParsing(false);
    if (!shortcut.isEmpty()) {
      item.setAccelerator(KeyCombination.valueOf(shortcut));
    }
    item.setOnAction(event -> action.run());
    return item;
  }

  /** Runs each time the planner lets go of a divider anywhere within a node. */
  public static void onDividerMoved(Node within, Runnable action) {
    within.addEventFilter(
        MouseEvent.MOUSE_RELEASED,
        event -> {
          if (event.getTarget() instanceof Node target
              && Stream.of(target, target.getParent())
                  .anyMatch(
                      each ->
                          each != null && each.getStyleClass().contains("split-pane-divider"))) {
            action.run();
          }
        });
  }

  /** Shows a node, or hides it and gives up its room. */
  public static void show(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }

  /** Runs an action now, and again after each change of any of the values. */
  public static void watch(Runnable action, ObservableValue<?>... values) {
    for (ObservableValue<?> value : values) {
      value.addListener((source, before, after) -> action.run());
    }
    action.run();
  }
}
