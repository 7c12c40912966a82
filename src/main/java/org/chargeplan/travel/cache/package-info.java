/** Keeps the results of slow steps, in memory and on disk. */
@NullMarked
package org.chargeplan.travel.cache;

import org.jspecify.annotations.NullMarked;
