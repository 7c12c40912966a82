package org.chargeplan.desktop.assignment;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.chargeplan.desktop.map.MapView;
import org.chargeplan.desktop.map.Plane;
import org.chargeplan.desktop.map.Viewport;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.tasks.Derived;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.desktop.workspace.Selection;
import org.chargeplan.report.Formats;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.settings.DailySpan;
import org.chargeplan.simulation.charging.AssignmentStudy;
import org.kordamp.ikonli.feather.Feather;

/** Builds the view of one charging decision into the window: a tab, a layer and its details. */
public final class AssignmentViews {
  private static final double EDGE_PX = 20;

  /** Of the map's height: the least that all pairs should span, and the least for one. */
  private static final double ALL_SHARE = 0.6;

  private static final double ONE_SHARE = 0.15;

  private AssignmentViews() {}

  /** Returns what opens the view. */
  public static Runnable install(Workbench bench, Playhead playhead) {
    var model = new AssignmentModel(bench, playhead);
    Selection selection = bench.workspace().selection();
    var table = new PairTable(model, selection);
    Label absence = Ui.hint("");
    Button retry = Ui.button("Try again", model::retry, Styles.SMALL);
    HBox placeholder = Ui.row(absence, retry);
    placeholder.setAlignment(Pos.CENTER);
    table.setPlaceholder(placeholder);
    VBox.setVgrow(table, Priority.ALWAYS);
    var view = new VBox(controls(model), table);
    bench.shell().drawer().add("Who charges where", Feather.GIT_MERGE, view);
    model.openProperty().bind(view.visibleProperty());
    bench.shell().addDetails(new DecisionDetails(model, bench.theme()));
    MapView map = bench.map();
    map.addLayer(new PairLayer(model, selection));
    Ui.watch(() -> map.repaint(Plane.MOTION), model.stateProperty(), selection.itemsProperty());
    Ui.watch(
        () -> {
          Derived.State<ChargingDecision> state = model.stateProperty().get();
          absence.setText(
              state.working()
                  ? "Solving…"
                  : state
                      .problem()
                      .or(() -> state.value().map(ChargingDecision::verdict))
                      .orElse(""));
          Ui.show(retry, state.problem().isPresent());
          state.value().ifPresent(decision -> show(decision.rows(), ALL_SHARE, map));
        },
        model.stateProperty());
    table
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (source, before, row) -> {
              if (row != null && table.isFocused()) {
                show(List.of(row), ONE_SHARE, map);
              }
            });
    return () -> bench.shell().drawer().open(view);
  }

  private static Node controls(AssignmentModel model) {
    Button earlier =
        Ui.withId(
            "earlier-decision",
            Ui.iconButton("The decision before", Feather.CHEVRON_LEFT, () -> model.step(-1)));
    Button later =
        Ui.withId(
            "later-decision",
            Ui.iconButton("The next decision", Feather.CHEVRON_RIGHT, () -> model.step(1)));
    Label clock = Ui.withId("decision-time", new Label());
    clock.getStyleClass().add("clock");
    var count = new Label();
    ComboBox<Duration> limit =
        Ui.withId(
            "solver-limit", Ui.choice(AssignmentModel.LIMITS, each -> each.toSeconds() + " s"));
    limit.valueProperty().bindBidirectional(model.limitProperty());
    limit.setAccessibleText("The solver's time limit");
    Ui.watch(
        () -> {
          Optional<ChargingDecision> shown =
              model.decision().filter(decision -> !decision.rows().isEmpty());
          clock.setText(
              shown.map(decision -> DailySpan.clock((int) decision.timeMin())).orElse("--:--"));
          count.setText(
              shown
                  .map(decision -> Formats.count(decision.rows().size(), "vehicle") + " to charge")
                  .orElse(""));
          // Not disabled while solving, which would take the keyboard away from them.
          model
              .decision()
              .ifPresent(
                  decision -> {
                    earlier.setDisable(decision.neighbour(-1).isEmpty());
                    later.setDisable(decision.neighbour(1).isEmpty());
                  });
        },
        model.stateProperty());
    HBox row =
        Ui.row(
            earlier,
            clock,
            later,
            count,
            new Spacer(),
            Ui.hint("Integer programme (MILP), at most"),
            limit);
    row.getStyleClass().add("decision-controls");
    return row;
  }

  /** The map holds still for as long as it shows the vehicles and their plugs well. */
  private static void show(List<AssignmentStudy.Row> rows, double leastShare, MapView map) {
    List<LatLon> places =
        rows.stream()
            .flatMap(
                row ->
                    Stream.concat(
                        Stream.of(row.position()),
                        Stream.of(AssignmentRule.values())
                            .flatMap(rule -> rule.of(row).stream())
                            .map(pairing -> pairing.plug().bank().position())))
            .toList();
    Viewport view = map.viewport();
    List<Point2D> points = places.stream().map(view::at).toList();
    boolean inView = points.stream().allMatch(at -> view.shows(at, -EDGE_PX));
    boolean apart =
        points.stream().anyMatch(at -> at.distance(points.get(0)) > leastShare * view.height());
    if (!places.isEmpty() && !(inView && apart)) {
      map.fit(places);
    }
  }
}
