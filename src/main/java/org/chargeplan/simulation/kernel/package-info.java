/** The clock and the agenda of a discrete-event simulation. It knows no vehicle. */
@NullMarked
package org.chargeplan.simulation.kernel;

import org.jspecify.annotations.NullMarked;
