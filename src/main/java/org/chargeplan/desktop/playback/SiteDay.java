package org.chargeplan.desktop.playback;

import atlantafx.base.controls.Spacer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;
import javafx.scene.canvas.GraphicsContext;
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
import org.chargeplan.report.chart.DayCharts;
import org.chargeplan.report.chart.DetailCharts;
import org.chargeplan.simulation.DayLog;
import org.chargeplan.simulation.sites.ChargerGroup;
import org.chargeplan.simulation.sites.Plug;
import org.chargeplan.study.day.FleetState;
import org.chargeplan.study.day.PowerDraw;

/**
 * The selected site or depot on the day being played: who is on each plug, and the power it draws.
 */
final class SiteDay extends VBox {
  private static final double ROW_PX = 16;
  private static final double LABEL_PX = 11;
  private static final double MOST_SCHEDULE_PX = 170;
  private static final double POWER_PX = 56;

  private final PlaybackModel model;
  private final Selection selection;
  private final Label title = Ui.heading("");
  private final Label now = Ui.withId("site-now", new Label());
  private final Label totals = Ui.hint("");
  private final TimeChart schedule;
  private final TimeChart power;
  private final VBox charts;
  private Optional<PowerDraw> draw = Optional.empty();

  SiteDay(Workbench bench, PlaybackModel model) {
    super(8);
    this.model = model;
    selection = bench.workspace().selection();
    setId("site-day");
    schedule =
        Ui.withId(
            "plug-schedule",
            new TimeChart(
                "Each plug through the day", ROW_PX, model, bench.theme(), this::paintSchedule));
    power =
        Ui.withId(
            "power-draw",
            new TimeChart(
                "Power through the day", POWER_PX, model, bench.theme(), this::paintPower));
    var saver = new Saver(bench);
    Node saveSchedule =
        saver.pictureButton(
            () ->
                model
                    .replay()
                    .map(
                        replay ->
                            DetailCharts.schedule(
                                "Plugs at " + title.getText(),
                                replay.series(),
                                replay.plugsToChart(site()),
                                replay.chargesAt(site()),
                                saver.notice())));
    Node savePower =
        saver.pictureButton(
            () ->
                model
                    .replay()
                    .map(
                        replay ->
                            DayCharts.power(replay.log(), draw.stream().toList(), saver.notice())));
    charts =
        new VBox(
            2,
            now,
            Ui.row(Ui.hint("Plugs, and queues below"), new Spacer(), saveSchedule),
            schedule,
            Ui.row(Ui.hint("The fleet's draw, in kW"), new Spacer(), savePower),
            power);
    getChildren().addAll(title, totals, charts);
    Ui.watch(this::showDay, selection.itemsProperty(), model.stateProperty());
    Ui.watch(this::showMoment, selection.itemsProperty(), model.momentProperty());
  }

  /** One without plugs, unless a single site or depot is selected. */
  private Selected site() {
    return selection.only(Selected.class).orElse(new Selected.SiteId(""));
  }

  private void showDay() {
    Optional<PlaybackModel.Answer> shown =
        model.answer().filter(answer -> !answer.replay().plugsAt(site()).isEmpty());
    Ui.show(this, shown.isPresent());
    draw = shown.flatMap(answer -> answer.replay().drawAt(site()));
    Ui.show(charts, draw.isPresent());
    shown.ifPresent(
        answer -> {
          DayTimeline replay = answer.replay();
          List<Plug> plugs = replay.plugsToChart(site());
          int unused = replay.plugsAt(site()).size() - plugs.size();
          title.setText(plugs.get(0).bank().label() + ": " + answer.day().name());
          totals.setText(totals(replay, unused));
          schedule.setPlotHeight(Math.min(MOST_SCHEDULE_PX, ROW_PX * plugs.size()));
          schedule.repaint();
          power.repaint();
        });
  }

  private String totals(DayTimeline replay, int unused) {
    var words = new StringJoiner(" ");
    words.add(
        draw.map(
                used ->
                    Formats.count(replay.chargesAt(site()).size(), "charge")
                        + ", "
                        + Formats.number(used.kwh(), 0)
                        + " kWh, at most "
                        + Formats.number(used.peakKw(), 0)
                        + " kW.")
            .orElse("No vehicle of the fleet charges here on this day."));
    replay
        .limitKwAt(site())
        .ifPresent(kw -> words.add("The plugs share " + Formats.brief(kw) + " kW."));
    int broken = replay.brokenAt(site()).size();
    if (broken > 0) {
      words.add("Broken on this day: " + Formats.count(broken, "plug") + ".");
    }
    if (unused > 0 && draw.isPresent()) {
      words.add("Not shown: " + Formats.count(unused, "unused plug") + ".");
    }
    return words.toString();
  }

