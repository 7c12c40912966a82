package org.chargeplan.simulation.sites;

/**
 * One charger.
 *
 * @param offset its position in the bank, from 0
 */
public record Plug(ChargerGroup bank, int offset) {
  /** Unique in a scenario, and the same for an existing plug under every layout. */
  public String id() {
    return bank.id() + (bank.isNew() ? "/new-" : "/") + (bank.firstNumber() + offset);
  }
}
