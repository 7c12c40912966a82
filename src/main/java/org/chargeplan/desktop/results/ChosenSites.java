package org.chargeplan.desktop.results;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.tasks.Derived;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.desktop.workspace.Selected;
import org.chargeplan.report.Formats;
import org.chargeplan.report.ResultSentences;
import org.chargeplan.scenario.Located;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.scenario.sites.Placement;
import org.chargeplan.siting.Firmness;
import org.kordamp.ikonli.feather.Feather;

/** The sites of the plan: how busy each is, what is lost without it, and what would do as well. */
final class ChosenSites extends VBox {
  /** The site table holds the rest of a very large plan. */
  private static final int MOST_LISTED = 60;

  private final Workbench bench;
  private final SiteFirmness firmness;
  private final ObservableValue<Usage> usage;

  ChosenSites(Workbench bench, SiteFirmness firmness, ObservableValue<Usage> usage) {
    super(8);
    this.bench = bench;
    this.firmness = firmness;
    this.usage = usage;
    setId("chosen-sites");
    Ui.watch(this::refresh, bench.workspace().scenarioProperty(), firmness.stateProperty(), usage);
  }

  private void refresh() {
    Layout layout = bench.workspace().scenario().layout();
    Ui.show(this, layout.chargers() > 0);
    Derived.State<List<Firmness>> state = firmness.stateProperty().get();
    getChildren().setAll(Ui.heading("Where to build"));
    if (state.working()) {
      getChildren().add(Ui.hint("Testing how firm each site is…"));
    } else if (state.value().isEmpty()) {
      state.problem().ifPresent(problem -> getChildren().add(Ui.text(problem, "problem")));
      getChildren()
          .add(
              Ui.withId(
                  "test-firmness",
                  Ui.button("Test how firm each site is", Feather.TARGET, firmness::test)));
    }
    state
        .value()
        .flatMap(all -> all.stream().findFirst())
        .ifPresent(
            any ->
                getChildren()
                    .add(
                        Ui.hint(
                            "Tested over "
                                + Formats.count(any.days(), "day")
                                + ", with 95 % intervals. A site does as well if it surely adds less than 1 % to the time lost.")));
    layout.siteIds().stream()
        .limit(MOST_LISTED)
        .forEach(id -> getChildren().add(entry(layout.at(id))));
    if (layout.siteIds().size() > MOST_LISTED) {
      getChildren().add(Ui.hint("The other sites are in the table below the map."));
    }
  }

  private Node entry(List<Placement> built) {
    Placement site = built.get(0);
    Label plugs = Ui.text(ResultSentences.chargers(built), Styles.TEXT_BOLD);
    plugs.setMinWidth(USE_PREF_SIZE);
    var entry = new VBox(1, Ui.row(link(site, site.label()), new Spacer(), plugs));
    entry.getStyleClass().add("list-entry");
    Optional<Firmness> tested = firmness.at(site.id());
    usage
        .getValue()
        .at(site.id())
        .ifPresent(
            use ->
                entry
                    .getChildren()
                    .add(Ui.hint("Busy " + Formats.percent(use.busyShare()) + " of the day")));
    tested.ifPresent(
        each -> {
          List<Firmness.Alternative> equals =
              each.nearby().stream().filter(Firmness.Alternative::doesAsWell).toList();
          entry
              .getChildren()
              .addAll(
                  Ui.hint(
                      "Minutes lost a day without it: "
                          + ResultSentences.change(each.lostMin(), each.days(), 0)),
                  Ui.hint(
                      equals.isEmpty()
                          ? "No site nearby is shown to do as well."
                          : "Would do as well:"));
          for (Firmness.Alternative other : equals) {
            Hyperlink link =
                link(
                    other.site(),
                    other.site().label() + ", " + Formats.number(other.km(), 1) + " km away");
            link.getStyleClass().add("alternative");
            entry.getChildren().add(link);
          }
        });
    return entry;
  }

  private Hyperlink link(Located site, String text) {
    return Ui.link(
        text,
        () -> {
          bench.workspace().selection().select(new Selected.SiteId(site.id()));
          bench.map().reveal(site.position());
        });
  }
}
