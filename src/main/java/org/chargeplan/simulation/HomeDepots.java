package org.chargeplan.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.chargeplan.platform.InputException;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.fleet.Fleet;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.simulation.fleet.Request;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.simulation.fleet.Vehicle;
import org.chargeplan.travel.Place;
import org.chargeplan.travel.Travel;

/**
 * Where the vehicles start: the depots that have any and are on the network.
 *
 * @param vehicles of each place
 * @param warnings about vehicles that do not start where the scenario puts them
 */
record HomeDepots(List<Place> places, List<Integer> vehicles, List<String> warnings) {
  /**
   * @param requests of a typical day, for a stand-in when the sample's depots are out of place
   */
  static HomeDepots of(Scenario scenario, Travel travel, List<Request> requests) {
    Fleet stated = scenario.fleet();
    if (stated.size() == 0) {
      throw new InputException(
          "The fleet has no vehicles",
          stated.depots().isEmpty()
              ? "Add a depot"
              : "Give the depots vehicles, or set fleet.size");
    }
    List<Depot> usable =
        stated.depots().stream().filter(depot -> travel.place(depot.position()) != null).toList();
    if (usable.isEmpty()) {
      return standIn(scenario, stated.size(), requests);
    }
    boolean complete = usable.size() == stated.depots().size();
    Fleet fleet =
        complete
            ? stated
            : Fleet.spread(usable, scenario.settings().with(Keys.FLEET_SIZE, stated.size()));
    var places = new ArrayList<Place>();
    var vehicles = new ArrayList<Integer>();
    for (int depot = 0; depot < usable.size(); depot++) {
      if (fleet.vehicles().get(depot) > 0) {
        places.add(Objects.requireNonNull(travel.place(usable.get(depot).position())));
        vehicles.add(fleet.vehicles().get(depot));
      }
    }
    return new HomeDepots(
        places,
        vehicles,
        complete
            ? List.of()
            : List.of("The vehicles of depots off the road network start from the other depots."));
  }

  List<Vehicle> newFleet(Rules rules) {
    var fleet = new ArrayList<Vehicle>();
    for (int depot = 0; depot < places.size(); depot++) {
      for (int left = vehicles.get(depot); left > 0; left--) {
        fleet.add(new Vehicle(rules, fleet.size(), depot, places.get(depot)));
      }
    }
    return fleet;
  }

  private static HomeDepots standIn(Scenario scenario, int size, List<Request> requests) {
    boolean areSamples =
        !scenario.inputs().sources().containsKey(DataKind.DEPOTS)
            && scenario.edits().depots().isEmpty();
    if (!areSamples || requests.isEmpty()) {
      throw new InputException(
          "No depot is on the road network",
          "Give depots and trips inside the road file's area, or raise " + Keys.MAX_SNAP_M.key());
    }
    List<Place> pickups = requests.stream().map(Request::origin).toList();
    Place centre = Place.centreOf(pickups);
    Place nearest = Collections.min(pickups, Comparator.comparingDouble(centre::chordKm));
    return new HomeDepots(
        List.of(nearest),
        List.of(size),
        List.of(
            String.format(
                Locale.ROOT,
                "The sample's depots are not on these roads, so all vehicles start in the middle of"
                    + " the trips, at %.5f, %.5f. Give your own depots for a real result.",
                nearest.position().lat(),
                nearest.position().lon())));
  }
}
