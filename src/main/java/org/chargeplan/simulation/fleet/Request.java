package org.chargeplan.simulation.fleet;

import org.chargeplan.travel.Place;

/**
 * A trip with its ends on the network. It is shared by every run of its day.
 *
 * @param index its position among the day's trips
 * @param timeMin when the riders want to leave
 * @param bookedMin when they asked; earlier than that if they booked ahead
 * @param directMin the free-flowing drive from origin to destination
 */
public record Request(
    int index,
    double timeMin,
    double bookedMin,
    Place origin,
    Place destination,
    int passengers,
    double directMin) {}
