package org.chargeplan.simulation.fleet;

import org.chargeplan.travel.Place;

/** A vehicle at some moment to come: where, when and with how much energy. */
public record Whereabouts(Place place, double timeMin, double kwh) {}
