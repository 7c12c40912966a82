/** The vehicles, their shifts and their depots, as the planner states them. */
@NullMarked
package org.chargeplan.scenario.fleet;

import org.jspecify.annotations.NullMarked;
