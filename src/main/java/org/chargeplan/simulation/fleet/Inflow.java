package org.chargeplan.simulation.fleet;

/**
 * The power that a plugged-in vehicle gets until something changes at its site.
 *
 * @param fromMin when energy starts to flow
 * @param plugKw the lower of what the plug gives and the vehicle accepts
 * @param allowedKw what the site's limit leaves of that; above 0
 */
public record Inflow(double fromMin, double plugKw, double allowedKw) {}
