/** The road network as a graph: searches on it, and where positions join it. */
@NullMarked
package org.chargeplan.travel.graph;

import org.jspecify.annotations.NullMarked;
