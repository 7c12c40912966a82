package org.chargeplan.desktop.basemap;

import javafx.scene.control.Label;
import org.chargeplan.desktop.map.MapView;
import org.chargeplan.desktop.ui.Ui;

/** A bar of a round length at the map's scale. */
final class ScaleBar extends Label {
  static final double LONGEST_PX = 120;

  ScaleBar(MapView map) {
    getStyleClass().add("scale-bar");
    Ui.watch(
        () -> {
          double pxPerKm = map.viewport().pxPerKm();
          double km = roundedDown(LONGEST_PX / pxPerKm);
          setText(km < 1 ? Math.round(1000 * km) + " m" : Math.round(km) + " km");
          setPrefWidth(km * pxPerKm);
        },
        map.viewportProperty());
  }

  /** The largest of 1, 2 and 5 times a power of ten that is no more than the value. */
  static double roundedDown(double value) {
    double decade = Math.pow(10, Math.floor(Math.log10(value)));
    return decade * (value >= 5 * decade ? 5 : value >= 2 * decade ? 2 : 1);
  }
}
