package org.chargeplan.files.download;

import java.net.URI;
import org.chargeplan.scenario.LatLon;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * A part of OpenStreetMap that can be downloaded as one file.
 *
 * @param id such as "berlin" or "us/new-york"
 * @param parent the name of the next larger extract; empty for a continent
 * @param outline in degrees, with the longitude as x; empty if the index has none
 */
public record Extract(String id, String name, String parent, URI address, Geometry outline) {
  public static final String CREDIT = "© OpenStreetMap contributors (ODbL), via Geofabrik";

  /** Such as "Berlin (Germany)". */
  public String label() {
    return parent.isEmpty() ? name : name + " (" + parent + ")";
  }

  public boolean contains(LatLon position) {
    var point = new Coordinate(position.lon(), position.lat());
    return outline.intersects(outline.getFactory().createPoint(point));
  }
}
