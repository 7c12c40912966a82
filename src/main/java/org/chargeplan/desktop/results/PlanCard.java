package org.chargeplan.desktop.results;

import atlantafx.base.controls.Spacer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.chargeplan.desktop.tasks.Derived;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.desktop.workspace.Workspace;
import org.chargeplan.evaluation.Interval;
import org.chargeplan.evaluation.Paired;
import org.chargeplan.evaluation.Prices;
import org.chargeplan.report.Formats;
import org.chargeplan.report.ResultSentences;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;
import org.chargeplan.siting.space.SiteLimits;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The top of the details: what the plan builds, what it achieves, and what the last edit did. */
final class PlanCard extends VBox {
  /** Enough for any result, so that the buttons below do not move between two quick clicks. */
  private static final double HEIGHT_PX = 196;

  private final Workspace workspace;
  private final WhatIf whatIf;
  private final Runnable showWarnings;

  PlanCard(Workspace workspace, WhatIf whatIf, Runnable showWarnings) {
    super(4);
    this.showWarnings = showWarnings;
    this.workspace = workspace;
    this.whatIf = whatIf;
    setId("what-if");
    getStyleClass().add("panel-card");
    Ui.watch(this::refresh, workspace.scenarioProperty(), whatIf.stateProperty());
  }

  @Override
  protected double computePrefHeight(double width) {
    return Math.max(HEIGHT_PX, super.computePrefHeight(width));
  }

  private void refresh() {
    Scenario scenario = workspace.scenario();
    Layout layout = scenario.layout();
    double cost = new Prices(scenario).investment(layout);
    getChildren()
        .setAll(
            Ui.row(
                Ui.heading("This plan"),
                new Spacer(),
                new Label(cost > 0 ? Formats.money(cost, scenario.settings()) : "")),
            Ui.hint(
                layout.chargers() == 0 ? "No new chargers yet" : ResultSentences.layout(layout)));
    Derived.State<WhatIf.Outcome> state = whatIf.stateProperty().get();
    state.value().ifPresent(this::showOutcome);
    state
        .problem()
        .ifPresent(
            problem ->
                getChildren()
                    .addAll(Ui.text(problem, "problem"), Ui.button("Try again", whatIf::retry)));
    if (state.working()) {
      getChildren().addAll(Ui.text("…", "figure"), Ui.hint("Simulating this plan"));
    }
    breaches(scenario, cost).forEach(breach -> getChildren().add(Ui.text(breach, "problem")));
  }

  private void showOutcome(WhatIf.Outcome outcome) {
    Figures mean = outcome.mean();
    getChildren()
        .addAll(
            Ui.text(Formats.vehicleTime(mean.idleMin()), "figure"),
            Ui.hint(
                "lost to charging a day; "
                    + Formats.percent(mean.get(Figure.SERVED_SHARE))
                    + " served"),
            outcome
                .againstPrevious()
                .map(PlanCard::change)
                .orElseGet(() -> Ui.hint("After each edit, its effect shows here.")));
    if (!outcome.warnings().isEmpty()) {
      Hyperlink warnings =
          Ui.link(
              Formats.count(outcome.warnings().size(), "note") + " on these figures", showWarnings);
      warnings.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
      getChildren().add(warnings);
    }
  }

  private static Label change(Paired paired) {
    Interval saved = paired.savedMin();
    boolean clear = ResultSentences.isClear(saved, paired.before().size());
    Label change =
        Ui.text(
            ResultSentences.saving(paired, "the previous plan"),
            "change",
            !clear ? "unclear" : saved.mean() > 0 ? "better" : "worse");
    change.setGraphic(
        new FontIcon(
            !clear ? Feather.MINUS : saved.mean() > 0 ? Feather.ARROW_DOWN : Feather.ARROW_UP));
    return change;
  }

  /** A plan made by hand, or before the settings changed, may break the rules of a search. */
  private static List<String> breaches(Scenario scenario, double cost) {
    var breaches = new ArrayList<String>();
    Settings settings = scenario.settings();
    if (cost > settings.get(Keys.BUDGET)) {
      breaches.add(
          "Over the budget by " + Formats.money(cost - settings.get(Keys.BUDGET), settings) + ".");
    }
    Set<String> chosen = Set.copyOf(scenario.layout().siteIds());
    long overfull =
        scenario.candidates().stream()
            .filter(site -> chosen.contains(site.id()))
            .filter(
                site ->
                    scenario.edits().excludedSites().contains(site.id())
                        || !SiteLimits.of(site, settings).hold(scenario.layout().at(site.id())))
            .count();
    if (overfull > 0) {
      breaches.add("More than is allowed on " + Formats.count(overfull, "site") + ".");
    }
    return breaches;
  }
}
