package org.chargeplan.desktop.shell;

import javafx.scene.control.SplitPane;
import javafx.scene.layout.Region;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.desktop.workspace.Preferences;

/**
 * The steps, the map and the details side by side, with dividers that are dragged and remembered.
 */
final class Desk extends SplitPane {
  private static final String KEY = "panels";
  private static final String AT_FIRST = "340 304";

  private double leftPx;
  private double rightPx;

  Desk(Region left, Region middle, Region right, Preferences preferences) {
    super(left, middle, right);
    getStyleClass().add("desk");
    String[] widths =
        preferences
            .get(KEY)
            .filter(text -> text.matches("\\d{1,4} \\d{1,4}"))
            .orElse(AT_FIRST)
            .split(" ", -1);
    leftPx = Integer.parseInt(widths[0]);
    rightPx = Integer.parseInt(widths[1]);
    // Dividers are held as shares, but a larger window should give all its room to the map.
    Ui.watch(this::placeDividers, widthProperty());
    Ui.onDividerMoved(
        this,
        () -> {
          leftPx = getDividerPositions()[0] * getWidth();
          rightPx = (1 - getDividerPositions()[1]) * getWidth();
          preferences.put(KEY, Math.round(leftPx) + " " + Math.round(rightPx));
        });
  }

  private void placeDividers() {
    if (getWidth() > 0) {
      setDividerPositions(leftPx / getWidth(), 1 - rightPx / getWidth());
    }
  }
}
