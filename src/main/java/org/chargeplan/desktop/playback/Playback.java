package org.chargeplan.desktop.playback;

import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Point2D;
import javafx.stage.WindowEvent;
import org.chargeplan.desktop.assignment.AssignmentViews;
import org.chargeplan.desktop.map.MapView;
import org.chargeplan.desktop.map.Plane;
import org.chargeplan.desktop.map.Viewport;
import org.chargeplan.desktop.shell.MenuName;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.desktop.workspace.Selected;
import org.chargeplan.desktop.workspace.Selection;
import org.kordamp.ikonli.feather.Feather;

/** Builds the playback into the window, and keeps its clock running and the map in step. */
public final class Playback {
  /** After a stall, the day goes on from where it was rather than leaping ahead. */
  private static final double LONGEST_FRAME_S = 0.25;

  /** The map moves only when the vehicle nears its edge: its other planes are slow to paint. */
  private static final double FOLLOW_MARGIN_SHARE = 0.2;

  private final MapView map;
  private final Selection selection;
  private final PlaybackModel model;
  private final MotionLayer layer;
  private final BooleanProperty keepInView = new SimpleBooleanProperty(true);

  public Playback(Workbench bench) {
    map = bench.map();
    selection = bench.workspace().selection();
    model = new PlaybackModel(bench.workspace(), bench.tasks(), bench.simulators());
    layer = new MotionLayer(model, selection);
    map.addLayer(layer);

    var view = new PlaybackView(model, bench.theme());
    bench.shell().drawer().add("Watch the day", Feather.PLAY_CIRCLE, view);
    Runnable showAssignment = AssignmentViews.install(bench, model);
    model.openProperty().bind(view.visibleProperty());
    bench.shell().addDetails(new VehicleDetails(bench, model, keepInView));
    bench.shell().addDetails(new SiteDay(bench, model));
    bench.shell().addDetails(new DayDetails(bench, model, showAssignment));
    bench
        .shell()
        .menu(MenuName.VIEW)
        .add(
            Ui.menuItem(
                "Play or pause the day",
                "F5",
                () -> {
                  bench.shell().closePage();
                  bench.shell().drawer().open(view);
                  model.toggle();
                }));

    Ui.watch(this::showMoment, model.momentProperty(), selection.itemsProperty(), keepInView);
    model.onRoutesFound(() -> map.repaint(Plane.MOTION));
    model
        .openProperty()
        .addListener(
            (source, before, open) ->
                selection.only(Selected.Vehicle.class).ifPresent(gone -> selection.clear()));
    var clock = new Clock();
    Ui.watch(clock::follow, model.playingProperty());
    bench.stage().addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> clock.stop());
  }

  private void showMoment() {
    map.repaint(Plane.MOTION);
    if (keepInView.get()) {
      selection
          .only(Selected.Vehicle.class)
          .flatMap(chosen -> model.moment().flatMap(moment -> moment.vehicle(chosen.index())))
          .ifPresent(this::bringIntoView);
    }
  }

  private void bringIntoView(Moment.Vehicle vehicle) {
    Viewport view = map.viewport();
    Point2D at = layer.position(vehicle, view);
    if (!view.shows(at, -FOLLOW_MARGIN_SHARE * Math.min(view.width(), view.height()))) {
      map.centreOn(view.position(at));
    }
  }

  private final class Clock extends AnimationTimer {
    private long lastNs;

    void follow() {
      if (model.playingProperty().get()) {
        lastNs = System.nanoTime();
        start();
      } else {
        stop();
      }
    }

    @Override
    public void handle(long pulseNs) {
      long nowNs = System.nanoTime();
      model.advance(Math.min(LONGEST_FRAME_S, (nowNs - lastNs) / 1e9));
      lastNs = nowNs;
    }
  }
}
