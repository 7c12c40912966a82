/** What may be built, and where. */
@NullMarked
package org.chargeplan.siting.space;

import org.jspecify.annotations.NullMarked;
