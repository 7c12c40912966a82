package org.chargeplan.travel;

import java.util.Arrays;
import org.chargeplan.scenario.LatLon;

/**
 * Places on straight lines, dropped onto the plane that touches the earth at one of them. That
 * never lengthens a distance, and shortens one within 100 km by a part in 8,000 at most.
 */
final class PlaneRow implements PlaceRow {
  private final double minPerKm;

  private final double eastX;
  private final double eastY;
  private final double northX;
  private final double northY;
  private final double northZ;
  private float[] eastsKm = new float[0];
  private float[] northsKm = new float[0];

  PlaneRow(Place centre, double minPerKm) {
    this.minPerKm = minPerKm;

    double fromAxisKm = Math.sqrt(centre.x() * centre.x() + centre.y() * centre.y());
    eastX = fromAxisKm > 0 ? -centre.y() / fromAxisKm : 0;
    eastY = fromAxisKm > 0 ? centre.x() / fromAxisKm : 1;
    northX = -eastY * centre.z() / LatLon.EARTH_RADIUS_KM;
    northY = eastX * centre.z() / LatLon.EARTH_RADIUS_KM;
    northZ = fromAxisKm / LatLon.EARTH_RADIUS_KM;
  }

  @Override
  public void set(int index, Place place) {
    if (index >= eastsKm.length) {
      eastsKm = Arrays.copyOf(eastsKm, 2 * index + 16);
      northsKm = Arrays.copyOf(northsKm, eastsKm.length);
    }
    eastsKm[index] = eastKm(place);
    northsKm[index] = northKm(place);
  }

  @Override
  public void leastMinutes(Place hub, int count, float factor, float[] toMin, float[] fromMin) {
    float hubEastKm = eastKm(hub);
    float hubNorthKm = northKm(hub);
    float pace = (float) (factor * minPerKm);
    float[] easts = eastsKm;
    float[] norths = northsKm;
    for (int index = 0; index < count; index++) {
      float east = easts[index] - hubEastKm;
      float north = norths[index] - hubNorthKm;
      toMin[index] = pace * (float) Math.sqrt(east * east + north * north);
    }
  }

  private float eastKm(Place place) {
    return (float) (eastX * place.x() + eastY * place.y());
  }

  private float northKm(Place place) {
    return (float) (northX * place.x() + northY * place.y() + northZ * place.z());
  }
}
