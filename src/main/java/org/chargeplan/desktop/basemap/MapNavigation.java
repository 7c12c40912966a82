package org.chargeplan.desktop.basemap;

import atlantafx.base.theme.Styles;
import java.util.Set;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.chargeplan.desktop.map.MapView;
import org.chargeplan.desktop.shell.MenuName;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.scenario.DataKind;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Ways to move the main map: its buttons, the View menu, and a fit whenever the data changes. */
public final class MapNavigation {
  private MapNavigation() {}

  public static void install(Workbench bench, BaseMap baseMap) {
    MapView map = bench.map();
    Runnable fit = () -> map.fit(baseMap.extent());
    followImports(bench, baseMap);
    var rectangle =
        Ui.explained(
            new ToggleButton("", new FontIcon(Feather.CROP)),
            "Select sites by rectangle (or drag with Shift)");
    rectangle.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
    rectangle.selectedProperty().bindBidirectional(map.gestures().rectangleModeProperty());
    addButtons(map, fit).getChildren().add(Ui.withId("select-rectangle", rectangle));
    bench
        .shell()
        .menu(MenuName.VIEW)
        .addAll(
            Ui.menuItem("Zoom in", "Shortcut+Equals", () -> map.zoomBy(1)),
            Ui.menuItem("Zoom out", "Shortcut+Minus", () -> map.zoomBy(-1)),
            Ui.menuItem("Zoom to fit", "Shortcut+0", fit));
  }

  /** Puts the buttons that zoom on a map, and returns their box. */
  static VBox addButtons(MapView map, Runnable fit) {
    var buttons =
        new VBox(
            Ui.withId("zoom-in", Ui.iconButton("Zoom in", Feather.PLUS, () -> map.zoomBy(1))),
            Ui.iconButton("Zoom out", Feather.MINUS, () -> map.zoomBy(-1)),
            Ui.withId("zoom-to-fit", Ui.iconButton("Zoom to fit", Feather.MAXIMIZE, fit)));
    buttons.getStyleClass().add("map-control");
    map.addControl(buttons, Pos.TOP_RIGHT);
    return buttons;
  }

  private static void followImports(Workbench bench, BaseMap baseMap) {
    // Remembered because roads arrive some time after their import.
    var imported = new SimpleObjectProperty<Set<DataKind>>(Set.of());
    Runnable fit = () -> bench.map().fit(baseMap.extent(imported.get()));
    baseMap.onRoadsChanged(fit);
    bench
        .workspace()
        .onOpened(
            () -> {
              imported.set(Set.of());
              fit.run();
            });
    bench
        .workspace()
        .scenarioProperty()
        .addListener(
            (source, before, after) -> {
              if (!before.inputs().equals(after.inputs())) {
                imported.set(StudyExtent.imported(before.inputs(), after.inputs()));
                fit.run();
              }
            });
  }
}
