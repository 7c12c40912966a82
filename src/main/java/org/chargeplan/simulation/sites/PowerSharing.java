package org.chargeplan.simulation.sites;

import java.util.Arrays;

/** Shares a connection's power equally, none above what it can take ("water filling"). */
final class PowerSharing {
  private PowerSharing() {}

  /** The most that any one gets; infinite if the limit covers all that they can take. */
  static double equalShareKw(double[] wantedKw, double limitKw) {
    double[] rising = wantedKw.clone();
    Arrays.sort(rising);
    double leftKw = limitKw;
    for (int served = 0; served < rising.length; served++) {
      double shareKw = leftKw / (rising.length - served);
      if (rising[served] > shareKw) {
        return shareKw;
      }
      leftKw -= rising[served];
    }
    return Double.POSITIVE_INFINITY;
  }
}
