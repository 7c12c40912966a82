/** Charging sites during a day: their plugs, queues and power. */
@NullMarked
package org.chargeplan.simulation.sites;

import org.jspecify.annotations.NullMarked;
