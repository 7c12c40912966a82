/** The cheapest fleet, chargers and policy that serve a target, and how that plan stands up. */
@NullMarked
package org.chargeplan.study.wholeplan;

import org.jspecify.annotations.NullMarked;
