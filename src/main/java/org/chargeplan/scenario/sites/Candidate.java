package org.chargeplan.scenario.sites;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Located;

/**
 * A place where new chargers may be built. An empty limit or cost means that of the settings.
 *
 * @param gridLimitKw the most power that the new chargers here may have in all
 * @param siteCost the one-off cost of building anything here
 */
public record Candidate(
    String id,
    String name,
    LatLon position,
    OptionalInt maxChargers,
    OptionalDouble gridLimitKw,
    OptionalDouble siteCost)
    implements Located {

  public static Candidate at(String id, String name, LatLon position) {
    return new Candidate(
        id, name, position, OptionalInt.empty(), OptionalDouble.empty(), OptionalDouble.empty());
  }

  public Candidate withName(String changed) {
    return new Candidate(id, changed, position, maxChargers, gridLimitKw, siteCost);
  }

  public Candidate withMaxChargers(OptionalInt limit) {
    return new Candidate(id, name, position, limit, gridLimitKw, siteCost);
  }

  public Candidate withGridLimitKw(OptionalDouble limitKw) {
    return new Candidate(id, name, position, maxChargers, limitKw, siteCost);
  }

  public Candidate withSiteCost(OptionalDouble cost) {
    return new Candidate(id, name, position, maxChargers, gridLimitKw, cost);
  }

  public Candidate movedTo(LatLon place) {
    return new Candidate(id, name, place, maxChargers, gridLimitKw, siteCost);
  }
}
