/** Estimates zones, candidates and a depot from a road file alone. */
@NullMarked
package org.chargeplan.travel.region;

import org.jspecify.annotations.NullMarked;
