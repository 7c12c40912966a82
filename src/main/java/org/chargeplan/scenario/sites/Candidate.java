package org.chargeplan.scenario.sites;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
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

  /** An existing charging site, under its own id. */
  public static Candidate atSite(Located site) {
    return at(site.id(), site.name(), site.position());
  }

  /** Without those that have the id or the position of an earlier one. */
  public static List<Candidate> distinct(List<Candidate> candidates) {
    var ids = new HashSet<String>();
    var positions = new HashSet<LatLon>();
    var distinct = new ArrayList<Candidate>();
    for (Candidate candidate : candidates) {
      if (!positions.contains(candidate.position) && ids.add(candidate.id)) {
        positions.add(candidate.position);
        distinct.add(candidate);
      }
    }
    return distinct;
  }

  /** A depot's yard. Its id differs from the depot's, which a charging site may have too. */
  public static Candidate atDepot(Located depot) {
    return at("depot-" + depot.id(), depot.label() + " (depot)", depot.position());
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
