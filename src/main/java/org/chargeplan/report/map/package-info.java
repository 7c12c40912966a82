/** Maps for documents, drawn without a window or a network. */
@NullMarked
package org.chargeplan.report.map;

import org.jspecify.annotations.NullMarked;
