package org.chargeplan.simulation.sites;

/**
 * One charger.
 *
 * @param offset its position in the group, from 0
 */
public record Plug(ChargerGroup bank, int offset) {
  /** Unique in a scenario, and the same for an existing plug under every layout. */
  public String id() {
    String kind = bank.isDepot() ? "depot-" : bank.isNew() ? "new-" : "";
    return bank.id() + "/" + kind + (bank.firstNumber() + offset);
  }
}
