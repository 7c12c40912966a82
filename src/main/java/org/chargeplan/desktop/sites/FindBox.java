package org.chargeplan.desktop.sites;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.control.TextField;
import org.apache.commons.lang3.StringUtils;
import org.chargeplan.desktop.map.MapView;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.workspace.Selected;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.controlsfx.control.textfield.AutoCompletionBinding;
import org.controlsfx.control.textfield.TextFields;

/** Finds a site, a depot or a town by part of its name, whatever its accents and capitals. */
final class FindBox extends TextField {
  private static final int MOST_SUGGESTIONS = 30;

  /** Close enough to tell the sites of a town apart. */
  private static final double TOWN_ZOOM = 12;

  /** The suggestion list shows {@link #toString}. */
  record Place(String label, LatLon position, Selected item) {
    @Override
    public String toString() {
      return label;
    }
  }

  private final Workbench bench;

  /** Suggestions are made on another thread. */
  private volatile Scenario scenario;

  FindBox(Workbench bench) {
    this.bench = bench;
    scenario = bench.workspace().scenario();
    bench.workspace().scenarioProperty().addListener((source, before, after) -> scenario = after);
    setId("find");
    setPromptText("Find a site or town");
    setAccessibleText(getPromptText());
    setPrefWidth(190);
    AutoCompletionBinding<Place> suggestions =
        TextFields.bindAutoCompletion(this, request -> matches(scenario, request.getUserText()));
    suggestions.setDelay(80);
    // ControlsFX styles the list in Modena's colours before the window's style sheet reaches it.
    suggestions
        .getAutoCompletionPopup()
        .skinProperty()
        .addListener(
            (source, before, skin) ->
                skin.getNode()
                    .setStyle("-fx-background-color: -color-bg-overlay; -fx-effect: none;"));
    suggestions.setPrefWidth(300);
    suggestions.setOnAutoCompleted(event -> goTo(event.getCompletion()));
    setOnAction(
        event ->
            matches(scenario, getText()).stream()
                .findFirst()
                .ifPresentOrElse(
                    this::goTo,
                    () -> pseudoClassStateChanged(Styles.STATE_DANGER, !getText().isBlank())));
    textProperty()
        .addListener(
            (source, before, after) -> pseudoClassStateChanged(Styles.STATE_DANGER, false));
  }

  /** Names that begin with the text come first. */
  static List<Place> matches(Scenario scenario, String typed) {
    String wanted = folded(typed);
    if (wanted.isEmpty()) {
      return List.of();
    }
    return Stream.of(
            scenario.inputs().towns().stream()
                .map(
                    town ->
                        new Place(
                            town.label() + " (town)",
                            town.position(),
                            new Selected.Spot(town.position()))),
            scenario.depots().stream()
                .map(
                    depot ->
                        new Place(
                            depot.label() + " (depot)",
                            depot.position(),
                            new Selected.DepotId(depot.id()))),
            PlannedSite.allOf(scenario, anywhere -> false).values().stream()
                .map(
                    site ->
                        new Place(site.label(), site.position(), new Selected.SiteId(site.id()))))
        .flatMap(places -> places)
        .filter(
            place ->
                folded(place.label()).contains(wanted)
                    || (place.item() instanceof Selected.SiteId site
                        && folded(site.id()).equals(wanted)))
        .sorted(Comparator.comparing(place -> !folded(place.label()).startsWith(wanted)))
        .limit(MOST_SUGGESTIONS)
        .toList();
  }

  private void goTo(Place place) {
    MapView map = bench.map();
    map.centreOn(place.position());
    map.zoomBy(Math.max(0, TOWN_ZOOM - map.viewport().zoom()));
    bench.workspace().selection().select(place.item());
    clear();
  }

  private static String folded(String text) {
    return StringUtils.stripAccents(text.strip()).toLowerCase(Locale.ROOT);
  }
}
