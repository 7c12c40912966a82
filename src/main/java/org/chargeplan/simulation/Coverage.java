package org.chargeplan.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chargeplan.scenario.Located;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.demand.Trip;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.sites.Candidate;
import org.chargeplan.simulation.fleet.Request;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.travel.Place;
import org.chargeplan.travel.Travel;

/** Finds the inputs that do not fit together on the map, which would make figures misleading. */
final class Coverage {
  private static final int MOST_NAMED = 8;

  private Coverage() {}

  static List<String> warnings(Scenario scenario, Rules rules, HomeDepots bases, PreparedDay day) {
    var warnings = new ArrayList<String>();
    Travel travel = rules.travel();
    offNetwork("Charging sites", scenario.sites(), travel).ifPresent(warnings::add);
    List<Candidate> ownCandidates =
        scenario.inputs().candidates().isPresent()
            ? scenario.openCandidates()
            : scenario.edits().candidates();
    offNetwork("Candidate sites", ownCandidates, travel).ifPresent(warnings::add);
    offNetwork("Depots", scenario.depots(), travel).ifPresent(warnings::add);
    warnings.addAll(bases.warnings());
    int lost = day.trips() - day.requests().size();
    if (lost > 0) {
      warnings.add(
          lost
              + " of the first day's "
              + day.trips()
              + " trips start or end off the road network. Such trips are rejected.");
    }
    if (day.trips() == 0) {
      warnings.add("The first day has no requests in the service hours.");
    }
    if (!day.requests().isEmpty()) {
      Place centre = Place.centreOf(day.requests().stream().map(Request::origin).toList());
      double rangeKm = rules.battery().capacityKwh() / rules.battery().kwhPerKm();
      outOfRange("depot", bases.places().stream(), centre, rangeKm).ifPresent(warnings::add);
      Stream<Place> sites =
          scenario.sites().stream().map(site -> Place.of(site.position(), Place.NO_STOP));
      outOfRange("charging site", sites, centre, rangeKm).ifPresent(warnings::add);
    }
    return List.copyOf(warnings);
  }

  /** A place near a road can still be far from its stop, if there are few stops for the area. */
  static List<String> movedFar(Scenario scenario, Travel travel, List<Trip> trips) {
    double limitKm = scenario.settings().get(Keys.MAX_SNAP_M) / 1000;
    var tooFarKm =
        Stream.of(
                scenario.sites().stream().map(Located::position),
                scenario.depots().stream().map(Located::position),
                trips.stream().map(Trip::origin),
                trips.stream().map(Trip::destination))
            .flatMap(positions -> positions)
            .flatMap(
                at -> Stream.ofNullable(travel.place(at)).map(stop -> at.kmTo(stop.position())))
            .filter(km -> km > limitKm)
            .collect(Collectors.summarizingDouble(km -> km));
    return tooFarKm.getCount() == 0
        ? List.of()
        : List.of(
            String.format(
                Locale.ROOT,
                "Some sites, depots or trip ends (%d on the first day) are served by a road stop further away than %s, up to %.0f m. Raise %s to bring the stops nearer.",
                tooFarKm.getCount(),
                Keys.MAX_SNAP_M.key(),
                1000 * tooFarKm.getMax(),
                Keys.MAX_STOPS.key()));
  }

  private static Optional<String> offNetwork(
      String kind, List<? extends Located> places, Travel travel) {
    List<String> names =
        places.stream()
            .filter(each -> travel.place(each.position()) == null)
            .map(Located::label)
            .toList();
    if (names.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%s off the road network are left out (%d of %d): %s%s.",
            kind,
            names.size(),
            places.size(),
            String.join("; ", names.subList(0, Math.min(MOST_NAMED, names.size()))),
            names.size() > MOST_NAMED ? "; and " + (names.size() - MOST_NAMED) + " more" : ""));
  }

  private static Optional<String> outOfRange(
      String kind, Stream<Place> places, Place centre, double rangeKm) {
    return places
        .map(place -> place.position().kmTo(centre.position()))
        .min(Comparator.naturalOrder())
        .filter(km -> km > rangeKm)
        .map(
            km ->
                String.format(
                    Locale.ROOT,
                    "The nearest %s is %.0f km from the middle of the trips, beyond a vehicle's"
                        + " range. Check that all files describe the same region.",
                    kind,
                    km));
  }
}
