/** Every setting, declared once, and the values that the planner has given. */
@NullMarked
package org.chargeplan.scenario.settings;

import org.jspecify.annotations.NullMarked;
