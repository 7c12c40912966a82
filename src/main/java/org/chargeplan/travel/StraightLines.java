package org.chargeplan.travel;

import java.util.List;
import org.chargeplan.scenario.LatLon;

/** Great circles at one speed, lengthened by a constant factor for the bends of real roads. */
public final class StraightLines implements Travel {
  private static final double RADIUS_KM = LatLon.EARTH_RADIUS_KM;

  /** Up to here, two terms of the arcsine's series are exact to 2 cm, and far cheaper. */
  private static final double SERIES_LIMIT_KM = 300;

  private static final double SERIES_TERM_PER_KM2 = 1 / (24 * RADIUS_KM * RADIUS_KM);

  private final double detourFactor;
  private final double minPerArcKm;

  public StraightLines(double speedKmh, double detourFactor) {
    this.detourFactor = detourFactor;
    this.minPerArcKm = detourFactor * 60 / speedKmh;
  }

  /** The time for each kilometre as the crow flies. */
  public double minPerArcKm() {
    return minPerArcKm;
  }

  /** The time for each kilometre driven. */
  public double minPerKm() {
    return minPerArcKm / detourFactor;
  }

  @Override
  public Place place(LatLon position) {
    return Place.of(position, Place.NO_STOP);
  }

  @Override
  public double minutes(Place from, Place to) {
    return arcKm(from, to) * minPerArcKm;
  }

  @Override
  public PlaceRow rowNear(Place centre) {
    return new PlaneRow(centre, minPerArcKm);
  }

  @Override
  public boolean isSymmetric() {
    return true;
  }

  @Override
  public double km(Place from, Place to) {
    return arcKm(from, to) * detourFactor;
  }

  @Override
  public Place turningPoint(Place from, Place to, double drivenMin) {
    double wholeKm = arcKm(from, to);
    double drivenKm = drivenMin / minPerArcKm;
    if (drivenKm >= wholeKm) {
      return to;
    }
    if (drivenKm <= 0) {
      return from;
    }
    double scale = 1 / sine(wholeKm);
    double ofFrom = sine(wholeKm - drivenKm) * scale;
    double ofTo = sine(drivenKm) * scale;
    return new Place(
        ofFrom * from.x() + ofTo * to.x(),
        ofFrom * from.y() + ofTo * to.y(),
        ofFrom * from.z() + ofTo * to.z(),
        Place.NO_STOP);
  }

  @Override
  public List<LatLon> path(Place from, Place to) {
    return List.of(from.position(), to.position());
  }

  private static double arcKm(Place from, Place to) {
    double chordKm = from.chordKm(to);
    return chordKm < SERIES_LIMIT_KM
        ? chordKm * (1 + chordKm * chordKm * SERIES_TERM_PER_KM2)
        : 2 * RADIUS_KM * Math.asin(Math.min(1, chordKm / (2 * RADIUS_KM)));
  }

  /** The sine of the angle that an arc spans at the earth's centre. */
  private static double sine(double arcKm) {
    double angle = arcKm * (1 / RADIUS_KM);
    return arcKm < SERIES_LIMIT_KM
        ? angle * (1 - angle * angle * (1.0 / 6))
        : StrictMath.sin(angle);
  }
}
