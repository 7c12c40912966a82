package org.chargeplan.desktop.playback;

import atlantafx.base.controls.Spacer;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.chargeplan.desktop.export.Saver;
import org.chargeplan.desktop.layers.Symbols;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.desktop.workspace.Selected;
import org.chargeplan.desktop.workspace.Selection;
import org.chargeplan.report.Formats;
import org.chargeplan.report.chart.DetailCharts;
import org.chargeplan.report.document.Picture;
import org.chargeplan.simulation.DayLog.Act;
import org.chargeplan.simulation.fleet.Activity;
import org.chargeplan.simulation.fleet.Battery;
import org.chargeplan.study.day.FleetState;
import org.kordamp.ikonli.feather.Feather;

/** The vehicle being followed: what it does now, and its battery through the day. */
final class VehicleDetails extends VBox {
  private static final double CURVE_PX = 80;

  /** Enough to show a charge that slows as a curve. */
  private static final int POINTS_IN_ACT = 12;

  private final PlaybackModel model;
  private final Selection selection;
  private final Label title = Ui.heading("");
  private final Label doing = Ui.withId("doing", new Label());
  private final Label load = Ui.hint("");
  private final VBox totals = new VBox(4);
  private final TimeChart curve;

  VehicleDetails(Workbench bench, PlaybackModel model, BooleanProperty keepInView) {
    super(8);
    this.model = model;
    selection = bench.workspace().selection();
    setId("vehicle-details");
    curve =
        Ui.withId(
            "battery-curve",
            new TimeChart(
                "The battery through the day", CURVE_PX, model, bench.theme(), this::paintBattery));
    var saver = new Saver(bench);
    var follow = Ui.withId("keep-in-view", new CheckBox("Keep it in view"));
    follow.selectedProperty().bindBidirectional(keepInView);
    getChildren()
        .addAll(
            Ui.row(
                title, new Spacer(), Ui.iconButton("Stop following", Feather.X, selection::clear)),
            new VBox(2, load, doing),
            curve,
            totals,
            Ui.row(follow, new Spacer(), saver.pictureButton(() -> picture(saver.notice()))));
    Ui.watch(this::showDay, selection.itemsProperty(), model.stateProperty());
    Ui.watch(this::showMoment, selection.itemsProperty(), model.momentProperty());
  }

  private Optional<Track> track() {
    return selection
        .only(Selected.Vehicle.class)
        .flatMap(
            chosen ->
                model
                    .replay()
                    .filter(replay -> chosen.index() < replay.log().acts().size())
                    .map(replay -> replay.track(chosen.index())));
  }

  private Optional<Picture> picture(String notice) {
    return model
        .answer()
        .flatMap(
            shown ->
                track()
                    .map(
                        track ->
                            DetailCharts.battery(
                                "Battery of " + title.getText() + ", " + shown.day().name(),
                                shown.replay().series(),
                                timeS -> track.at(timeS).soc(),
                                notice)));
  }

  private void showDay() {
    track()
        .ifPresent(
            track -> {
              List<Act> acts = track.acts();
              double lostS =
                  acts.stream()
                      .filter(act -> act.plug() != null)
                      .mapToDouble(act -> act.endS() - act.startS())
                      .sum();
              totals
                  .getChildren()
                  .setAll(
                      Ui.fact(
                          "Requests served", Formats.number(count(acts, Activity.TO_DROPOFF), 0)),
                      Ui.fact(
                          "Distance driven",
                          Formats.number(acts.stream().mapToDouble(Act::km).sum(), 0) + " km"),
                      Ui.fact("Charges", Formats.number(count(acts, Activity.CHARGE), 0)),
                      Ui.fact("Time lost to charging", Formats.hours(lostS / 60)));
              curve.repaint();
            });
  }

  private void showMoment() {
    Optional<Moment.Vehicle> now =
        selection
            .only(Selected.Vehicle.class)
            .flatMap(chosen -> model.moment().flatMap(moment -> moment.vehicle(chosen.index())));
    Ui.show(this, now.isPresent());
    now.ifPresent(
        vehicle -> {
          title.setText(vehicle.name());
          doing.setText(vehicle.doing());
          load.setText(vehicle.load());
        });
  }

  private void paintBattery(TimeChart.Plot plot) {
    Battery battery = plot.replay().battery();
    double thresholdSoc = battery.thresholdKwh() / battery.capacityKwh();
    plot.level(0, "0");
    plot.level(1, "100 %");
    if (thresholdSoc > 0.12 && thresholdSoc < 0.88) {
      plot.level(thresholdSoc, Formats.number(100 * thresholdSoc, 0) + " %");
    }
    track()
        .ifPresent(
            track -> {
              GraphicsContext g = plot.g();
              g.beginPath();
              for (Act act : track.acts()) {
                if (act.plug() != null) {
                  g.setFill(Color.web(FleetState.during(act).colour(), 0.3));
                  g.fillRect(
                      plot.x(act.startS()),
                      plot.y(1),
                      plot.x(act.endS()) - plot.x(act.startS()),
                      plot.height());
                }
                for (int point = 0; point <= POINTS_IN_ACT; point++) {
                  double timeS = act.startS() + (act.endS() - act.startS()) * point / POINTS_IN_ACT;
                  g.lineTo(plot.x(timeS), plot.y(track.kwhAt(timeS) / battery.capacityKwh()));
                }
              }
              g.setStroke(Symbols.ink(plot.theme()));
              g.setLineWidth(1.5);
              g.stroke();
            });
  }

  private static double count(List<Act> acts, Activity activity) {
    return acts.stream().filter(act -> act.activity() == activity).count();
  }
}
