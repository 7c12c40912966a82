/** The fleet as a table of vehicle types and shifts that the planner edits. */
@NullMarked
package org.chargeplan.desktop.fleet;

import org.jspecify.annotations.NullMarked;
