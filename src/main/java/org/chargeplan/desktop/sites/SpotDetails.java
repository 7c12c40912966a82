package org.chargeplan.desktop.sites;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.desktop.workspace.Selected;
import org.chargeplan.desktop.workspace.Selection;
import org.chargeplan.report.Formats;
import org.chargeplan.scenario.LatLon;
import org.kordamp.ikonli.feather.Feather;

/** The details of an empty place where something could be added. */
final class SpotDetails {
  private SpotDetails() {}

  static Node of(Selection selection, PlanEditor editor) {
    Label position = Ui.hint("");
    Label offRoad = Ui.text("Off the road network: no vehicle can get here.", "caveat");
    VBox actions =
        Ui.column(
            Ui.withId(
                "add-candidate",
                Ui.button("Add a candidate site here", Feather.MAP_PIN, editor::addCandidate)),
            Ui.withId("add-depot", Ui.button("Add a depot here", Feather.HOME, editor::addDepot)));
    actions.disableProperty().bind(offRoad.visibleProperty());
    VBox details = Ui.section("This place", position, offRoad, actions);
    Ui.watch(
        () -> {
          Optional<LatLon> spot = selection.only(Selected.Spot.class).map(Selected.Spot::position);
          Ui.show(details, spot.isPresent());
          Ui.show(offRoad, spot.filter(editor::isOffRoad).isPresent());
          spot.ifPresent(
              at ->
                  position.setText(
                      "Latitude "
                          + Formats.plain(at.lat(), 5)
                          + ", longitude "
                          + Formats.plain(at.lon(), 5)));
        },
        selection.itemsProperty(),
        editor.sitesProperty());
    return details;
  }
}
