package org.chargeplan.evaluation;

import java.util.List;
import org.chargeplan.scenario.Edits;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.sites.Layout;

/**
 * All that a whole plan decides.
 *
 * @param depotPlugs for the depots that get more plugs
 */
public record FleetPlan(int vehicles, Policy policy, Layout layout, List<DepotPlugs> depotPlugs) {
  /**
   * New plugs at a depot, for its own vehicles.
   *
   * @param depot as it is afterwards, the added plugs included
   */
  public record DepotPlugs(Depot depot, int added) {}

  public FleetPlan {
    depotPlugs = List.copyOf(depotPlugs);
  }

  /** The scenario's own fleet, policy and layout. */
  public static FleetPlan of(Scenario scenario) {
    return new FleetPlan(
        scenario.fleet().size(),
        scenario.settings().get(Keys.POLICY),
        scenario.layout(),
        List.of());
  }

  /** The scenario that simulates this plan. */
  public Scenario applyTo(Scenario scenario) {
    Edits edits = scenario.edits();
    for (DepotPlugs plugs : depotPlugs) {
      edits = edits.withDepot(plugs.depot());
    }
    return scenario
        .with(Keys.FLEET_SIZE, vehicles)
        .with(Keys.POLICY, policy)
        .withEdits(edits)
        .withLayout(layout);
  }

  public FleetPlan withVehicles(int count) {
    return new FleetPlan(count, policy, layout, depotPlugs);
  }

  public FleetPlan withPolicy(Policy changed) {
    return new FleetPlan(vehicles, changed, layout, depotPlugs);
  }

  public FleetPlan withLayout(Layout changed) {
    return new FleetPlan(vehicles, policy, changed, depotPlugs);
  }

  public FleetPlan withDepotPlugs(List<DepotPlugs> changed) {
    return new FleetPlan(vehicles, policy, layout, changed);
  }

  public int addedDepotPlugs() {
    return depotPlugs.stream().mapToInt(DepotPlugs::added).sum();
  }

  public boolean buildsNothing() {
    return layout.chargers() == 0 && depotPlugs.isEmpty();
  }

  /** The new chargers with their sites, and the added depot plugs. */
  public double investment(Prices prices) {
    return prices.investment(layout)
        + depotPlugs.stream()
            .mapToDouble(each -> each.added() * prices.chargerCost(each.depot().powerKw()))
            .sum();
  }
}
