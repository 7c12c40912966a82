/** The chargers that exist, the places where more may be built, and layouts of new ones. */
@NullMarked
package org.chargeplan.scenario.sites;

import org.jspecify.annotations.NullMarked;
