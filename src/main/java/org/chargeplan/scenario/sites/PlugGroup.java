package org.chargeplan.scenario.sites;

/** Identical plugs at one site. A plug serves one vehicle at a time. */
public record PlugGroup(int count, double powerKw, boolean dc) {
  /** The most that three-phase AC delivers; anything above is taken to be DC. */
  public static final double MAX_AC_KW = 43;

  /** Plugs whose kind of current follows from their power. */
  public static PlugGroup of(int count, double powerKw) {
    return new PlugGroup(count, powerKw, powerKw > MAX_AC_KW);
  }
}
