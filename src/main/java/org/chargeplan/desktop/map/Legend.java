package org.chargeplan.desktop.map;

import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import org.chargeplan.desktop.ui.Theme;

/**
 * The name of a layer, and what its symbols mean.
 *
 * @param whenEmpty said in place of the symbols while the layer has nothing to show; without such
 *     words, an empty layer is not listed at all
 */
public record Legend(String title, boolean shownAtFirst, List<Entry> entries, String whenEmpty) {
  /** Paints a symbol of up to 18 pixels, centred on the origin. */
  @FunctionalInterface
  public interface Symbol {
    void paint(GraphicsContext g, Theme theme);
  }

  /** One symbol. The only entry of a legend needs no label. */
  public record Entry(String label, Symbol symbol) {}

  /** Of a layer that is on from the start. */
  public static Legend of(String title, Entry... entries) {
    return new Legend(title, true, List.of(entries), "");
  }

  public static Legend of(String title, Symbol symbol) {
    return of(title, new Entry("", symbol));
  }

  /** The same for a layer that is off until the planner wants it. */
  public Legend onRequest(String emptyWords) {
    return new Legend(title, false, entries, emptyWords);
  }
}
