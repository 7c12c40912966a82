package org.chargeplan.desktop.shell;

import atlantafx.base.controls.Spacer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.chargeplan.desktop.ui.Ui;
import org.controlsfx.control.MasterDetailPane;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** The room below the map. It shows one of its tabs, or none, at a height that can be dragged. */
public final class Drawer extends VBox {
  /** A tab opens at the height it asks for, but leaves the map this share of the room. */
  private static final double LEAST_MAP_SHARE = 0.35;

  private final ToggleGroup group = new ToggleGroup();
  private final HBox tabs = new HBox();
  private final HBox tools = Ui.row();
  private final VBox contents = new VBox();
  private final MasterDetailPane split;
  private final Map<Toggle, Double> draggedPx = new HashMap<>();

  Drawer(Node map) {
    contents.setMinHeight(0);
    split = new MasterDetailPane(Side.BOTTOM, map, contents, false);
    split.setAnimated(false);
    split.setMinSize(0, 0);
    setVgrow(split, Priority.ALWAYS);
    var strip = new HBox(tabs, new Spacer(), tools);
    strip.getStyleClass().add("drawer-tabs");
    strip.setMinHeight(USE_PREF_SIZE);
    getChildren().addAll(split, strip);
    getStyleClass().add("drawer");
    Ui.watch(this::place, split.heightProperty());
    Ui.onDividerMoved(
        split,
        () ->
            draggedPx.put(
                group.getSelectedToggle(), (1 - split.getDividerPosition()) * split.getHeight()));
  }

  /** Adds a tab, closed. Its content and its buttons are visible exactly while it is open. */
  public void add(String title, Ikon icon, Node content, Node... buttons) {
    var tab = new ToggleButton(title, new FontIcon(icon));
    tab.getStyleClass().add("tab-button");
    tab.setToggleGroup(group);
    tab.setUserData(content);
    setVgrow(content, Priority.ALWAYS);
    tools.getChildren().addAll(buttons);
    tabs.getChildren().add(tab);
    contents.getChildren().add(content);
    Ui.watch(
        () -> {
          boolean open = tab.equals(group.getSelectedToggle());
          Stream.concat(Stream.of(content), Stream.of(buttons))
              .forEach(part -> Ui.show(part, open));
          place();
        },
        group.selectedToggleProperty());
  }

  /** Opens the tab that holds this content. */
  public void open(Node content) {
    group.getToggles().stream()
        .filter(tab -> content.equals(tab.getUserData()))
        .forEach(group::selectToggle);
  }

  public void close() {
    group.selectToggle(null);
  }

  private void place() {
    Toggle open = group.getSelectedToggle();
    split.setShowDetailNode(open != null);
    if (open != null && split.getHeight() > 0) {
      split.applyCss();
      double heightPx = draggedPx.getOrDefault(open, contents.prefHeight(split.getWidth()));
      double leastShare = draggedPx.containsKey(open) ? 0 : LEAST_MAP_SHARE;
      split.setDividerPosition(Math.max(leastShare, 1 - heightPx / split.getHeight()));
    }
  }
}
