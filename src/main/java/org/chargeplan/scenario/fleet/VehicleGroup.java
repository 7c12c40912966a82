package org.chargeplan.scenario.fleet;

/** The like vehicles that the rows of one id in a fleet table stand for. */
record VehicleGroup(VehicleSpec spec, int count) {}
