package org.chargeplan.desktop.sites;

import java.util.OptionalInt;
import org.chargeplan.platform.InputException;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.fleet.Fleet;
import org.chargeplan.scenario.settings.Keys;

/** The edits of depots. Adding or removing one spreads the same fleet anew. */
final class DepotEdits {
  private DepotEdits() {}

  static Scenario put(Scenario scenario, Depot depot) {
    return scenario.withEdits(scenario.edits().withDepot(depot));
  }

  static Scenario add(Scenario scenario, Depot depot) {
    return put(withFixedFleet(scenario), depot);
  }

  static Scenario remove(Scenario scenario, String depotId) {
    if (scenario.depots().size() == 1) {
      throw new InputException(
          "The fleet needs at least one depot", "Add another before removing this one");
    }
    return withFixedFleet(scenario).withEdits(scenario.edits().withoutDepot(depotId));
  }

  /** Gives one depot exactly so many vehicles, and leaves every other depot what it has now. */
  static Scenario setVehicles(Scenario scenario, String depotId, int vehicles) {
    Fleet fleet = scenario.fleet();
    Scenario result = scenario.withSettings(scenario.settings().without(Keys.FLEET_SIZE));
    for (int index = 0; index < fleet.depots().size(); index++) {
      Depot depot = fleet.depots().get(index);
      var count =
          OptionalInt.of(depot.id().equals(depotId) ? vehicles : fleet.vehicles().get(index));
      if (!count.equals(depot.vehicles())) {
        result = put(result, new Depot(depot.id(), depot.name(), depot.position(), count));
      }
    }
    if (result.fleet().size() == 0) {
      throw new InputException(
          "The fleet needs at least one vehicle", "Give another depot some first");
    }
    return result;
  }

  private static Scenario withFixedFleet(Scenario scenario) {
    int size = scenario.depots().isEmpty() ? 0 : scenario.fleet().size();
    return size == 0 ? scenario : scenario.with(Keys.FLEET_SIZE, size);
  }
}
