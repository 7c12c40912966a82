package org.chargeplan.desktop.search;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.chargeplan.desktop.export.Saver;
import org.chargeplan.desktop.shell.MenuName;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.tasks.Derived;
import org.chargeplan.desktop.tasks.JobView;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.evaluation.Validation;
import org.chargeplan.report.PlanReport;
import org.chargeplan.report.ResultSentences;
import org.chargeplan.siting.search.Method;
import org.chargeplan.siting.search.SearchResult;
import org.kordamp.ikonli.feather.Feather;

/** The search in the window: the Optimise button, its progress, the chart and the verdict. */
public final class SearchViews {
  private final Workbench bench;
  private final SearchModel search;
  private final Node chart;

  /** Adds the button, the menu entries and the drawer's tab. */
  public SearchViews(Workbench bench, SearchModel search) {
    this.bench = bench;
    this.search = search;
    chart = new ConvergenceChart(search.evaluations(), () -> search.searched().settings());
    bench.shell().drawer().add("Search", Feather.TRENDING_DOWN, chart, saveButton());
    bench.shell().addBelowSteps(footer());
    bench.map().addControl(previewNote(), Pos.TOP_CENTER);
    MenuItem start = Ui.menuItem("Optimise", "Shortcut+R", this::start);
    MenuItem cancel = Ui.menuItem("Cancel the search", "Shortcut+Period", search::cancel);
    start.disableProperty().bind(search.jobProperty().map(Optional::isPresent));
    cancel.disableProperty().bind(start.disableProperty().not());
    bench
        .shell()
        .menu(MenuName.PLAN)
        .addAll(
            start,
            cancel,
            Ui.menuItem("Place by k-means, the baseline", "", search::placeByKmeans));
  }

  /** For the top of the Plan step: what this program is for, and what to press. */
  public Node introduction() {
    return Ui.column(
        Ui.text("Where should the fleet's new fast chargers go?", "lead"),
        Ui.text(
            "ChargePlan simulates the fleet's days and looks for the sites that lose the least time to charging. Press Optimise, or click a site on the map to try your own idea."));
  }

  /** For the Plan step. */
  public Node methodChoice() {
    ComboBox<Method> box =
        Ui.withId("method", Ui.choice(List.of(Method.values()), ResultSentences::choice));
    box.valueProperty().bindBidirectional(search.methodProperty());
    var label = new Label("Search method");
    label.setLabelFor(box);
    return new VBox(3, label, box);
  }

  /** For the Results step: the found layout against k-means, on fresh days. */
  public Node verdict() {
    VBox verdict = Ui.withId("verdict", Ui.column());
    verdict.getStyleClass().add("panel-card");
    Ui.watch(
        () -> {
          Derived.State<Validation> state = search.validationProperty().get();
          Optional<String> words =
              state
                  .value()
                  .map(
                      checked ->
                          ResultSentences.gain(checked.againstKmeans(), "the k-means layout"))
                  .or(state::problem)
                  .or(() -> Optional.of("Checking on fresh days…").filter(any -> state.working()));
          Ui.show(verdict, words.isPresent());
          boolean cancelled = search.result().filter(SearchResult::cancelled).isPresent();
          verdict
              .getChildren()
              .setAll(
                  Ui.heading(
                      cancelled
                          ? "The best until the search was cancelled"
                          : "Checked on fresh days"),
                  Ui.text(words.orElse("")));
        },
        search.validationProperty());
    return verdict;
  }

  /** Does what the Optimise button does. */
  public void start() {
    search.start();
    bench.shell().closePage();
    bench.shell().drawer().open(chart);
  }

  private Node footer() {
    Button optimise =
        Ui.withId("optimise", Ui.button("Optimise", Feather.ZAP, this::start, Styles.ACCENT));
    optimise.setMaxWidth(Double.MAX_VALUE);
    var running = Ui.withId("search-progress", new JobView(search.jobProperty()));
    running.getChildren().add(Ui.hint("Cancelling keeps the best layout so far."));
    Ui.watch(() -> Ui.show(optimise, search.jobProperty().get().isEmpty()), search.jobProperty());
    var footer = new VBox(optimise, running);
    footer.getStyleClass().add("steps-footer");
    footer.setMinHeight(Region.USE_PREF_SIZE);
    return footer;
  }

  private Node saveButton() {
    Node button =
        new Saver(bench)
            .pictureButton(
                () ->
                    Optional.of(
                        PlanReport.convergence(
                            List.copyOf(search.evaluations()), search.searched())));
    button.disableProperty().bind(Bindings.isEmpty(search.evaluations()));
    return button;
  }

  private Region previewNote() {
    var note = new Label("Best layout so far");
    note.getStyleClass().add("map-note");
    note.visibleProperty().bind(search.bestSoFarProperty().map(Optional::isPresent));
    return note;
  }
}
