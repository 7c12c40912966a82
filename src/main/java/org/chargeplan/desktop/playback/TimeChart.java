package org.chargeplan.desktop.playback;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.TextAlignment;
import org.chargeplan.desktop.ui.Theme;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.study.day.FleetSeries;

/**
 * A chart along the day's clock, with a cursor at the present time. Clicking, dragging and the
 * arrow keys move the time.
 */
final class TimeChart extends Region {
  private static final double LEFT_PX = 38;
  private static final double RIGHT_PX = 8;
  private static final double TOP_PX = 6;
  private static final double BOTTOM_PX = 16;
  private static final double HOUR_LABEL_PX = 46;
  private static final double HOUR_S = 3600;
  private static final Font LABELS = Theme.font(FontWeight.NORMAL, 10.5);

  /** The area inside the axes, and what paints there. */
  record Plot(GraphicsContext g, Theme theme, DayTimeline replay, double width, double height) {
    double x(double timeS) {
      FleetSeries day = replay.series();
      return LEFT_PX + width * (timeS - day.startS()) / (day.endS() - day.startS());
    }

    /** For a share of the height, from 0 at the bottom to 1 at the top. */
    double y(double share) {
      return TOP_PX + height * (1 - share);
    }

    /** Names a height on the left. */
    void label(double share, String text) {
      write(text, LEFT_PX - 4, y(share), TextAlignment.RIGHT, LEFT_PX - 4);
    }

    /** Writes across the middle, at a height. */
    void note(double share, String text) {
      write(text, LEFT_PX + width / 2, y(share), TextAlignment.CENTER, width);
    }

    /** Names a height, and rules a line across. */
    void level(double share, String text) {
      label(share, text);
      rule(LEFT_PX, y(share), width, 1);
    }

    private void rule(double x, double y, double widthPx, double heightPx) {
      g.setFill(theme.pick("#1f232824", "#e6edf328"));
      g.fillRect(Math.floor(x), Math.floor(y), widthPx, heightPx);
    }

    private void write(String text, double x, double y, TextAlignment alignment, double mostPx) {
      g.setFill(theme.pick("#57606a", "#9198a1"));
      g.setFont(LABELS);
      g.setTextAlign(alignment);
      g.setTextBaseline(VPos.CENTER);
      g.fillText(text, x, y, mostPx);
    }
  }

  private final PlaybackModel model;
  private final ObservableValue<Theme> theme;
  private final Consumer<Plot> painter;
  private final Canvas canvas = new Canvas();
  private final Region cursor = new Region();

  TimeChart(
      String name,
      double heightPx,
      PlaybackModel model,
      ObservableValue<Theme> theme,
      Consumer<Plot> painter) {
    this.model = model;
    this.theme = theme;
    this.painter = painter;
    getStyleClass().add("time-chart");
    cursor.getStyleClass().add("time-cursor");
    canvas.setManaged(false);
    cursor.setManaged(false);
    getChildren().addAll(canvas, cursor);
    setPlotHeight(heightPx);
    setFocusTraversable(true);
    setAccessibleRoleDescription("timeline");
    setAccessibleText(name);
    setAccessibleHelp(
        "Arrows move by a minute, with Shift by 15, Page Up and Down by an hour. Space plays.");
    setOnMousePressed(this::scrub);
    setOnMouseDragged(this::scrub);
    setOnKeyPressed(this::key);
    Ui.watch(this::repaint, widthProperty(), heightProperty(), theme, model.stateProperty());
    Ui.watch(this::moveCursor, model.momentProperty());
  }

  void setPlotHeight(double heightPx) {
    setPrefHeight(TOP_PX + heightPx + BOTTOM_PX);
    setMinHeight(USE_PREF_SIZE);
  }

  void repaint() {
    canvas.setWidth(getWidth());
    canvas.setHeight(getHeight());
    canvas.getGraphicsContext2D().clearRect(0, 0, getWidth(), getHeight());
    plot()
        .ifPresent(
            plot -> {
              plot.g().save();
              painter.accept(plot);
              plot.g().restore();
              paintHours(plot);
            });
    moveCursor();
  }

  private Optional<Plot> plot() {
    return model
        .replay()
        .filter(replay -> getWidth() > LEFT_PX + RIGHT_PX)
        .map(
            replay ->
                new Plot(
                    canvas.getGraphicsContext2D(),
                    theme.getValue(),
                    replay,
                    getWidth() - LEFT_PX - RIGHT_PX,
                    getHeight() - TOP_PX - BOTTOM_PX));
  }

  private void paintHours(Plot plot) {
    FleetSeries day = plot.replay().series();
    int every = (int) Math.ceil(HOUR_LABEL_PX / (plot.x(HOUR_S) - plot.x(0)));
    for (int hour = (int) Math.ceil(day.startS() / HOUR_S / every) * every;
        hour * HOUR_S <= day.endS();
        hour += every) {
      double x = plot.x(hour * HOUR_S);
      plot.rule(x, TOP_PX, 1, plot.height() + 3);
      plot.write(
          DayClock.time(hour * HOUR_S),
          Math.min(x, getWidth() - HOUR_LABEL_PX / 3),
          plot.y(0) + 10,
          TextAlignment.CENTER,
          HOUR_LABEL_PX);
    }
  }

  private void moveCursor() {
    Optional<Double> x =
        model.moment().flatMap(moment -> plot().map(plot -> plot.x(moment.timeS())));
    cursor.setVisible(x.isPresent());
    cursor.resizeRelocate(-1, TOP_PX - 4, 2, getHeight() - TOP_PX - BOTTOM_PX + 6);
    cursor.setTranslateX(x.orElse(0.0));
  }

  private void scrub(MouseEvent event) {
    requestFocus();
    // A scroll pane around the chart would take the focus for itself.
    event.consume();
    plot()
        .ifPresent(
            plot -> {
              FleetSeries day = plot.replay().series();
              model.seek(
                  day.startS()
                      + (event.getX() - LEFT_PX) / plot.width() * (day.endS() - day.startS()));
            });
  }

  private void key(KeyEvent event) {
    if (event.isShortcutDown() || event.isAltDown() || model.moment().isEmpty()) {
      return;
    }
    double stepS = event.isShiftDown() ? HOUR_S / 4 : 60;
    switch (event.getCode()) {
      case LEFT -> model.skip(-stepS);
      case RIGHT -> model.skip(stepS);
      case PAGE_UP -> model.skip(-HOUR_S);
      case PAGE_DOWN -> model.skip(HOUR_S);
      case HOME -> model.rewind();
      case END -> model.seek(Double.MAX_VALUE);
      case SPACE -> model.toggle();
      default -> {
        return;
      }
    }
    event.consume();
  }
}
