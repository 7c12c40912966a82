package org.chargeplan.scenario.settings;

/** An entry of the catalogue of chargers that can be bought. */
public record ChargerType(double powerKw, double cost) {}
