/** The searches for a layout, and the rules of thumb that they must beat. */
@NullMarked
package org.chargeplan.siting.search;

import org.jspecify.annotations.NullMarked;
