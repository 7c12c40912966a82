/** Streams the elements of an OpenStreetMap file, for the readers of roads and chargers. */
@NullMarked
package org.chargeplan.platform.osm;

import org.jspecify.annotations.NullMarked;