  private void showMoment() {
    draw.ifPresent(
        used ->
            model
                .moment()
                .ifPresent(
                    moment -> {
                      List<Moment.Vehicle> present =
                          moment.bySite().getOrDefault(site(), List.of());
                      long charging =
                          present.stream()
                              .filter(each -> each.state() == FleetState.CHARGING)
                              .count();
                      now.setText(
                          "Now "
                              + charging
                              + " charging, "
                              + (present.size() - charging)
                              + " queueing, "
                              + Formats.number(used.kwAt(moment.timeS()), 0)
                              + " kW");
                    }));
  }

  private void paintSchedule(TimeChart.Plot plot) {
    List<Plug> plugs = plot.replay().plugsToChart(site());
    double rowPx = plot.height() / Math.max(1, plugs.size());
    for (int row = 0; row < plugs.size(); row++) {
      ChargerGroup bank = plugs.get(row).bank();
      if (rowPx >= LABEL_PX || row == 0) {
        plot.label(1 - (row + 0.5) / plugs.size(), Formats.brief(bank.ratedKw()) + " kW");
      }
      bar(
          plot,
          plot.replay().series().startS(),
          plot.replay().series().endS(),
          plot.y(1) + row * rowPx,
          0.8 * rowPx,
          bank.isNew()
              ? Symbols.planColour(plot.theme()).deriveColor(0, 1, 1, 0.18)
              : plot.theme().pick("#1f23280f", "#e6edf314"));
      if (plot.replay().log().brokenPlugs().contains(plugs.get(row))) {
        plot.note(1 - (row + 0.4) / plugs.size(), "broken");
      }
    }
    List<DayLog.Charge> charges = plot.replay().chargesAt(site());
    ToDoubleFunction<DayLog.Charge> top =
        charge -> plot.y(1) + plugs.indexOf(charge.plug()) * rowPx;
    Color charging = Color.web(FleetState.CHARGING.colour());
    for (DayLog.Charge charge : charges) {
      // Pale while it is plugged in and waits for a cheaper hour.
      bar(
          plot,
          charge.pluggedInS(),
          charge.unpluggedS(),
          top.applyAsDouble(charge),
          0.8 * rowPx,
          charging.deriveColor(0, 1, 1, 0.25));
      plot.g().setFill(charging);
      for (DayLog.Act spell : charge.spells()) {
        // On whole pixels, or a seam would show wherever the power is shared anew.
        double left = Math.floor(plot.x(spell.startS()));
        plot.g()
            .fillRect(
                left,
                top.applyAsDouble(charge),
                Math.floor(plot.x(spell.endS())) - left,
                0.8 * rowPx);
      }
    }
    // A vehicle that stands at its depot until a cheaper hour is in no queue.
    charges.stream()
        .filter(charge -> !charge.offDuty())
        .forEach(
            charge ->
                bar(
                    plot,
                    charge.arrivedS(),
                    charge.pluggedInS(),
                    top.applyAsDouble(charge) + 0.55 * rowPx,
                    0.35 * rowPx,
                    Color.web(FleetState.QUEUEING.colour())));
  }

  private void paintPower(TimeChart.Plot plot) {
    draw.filter(used -> used.peakKw() > 0)
        .ifPresent(
            used -> {
              plot.level(0, "0");
              OptionalDouble limitKw = plot.replay().limitKwAt(site());
              double topKw = Math.max(used.peakKw(), limitKw.orElse(0));
              plot.level(1, Formats.number(topKw, 0));
              GraphicsContext g = plot.g();
              g.beginPath();
              double y = plot.y(0);
              for (PowerDraw.Step step : used.steps()) {
                g.lineTo(plot.x(step.timeS()), y);
                y = plot.y(step.kw() / topKw);
                g.lineTo(plot.x(step.timeS()), y);
              }
              g.setFill(Color.web(FleetState.CHARGING.colour()));
              g.fill();
              if (limitKw.isPresent()) {
                g.setStroke(Symbols.ink(plot.theme()));
                g.setLineDashes(4, 3);
                g.strokeLine(
                    plot.x(plot.replay().series().startS()),
                    plot.y(1),
                    plot.x(plot.replay().series().endS()),
                    plot.y(1));
              }
            });
  }

  /** A hair's gap at its end keeps one charge apart from the next. */
  private static void bar(
      TimeChart.Plot plot, double fromS, double toS, double y, double heightPx, Color colour) {
    plot.g().setFill(colour);
    plot.g().fillRect(plot.x(fromS), y, Math.max(0, plot.x(toS) - plot.x(fromS) - 0.5), heightPx);
  }
}
