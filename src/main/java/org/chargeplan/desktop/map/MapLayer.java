package org.chargeplan.desktop.map;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import org.chargeplan.desktop.ui.Theme;
import org.chargeplan.desktop.workspace.Selected;

/** One kind of thing on the map. Layers of a plane are painted in the order they were added. */
public interface MapLayer {
  Plane plane();

  /** Paints on the UI thread, in canvas pixels. The context's state is restored afterwards. */
  void paint(GraphicsContext g, Viewport view, Theme theme);

  /** What is under the pointer. The topmost layer that answers wins. */
  default Optional<Hit> hit(Viewport view, Point2D pointer) {
    return Optional.empty();
  }

  /** What a rectangle drawn on the map selects. */
  default List<Selected> within(Viewport view, Rectangle2D area) {
    return List.of();
  }

  /** Whether there is nothing to paint, wherever the map looks. */
  default ObservableValue<Boolean> emptyProperty() {
    return new SimpleBooleanProperty(false);
  }

  /** A layer with a legend is listed beside the map, where it can be switched off. */
  default Optional<Legend> legend() {
    return Optional.empty();
  }
}
