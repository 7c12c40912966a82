package org.chargeplan.travel;

/**
 * A row of places, laid out so that the drives between all of them and one more place can be timed
 * at once. It grows as places are set; once they are, many threads may read it.
 */
public interface PlaceRow {
  /** More than single precision can add to a time. */
  double ROUNDING_MIN = 0.02;

  void set(int index, Place place);

  /**
   * Fills in the drives of the first places to a hub and from it: about their times, in single
   * precision, and never longer but for its rounding. A place that is the hub gets exactly zero.
   *
   * @param factor multiplies the free-flowing minutes
   * @param fromMin must be the same array as {@code toMin} if the travel is symmetric
   */
  void leastMinutes(Place hub, int count, float factor, float[] toMin, float[] fromMin);
}
