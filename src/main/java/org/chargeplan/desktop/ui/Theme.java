package org.chargeplan.desktop.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;

/** The light and the dark look. */
public enum Theme {
  LIGHT,
  DARK;

  public static final String FONT_FAMILY = "Inter";

  static {
    for (String weight : List.of("Regular", "Bold")) {
      Font.loadFont(resource("/com/formdev/flatlaf/fonts/inter/Inter-" + weight + ".otf"), 13);
    }
  }

  /** The one of two colours that suits this theme, each as in CSS. */
  public Color pick(String onLight, String onDark) {
    return Color.web(this == LIGHT ? onLight : onDark);
  }

  /** Styles the scene, and with it every dialog and pop-up that its window owns. */
  public void applyTo(Scene scene) {
    String base = (this == LIGHT ? new PrimerLight() : new PrimerDark()).getUserAgentStylesheet();
    if (!base.equals(Application.getUserAgentStylesheet())) {
      Application.setUserAgentStylesheet(base);
    }
    scene
        .getStylesheets()
        .setAll(
            resource("window.css"),
            resource("map.css"),
            resource(this == LIGHT ? "light.css" : "dark.css"));
  }

  /** The window's typeface, for text on a canvas. */
  public static Font font(FontWeight weight, double sizePx) {
    return Font.font(FONT_FAMILY, weight, sizePx);
  }

  private static String resource(String name) {
    return Objects.requireNonNull(Theme.class.getResource(name), name).toExternalForm();
  }
}
