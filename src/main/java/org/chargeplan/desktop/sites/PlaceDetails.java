package org.chargeplan.desktop.sites;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.desktop.ui.ValueField;
import org.chargeplan.desktop.workspace.Selected;
import org.chargeplan.desktop.workspace.Selection;
import org.chargeplan.desktop.workspace.Workspace;
import org.chargeplan.report.Formats;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.fleet.Fleet;
import org.kordamp.ikonli.feather.Feather;

/** The details of a selected depot, and of an empty place where something could be added. */
final class PlaceDetails {
  private PlaceDetails() {}

  static Node ofDepot(Workspace workspace, PlanEditor editor) {
    Label title = Ui.heading("");
    var name =
        new ValueField(
            "depot-name",
            "Name",
            "",
            text -> Optional.empty(),
            text ->
                editor.editDepot(
                    "rename a depot",
                    (scenario, depot) ->
                        DepotEdits.put(
                            scenario,
                            new Depot(
                                depot.id(), text.strip(), depot.position(), depot.vehicles()))));
    var vehicles =
        new ValueField(
            "depot-vehicles",
            "Vehicles",
            "The other depots keep theirs.",
            text ->
                text.strip().matches("\\d{1,5}")
                    ? Optional.empty()
                    : Optional.of("Give a whole number from 0 to 99999."),
            text ->
                editor.editDepot(
                    "change a depot's vehicles",
                    (scenario, depot) ->
                        DepotEdits.setVehicles(
                            scenario, depot.id(), Integer.parseInt(text.strip()))));
    VBox details =
        Ui.column(
            title,
            name.forText(),
            vehicles,
            Ui.withId(
                "remove-depot", Ui.button("Remove this depot", Feather.TRASH_2, editor::delete)));
    Ui.watch(
        () -> {
          Optional<Depot> selected = editor.selectedDepot();
          Ui.show(details, selected.isPresent());
          selected.ifPresent(
              depot -> {
                Fleet fleet = workspace.scenario().fleet();
                title.setText("Depot: " + depot.label());
                name.hold(depot.name(), "", depot.id());
                vehicles.hold(
                    String.valueOf(fleet.vehicles().get(fleet.depots().indexOf(depot))),
                    "of " + fleet.size(),
                    "");
              });
        },
        workspace.selection().itemsProperty(),
        workspace.scenarioProperty());
    Ui.watch(
        () -> Stream.of(name, vehicles).forEach(ValueField::revert),
        workspace.selection().itemsProperty());
    return details;
  }

  static Node ofSpot(Selection selection, PlanEditor editor) {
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
