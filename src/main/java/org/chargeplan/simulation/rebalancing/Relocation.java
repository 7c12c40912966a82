package org.chargeplan.simulation.rebalancing;

import org.chargeplan.simulation.fleet.Vehicle;
import org.chargeplan.travel.Place;

/** Sends a parked vehicle to wait elsewhere. */
public record Relocation(Vehicle vehicle, Place to) {}
