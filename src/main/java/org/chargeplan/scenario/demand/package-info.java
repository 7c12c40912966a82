/** What the planner knows about the requests for rides. */
@NullMarked
package org.chargeplan.scenario.demand;

import org.jspecify.annotations.NullMarked;
