/** The integer programme that assigns vehicles to plugs, shown for one decision time. */
@NullMarked
package org.chargeplan.desktop.assignment;

import org.jspecify.annotations.NullMarked;
