/** Simulated days in; paired figures, costs and the one objective that ranks plans out. */
@NullMarked
package org.chargeplan.evaluation;

import org.jspecify.annotations.NullMarked;
