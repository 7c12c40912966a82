/** Stops that stand in for places, and the tables of time and distance between them. */
@NullMarked
package org.chargeplan.travel.matrix;

import org.jspecify.annotations.NullMarked;
