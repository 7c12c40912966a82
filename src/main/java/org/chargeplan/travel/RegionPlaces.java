package org.chargeplan.travel;

import java.util.List;
import org.chargeplan.scenario.demand.Zone;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.sites.Candidate;

/**
 * What a first study needs, estimated from a road file alone. All of it is on the road network.
 *
 * @param zones weighted by an estimate of their residents; never empty
 * @param towns names to draw, the more prominent with the greater weight
 * @param candidates the largest car park or fuel station of each zone, or the zones themselves if
 *     the file has none; the depot's place is among them
 * @param depot a placeholder, at the candidate nearest to the residents
 * @param meanTripKm a length of generated trips that fits into the region
 */
public record RegionPlaces(
    List<Zone> zones,
    List<Zone> towns,
    List<Candidate> candidates,
    Depot depot,
    double meanTripKm,
    double tripVarianceKm2) {
  public RegionPlaces {
    zones = List.copyOf(zones);
    towns = List.copyOf(towns);
    candidates = List.copyOf(candidates);
  }
}
