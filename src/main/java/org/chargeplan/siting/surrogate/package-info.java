/** Cheap estimates of what a layout is worth, which propose; only the simulator decides. */
@NullMarked
package org.chargeplan.siting.surrogate;

import org.jspecify.annotations.NullMarked;
