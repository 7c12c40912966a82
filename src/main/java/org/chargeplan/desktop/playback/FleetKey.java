package org.chargeplan.desktop.playback;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import org.apache.commons.lang3.StringUtils;
import org.chargeplan.desktop.map.Legend;
import org.chargeplan.desktop.map.LegendView;
import org.chargeplan.desktop.ui.Theme;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.study.day.FleetState;

/** The symbol of each state that occurs in the day, with the number of vehicles in it now. */
final class FleetKey extends FlowPane {
  /** As wide as a digit. */
  private static final char FIGURE_SPACE = '\u2007';

  private final PlaybackModel model;
  private final ObservableValue<Theme> theme;
  private final Map<FleetState, Label> entries = new EnumMap<>(FleetState.class);

  FleetKey(PlaybackModel model, ObservableValue<Theme> theme) {
    super(0, 0);
    this.model = model;
    this.theme = theme;
    setId("fleet-state");
    setMinHeight(USE_PREF_SIZE);
    rebuild(state -> state != FleetState.STRANDED);
    Ui.watch(
        () ->
            model
                .replay()
                .ifPresent(replay -> rebuild(state -> replay.series().totalMin(state) > 0)),
        theme,
        model.stateProperty());
    Ui.watch(this::count, model.momentProperty());
  }

  private void rebuild(Predicate<FleetState> occurs) {
    var glyphs = new Glyphs(theme.getValue(), DetailLevel.FULL);
    entries.clear();
    getChildren().clear();
    Stream.of(FleetState.values())
        .filter(occurs)
        .forEach(
            state -> {
              Label entry =
                  LegendView.key(
                      new Legend.Entry("", (g, any) -> glyphs.key(g, state)), theme.getValue());
              entries.put(state, entry);
              getChildren().add(0, entry);
            });
    count();
  }

  /** Numbers are padded, so that the entries neither shuffle nor wrap anew while the day plays. */
  private void count() {
    Optional<Moment> moment = model.moment();
    entries.forEach(
        (state, entry) ->
            entry.setText(
                state.label()
                    + moment
                        .map(
                            now ->
                                " "
                                    + StringUtils.rightPad(
                                        String.valueOf(now.count(state)),
                                        String.valueOf(now.vehicles().size()).length(),
                                        FIGURE_SPACE))
                        .orElse("")));
  }
}
