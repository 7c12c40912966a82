package org.chargeplan.desktop.playback;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.chargeplan.desktop.export.Saver;
import org.chargeplan.desktop.fleet.Fleets;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.desktop.workspace.Selected;
import org.chargeplan.desktop.workspace.Selection;
import org.chargeplan.report.Formats;
import org.chargeplan.report.chart.DayCharts;
import org.chargeplan.simulation.DayLog;
import org.chargeplan.simulation.Figure;
import org.kordamp.ikonli.feather.Feather;

/** The figures of the day being played, and a list to pick a vehicle from without a mouse. */
final class DayDetails extends VBox {
  private static final List<Figure> SHOWN =
      List.of(
          Figure.SERVED_SHARE,
          Figure.RIDER_WAIT_MIN,
          Figure.UNAVAILABLE_MIN,
          Figure.QUEUE_MIN,
          Figure.CHARGED_KWH);
  private static final List<Figure> WITH_DEPOT_NIGHTS =
      List.of(Figure.START_SOC, Figure.OVERNIGHT_KWH, Figure.PEAK_KW);

  private final PlaybackModel model;
  private final Selection selection;
  private final VBox figures = new VBox(4);
  private final Label title = Ui.heading("");
  private final ComboBox<Integer> vehicles =
      Ui.withId("follow-vehicle", Ui.choice(List.<Integer>of(), Fleets::vehicleName));

  DayDetails(Workbench bench, PlaybackModel model, Runnable showAssignment) {
    super(8);
    this.model = model;
    selection = bench.workspace().selection();
    var saver = new Saver(bench);
    Supplier<Optional<DayLog>> log = () -> model.replay().map(DayTimeline::log);
    HBox saves =
        Ui.row(
            saver.pictureButton(() -> log.get().map(day -> DayCharts.fleet(day, saver.notice()))),
            saver.logButton(log));
    setId("day-details");
    Button follow =
        Ui.withId(
            "follow",
            Ui.button(
                "Follow",
                Feather.NAVIGATION,
                () -> selection.select(new Selected.Vehicle(vehicles.getValue()))));
    follow.disableProperty().bind(vehicles.valueProperty().isNull());
    vehicles.setAccessibleText("Vehicle to follow");
    HBox.setHgrow(vehicles, Priority.ALWAYS);
    getChildren()
        .addAll(
            title,
            figures,
            Ui.hint("Click a vehicle to follow it, or a site or depot to see its plugs."),
            Ui.row(vehicles, follow),
            Ui.withId(
                "assign-now", Ui.link("Solve who charges where at this time", showAssignment)),
            saves);
    Ui.watch(this::refresh, model.stateProperty(), selection.itemsProperty());
  }

  private void refresh() {
    Ui.show(this, model.answer().isPresent() && selection.items().isEmpty());
    model
        .answer()
        .ifPresent(
            answer -> {
              DayLog log = answer.replay().log();
              title.setText(
                  answer.day().name() + ": " + Formats.count(log.rides().size(), "request"));
              figures
                  .getChildren()
                  .setAll(
                      Stream.concat(
                              SHOWN.stream(),
                              WITH_DEPOT_NIGHTS.stream()
                                  .filter(
                                      any ->
                                          answer.replay().simulator().rules().chargesOvernight()))
                          .map(
                              figure ->
                                  Ui.fact(
                                      figure.label(),
                                      Formats.figure(figure, log.figures().get(figure))))
                          .toList());
              if (vehicles.getItems().size() != log.acts().size()) {
                vehicles.getItems().setAll(IntStream.range(0, log.acts().size()).boxed().toList());
                vehicles.getSelectionModel().selectFirst();
              }
            });
  }
}
