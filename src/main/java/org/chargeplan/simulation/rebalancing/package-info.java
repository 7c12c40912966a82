/** Where empty vehicles should wait for the requests to come. */
@NullMarked
package org.chargeplan.simulation.rebalancing;

import org.jspecify.annotations.NullMarked;
