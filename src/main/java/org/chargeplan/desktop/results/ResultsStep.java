package org.chargeplan.desktop.results;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import org.chargeplan.desktop.shell.Step;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.tasks.Derived;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.evaluation.Paired;
import org.chargeplan.report.Formats;
import org.chargeplan.report.ResultSentences;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;
import org.chargeplan.simulation.dispatch.Rejection;

/** The Results page: the gain in a sentence, the sites, the figures, and what to bear in mind. */
public final class ResultsStep {
  private static final List<Figure> KEY_FIGURES =
      List.of(
          Figure.IDLE_MIN,
          Figure.IDLE_MIN_PER_KWH,
          Figure.SERVED_SHARE,
          Figure.RIDER_WAIT_MIN,
          Figure.CHARGES);
  private static final String BASELINE = "no new chargers";

  private final Workbench bench;
  private final WhatIf whatIf;
  private final VBox lead = Ui.withId("result", Ui.column());
  private final VBox figures = new VBox(16);
  private final VBox otherFigures = new VBox();
  private final TitledPane allFigures = Ui.folded("All other figures", otherFigures);
  private final Runnable mapRejections;

  /**
   * Adds the page, and the plan's card to the details.
   *
   * @param belowLead what other features have to add to the headline
   * @param mapRejections switches on the layer of rejected requests
   */
  public static void install(
      Workbench bench,
      WhatIf whatIf,
      SiteFirmness firmness,
      ObservableValue<Usage> usage,
      List<Node> belowLead,
      Runnable mapRejections) {
    var step = new ResultsStep(bench, whatIf, mapRejections);
    Stream.of(
            List.of(step.lead),
            belowLead,
            List.of(new ChosenSites(bench, firmness, usage), step.figures))
        .flatMap(List::stream)
        .forEach(section -> bench.shell().addToStep(Step.RESULTS, section));
    bench
        .shell()
        .addDetails(
            new PlanCard(bench.workspace(), whatIf, () -> bench.shell().showStep(Step.RESULTS)));
    Ui.watch(step::refresh, whatIf.stateProperty());
  }

  private ResultsStep(Workbench bench, WhatIf whatIf, Runnable mapRejections) {
    this.bench = bench;
    this.whatIf = whatIf;
    this.mapRejections = mapRejections;
  }

  private void refresh() {
    Derived.State<WhatIf.Outcome> state = whatIf.stateProperty().get();
    figures.getChildren().clear();
    lead.getChildren()
        .setAll(
            state
                .problem()
                .map(problem -> Ui.text(problem, "problem"))
                .orElseGet(() -> Ui.text("Simulating this plan…", "lead", Styles.TEXT_MUTED)));
    state
        .value()
        .ifPresent(
            outcome -> {
              showLead(outcome);
              showFigures(outcome);
            });
  }

  private void showLead(WhatIf.Outcome outcome) {
    Paired paired = outcome.againstNone();
    Inputs inputs = bench.workspace().scenario().inputs();
    lead.getChildren()
        .setAll(
            Ui.text(ResultSentences.lead(outcome.layout(), paired), "lead"),
            Ui.text(
                outcome.layout().chargers() == 0
                    ? "Press Optimise, or click a site on the map and add a charger."
                    : ResultSentences.gain(paired, BASELINE)));
    if (outcome.layout().chargers() > 0) {
      lead.getChildren().add(Ui.hint(ResultSentences.service(paired, BASELINE)));
    }
    Stream.concat(inputs.generatedNotice().stream(), outcome.warnings().stream())
        .forEach(caveat -> lead.getChildren().add(Ui.text(caveat, "caveat")));
    if (!inputs.warnings().isEmpty()) {
      lead.getChildren()
          .add(
              Ui.folded(
                  Formats.count(inputs.warnings().size(), "warning") + " from the data files",
                  Ui.column(inputs.warnings().stream().map(Ui::hint).toArray(Node[]::new))));
    }
  }

  private void showFigures(WhatIf.Outcome outcome) {
    Paired paired = outcome.againstNone();
    List<Figure> others =
        Stream.of(Figure.values()).filter(figure -> !KEY_FIGURES.contains(figure)).toList();
    otherFigures.getChildren().setAll(new FigureTable(paired, others, "None", "Plan"));
    figures
        .getChildren()
        .setAll(
            Ui.section(
                "Against no new chargers",
                new FigureTable(paired, KEY_FIGURES, "None", "Plan"),
                allFigures),
            rejections(outcome.mean()));
  }

  private Node rejections(Figures mean) {
    VBox section = Ui.withId("rejections", Ui.section("Requests rejected a day"));
    List<Rejection> reasons =
        Stream.of(Rejection.values()).filter(reason -> mean.rejected(reason) > 0).toList();
    reasons.forEach(
        reason ->
            section
                .getChildren()
                .add(
                    Ui.fact(
                        reason.label(),
                        Formats.number(mean.rejected(reason), mean.rejected(reason) < 1 ? 2 : 1))));
    section
        .getChildren()
        .add(
            reasons.isEmpty()
                ? Ui.hint("None: every request is served.")
                : Ui.link("Show them on the map", mapRejections));
    return section;
  }
}
