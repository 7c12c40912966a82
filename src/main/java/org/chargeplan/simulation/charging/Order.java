package org.chargeplan.simulation.charging;

/**
 * Sends a vehicle to a plug once its riders are out.
 *
 * @param plug {@link #NO_PLUG} takes the vehicle out of service
 * @param targetKwh the level to charge to
 */
public record Order(Need need, int plug, double targetKwh) {
  public static final int NO_PLUG = -1;
}
