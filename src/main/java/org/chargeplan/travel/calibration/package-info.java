/** Compares modelled driving times with recorded ones, and fits congestion to them. */
@NullMarked
package org.chargeplan.travel.calibration;

import org.jspecify.annotations.NullMarked;
