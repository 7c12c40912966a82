package org.chargeplan.desktop.map;

import atlantafx.base.controls.Spacer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import javafx.beans.Observable;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chargeplan.desktop.ui.Theme;
import org.chargeplan.desktop.ui.Ui;

/** Lists the map's layers, each with its symbols and a box that switches it on and off. */
public final class LegendView extends VBox {
  private static final double SYMBOL_PX = 20;
  private static final double WIDEST_KEY_PX = 230;

  private final MapView map;
  private final ObservableValue<Theme> theme;

  public LegendView(MapView map, ObservableValue<Theme> theme) {
    super(6);
    this.map = map;
    this.theme = theme;
    getStyleClass().add("legend");
    map.layers().addListener((Observable changed) -> rebuild());
    Ui.watch(this::rebuild, theme);
  }

  /** One symbol with its meaning. */
  public static Label key(Legend.Entry entry, Theme theme) {
    var canvas = new Canvas(SYMBOL_PX, SYMBOL_PX);
    canvas.getGraphicsContext2D().translate(SYMBOL_PX / 2, SYMBOL_PX / 2);
    entry.symbol().paint(canvas.getGraphicsContext2D(), theme);
    var label = new Label(entry.label(), canvas);
    label.getStyleClass().add("hint");
    label.setGraphicTextGap(2);
    label.setWrapText(true);
    label.setMaxWidth(WIDEST_KEY_PX);
    return label;
  }

  private void rebuild() {
    getChildren().setAll(Ui.heading("Map layers"));
    var topFirst = new ArrayList<>(map.layers());
    topFirst.sort(Comparator.comparing(layer -> layer.plane() == Plane.PLACES));
    Collections.reverse(topFirst);
    topFirst.forEach(
        layer -> layer.legend().ifPresent(legend -> getChildren().add(row(layer, legend))));
  }

  private Node row(MapLayer layer, Legend legend) {
    var box = new CheckBox(legend.title());
    box.setSelected(map.isShown(layer));
    box.setOnAction(event -> map.setShown(layer, box.isSelected()));
    map.onShownChanged(() -> box.setSelected(map.isShown(layer)));
    List<Label> keys =
        legend.entries().stream().map(entry -> key(entry, theme.getValue())).toList();
    var symbols = new FlowPane(8, 0);
    symbols.setMinWidth(0);
    Label nothing = Ui.hint(legend.whenEmpty());
    var below = new VBox(symbols, nothing);
    below.setPadding(new Insets(0, 0, 0, 22));
    HBox head = Ui.row(box, new Spacer());
    (keys.size() == 1 ? head : symbols).getChildren().addAll(keys);
    var row = new VBox(2, head, below);
    ObservableValue<Boolean> empty = layer.emptyProperty();
    Ui.watch(
        () -> {
          Ui.show(row, !empty.getValue() || !legend.whenEmpty().isEmpty());
          Ui.show(below, box.isSelected() && (empty.getValue() || keys.size() > 1));
          Ui.show(symbols, !empty.getValue());
          Ui.show(nothing, empty.getValue());
        },
        empty,
        box.selectedProperty());
    return row;
  }
}
