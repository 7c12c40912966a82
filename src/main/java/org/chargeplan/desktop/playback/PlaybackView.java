package org.chargeplan.desktop.playback;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.chargeplan.desktop.map.Legend;
import org.chargeplan.desktop.map.LegendView;
import org.chargeplan.desktop.tasks.Derived;
import org.chargeplan.desktop.ui.Theme;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.report.Formats;
import org.chargeplan.study.day.FleetSeries;
import org.chargeplan.study.day.FleetState;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The strip under the map: the controls, the timeline of the fleet's state, and its key. */
final class PlaybackView extends VBox {
  private static final double TIMELINE_PX = 60;

  private final PlaybackModel model;
  private final ObservableValue<Theme> theme;
  private final Button play;
  private final Label clock = Ui.withId("clock", new Label());
  private final ComboBox<PlayableDay> days =
      Ui.withId("day", Ui.choice(List.<PlayableDay>of(), PlayableDay::name));
  private final Label waiting = Ui.withId("waiting-riders", new Label());
  private final Label date = Ui.withId("clock-day", Ui.hint(""));
  private final Label absence = Ui.hint("");
  private final Button retry;

  PlaybackView(PlaybackModel model, ObservableValue<Theme> theme) {
    this.model = model;
    this.theme = theme;
    play = Ui.withId("play", Ui.button("Play", Feather.PLAY, model::toggle, Styles.ACCENT));
    retry = Ui.button("Try again", model::retry, Styles.SMALL);
    clock.getStyleClass().add("clock");
    var timeline =
        Ui.withId(
            "timeline",
            new TimeChart(
                "The fleet's state through the day",
                TIMELINE_PX,
                model,
                theme,
                PlaybackView::paintFleet));
    // It gives way when the key needs a second line.
    timeline.setMinHeight(0);
    HBox inPlace = Ui.row(absence, retry);
    inPlace.setAlignment(Pos.CENTER);
    inPlace.visibleProperty().bind(absence.textProperty().isNotEmpty());
    var chart = new StackPane(timeline, inPlace);
    setVgrow(chart, Priority.ALWAYS);
    Stream.of(date, waiting).forEach(label -> label.setMinWidth(USE_PREF_SIZE));
    getChildren()
        .addAll(
            Ui.row(play, clock, date, speeds(), days, new Spacer(), waiting),
            chart,
            new FleetKey(model, theme));
    getStyleClass().add("playback");

    days.setAccessibleText("Day");
    days.setPrefWidth(160);
    days.valueProperty()
        .addListener(
            (source, before, chosen) -> {
              if (chosen != null
                  && !model.answer().map(PlaybackModel.Answer::day).equals(Optional.of(chosen))) {
                model.choose(chosen.day());
              }
            });
    Ui.watch(this::showPlaying, model.playingProperty());
    Ui.watch(this::showState, model.stateProperty());
    Ui.watch(this::showRiderSymbol, theme);
    Ui.watch(this::showMoment, model.momentProperty());
  }

  private Node speeds() {
    ComboBox<Speed> speeds = Ui.withId("speed", Ui.choice(List.of(Speed.values()), Speed::label));
    speeds.valueProperty().bindBidirectional(model.speedProperty());
    speeds.setAccessibleText("Speed");
    return speeds;
  }

  private void showPlaying() {
    boolean playing = model.playingProperty().get();
    play.setText(playing ? "Pause" : "Play");
    play.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY));
  }

  private void showState() {
    Derived.State<PlaybackModel.Answer> state = model.stateProperty().get();
    absence.setText(state.working() ? "Simulating the day…" : state.problem().orElse(""));
    Ui.show(retry, state.problem().isPresent());
    state
        .value()
        .ifPresent(
            answer -> {
              if (!days.getItems().equals(answer.days())) {
                days.setValue(null);
                days.getItems().setAll(answer.days());
              }
              days.setValue(answer.day());
            });
  }

  private void showRiderSymbol() {
    var glyphs = new Glyphs(theme.getValue(), DetailLevel.FULL);
    waiting.setGraphic(
        LegendView.key(
            new Legend.Entry("", (g, any) -> glyphs.waitingRider(g, 0, 0)), theme.getValue()));
  }

  private void showMoment() {
    Optional<Moment> moment = model.moment();
    clock.setText(moment.map(now -> DayClock.time(now.timeS())).orElse("--:--"));
    date.setText(moment.map(now -> DayClock.day(now.timeS())).orElse(""));
    Ui.show(date, !date.getText().isEmpty());
    waiting.setText(
        moment.map(now -> Formats.number(now.waitingRiders(), 0) + " waiting").orElse(""));
    waiting.setVisible(moment.isPresent());
  }

  private static void paintFleet(TimeChart.Plot plot) {
    FleetSeries series = plot.replay().series();
    int fleet = plot.replay().log().acts().size();
    double[] tops = new double[series.bins()];
    Arrays.fill(tops, fleet);
    var topFirst = new ArrayList<>(List.of(FleetState.values()));
    Collections.reverse(topFirst);
    GraphicsContext g = plot.g();
    // Each band is filled down to the axis and covered by the next, which leaves no seams.
    for (FleetState state : topFirst) {
      g.beginPath();
      g.moveTo(plot.x(series.startS()), plot.y(0));
      for (int bin = 0; bin < tops.length; bin++) {
        double timeS =
            bin == 0
                ? series.startS()
                : bin == tops.length - 1 ? series.endS() : series.middleS(bin);
        g.lineTo(plot.x(timeS), plot.y(tops[bin] / Math.max(1, fleet)));
        tops[bin] -= series.vehicles(state, bin);
      }
      g.lineTo(plot.x(series.endS()), plot.y(0));
      g.setFill(
          switch (state) {
            case FREE -> plot.theme().pick("#d0d7de", "#444c56");
            case OFF_DUTY -> plot.theme().pick("#f3f5f7", "#1c2128");
            default -> Color.web(state.colour());
          });
      g.fill();
    }
    plot.label(0, "0");
    plot.label(1, Formats.number(fleet, 0));
  }
}
