/** Imports the road network and the map's features from an OpenStreetMap file. */
@NullMarked
package org.chargeplan.travel.osm;

import org.jspecify.annotations.NullMarked;
