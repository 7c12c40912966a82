package org.chargeplan.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.chargeplan.files.table.ReadOption;
import org.chargeplan.files.table.Text;
import org.chargeplan.platform.InputException;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.DataSource;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Located;
import org.chargeplan.scenario.demand.Trip;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.sites.Candidate;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.scenario.sites.Site;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a scenario's files are about the same part of the world. That is the only way to see
 * that latitude and longitude are swapped where both are below 90.
 */
final class Geography {
  /** No fleet of shuttles serves places further apart than this. */
  private static final double FAR_KM = 300;

  private static final double ANTARCTIC_LAT = -60;
  private static final int SAMPLED_TRIPS = 1000;

  /** The places of one kind of data, with the file that they came from unless it is the sample. */
  private record Group(
      String kind, @Nullable DataSource source, LatLon centre, List<? extends Located> places) {
    String title() {
      return (source == null ? "sample's " : "")
          + (kind.equals("od") ? "origin-destination pairs" : kind);
    }
  }

  private final List<Group> groups = new ArrayList<>();

  Geography(
      Map<DataKind, DataSource> sources,
      List<Site> sites,
      Optional<List<Candidate>> candidates,
      List<Depot> depots,
      TripSource trips) {
    BiConsumer<DataKind, List<? extends Located>> add =
        (kind, places) -> group(kind.key(), sources.get(kind), places).ifPresent(groups::add);
    add.accept(DataKind.CHARGERS, sites);
    add.accept(DataKind.CANDIDATES, candidates.orElse(List.of()));
    add.accept(DataKind.DEPOTS, depots);
    if (trips instanceof TripSource.Recorded recorded) {
      List<Trip> day =
          Collections.max(recorded.days(), Comparator.comparingInt(each -> each.trips().size()))
              .trips();
      List<LatLon> origins =
          IntStream.iterate(0, at -> at < day.size(), at -> at + 1 + day.size() / SAMPLED_TRIPS)
              .mapToObj(at -> day.get(at).origin())
              .toList();
      centre(origins)
          .ifPresent(
              centre ->
                  groups.add(new Group("trips", sources.get(DataKind.TRIPS), centre, List.of())));
    } else if (trips instanceof TripSource.Zones zones) {
      add.accept(DataKind.ZONES, zones.zones());
    } else if (trips instanceof TripSource.Flows flows) {
      add.accept(
          DataKind.FLOWS, flows.flows().stream().map(TripSource.Flow::origin).distinct().toList());
    }
  }

  /** Refuses a layout with swapped coordinates, and warns of one that is elsewhere. */
  static Optional<String> checkLayout(Layout layout, DataSource source, Inputs inputs) {
    var rest =
        new Geography(
            inputs.sources(), inputs.sites(), inputs.candidates(), inputs.depots(), inputs.trips());
    return group("layout", source, layout.placements())
        .filter(group -> !rest.isNear(layout.placements()))
        .map(
            group -> {
              rest.checkNotSwapped(group);
              return "The layout is far from the rest of the scenario, and no vehicle will use it.";
            });
  }

  boolean isNear(List<? extends Located> places) {
    return group("", null, places)
        .filter(group -> !near(group.centre(), group).isEmpty())
        .isPresent();
  }

  /** Refuses a file whose coordinates are swapped. */
  void refuseSwapped() {
    // The group that has the least company is the likeliest to be the wrong one.
    groups.stream()
        .sorted(Comparator.comparingInt(group -> near(group.centre(), group).size()))
        .forEach(this::checkNotSwapped);
  }

  /** About files of different regions, and places that stray from their file's. */
  List<String> warnings() {
    var warnings = new ArrayList<String>();
    Group demand = groups.get(groups.size() - 1);
    for (Group group : groups) {
      double apartKm = group.centre().kmTo(demand.centre());
      if (apartKm > FAR_KM) {
        warnings.add(
            String.format(
                Locale.ROOT,
                "The %s are about %,d km from the %s. Give chargers, depots and trips of one area; if latitude and longitude are swapped in a file, say so with --coordinates.",
                group.title(),
                Math.round(apartKm / 100) * 100,
                demand.title()));
      }
      List<String> strays =
          group.places().stream()
              .filter(place -> place.position().kmTo(group.centre()) > 3 * FAR_KM)
              .map(Located::label)
              .toList();
      if (!strays.isEmpty()) {
        warnings.add(
            "Some "
                + group.title()
                + " are far from all the others; check their coordinates: "
                + Text.brief(String.join(", ", strays))
                + ".");
      }
    }
    return warnings;
  }

  private void checkNotSwapped(Group group) {
    DataSource source = group.source();
    if (source == null
        || ReadOption.COORDINATES.in(source).isPresent()
        || Math.abs(group.centre().lon()) > 90) {
      return;
    }
    var mirrored = new LatLon(group.centre().lon(), group.centre().lat());
    List<Group> there = near(mirrored, group);
    boolean fitsBetter =
        mirrored.kmTo(group.centre()) > 2 * FAR_KM
            && mirrored.lat() > ANTARCTIC_LAT
            && weight(there) > weight(near(group.centre(), group));
    if (fitsBetter || group.centre().lat() < ANTARCTIC_LAT) {
      throw InputException.in(
          source.file(),
          String.format(
              Locale.ROOT,
              "latitude and longitude seem to be swapped: its places are near latitude %.2f, longitude %.2f, %s",
              group.centre().lat(),
              group.centre().lon(),
              fitsBetter
                  ? "and the other way round they would be with the " + there.get(0).title()
                  : "in the Antarctic"),
          String.format(
              "Give --coordinates %1$s:swapped to exchange them, or --coordinates %1$s:as-labelled if they are right",
              group.kind()));
    }
  }

  /** The sample, and a file whose order the planner has settled, are known to be the right way. */
  private static int weight(List<Group> groups) {
    return groups.stream()
        .map(Group::source)
        .mapToInt(
            source -> source == null || ReadOption.COORDINATES.in(source).isPresent() ? 10 : 1)
        .sum();
  }

  private List<Group> near(LatLon position, Group except) {
    return groups.stream()
        .filter(
            group -> !group.kind().equals(except.kind()) && group.centre().kmTo(position) <= FAR_KM)
        .toList();
  }

  private static Optional<Group> group(
      String kind, @Nullable DataSource source, List<? extends Located> places) {
    return centre(places.stream().map(Located::position).toList())
        .map(centre -> new Group(kind, source, centre, places));
  }

  static Optional<LatLon> centre(List<LatLon> positions) {
    return positions.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new LatLon(
                new Median().evaluate(positions.stream().mapToDouble(LatLon::lat).toArray()),
                medianLon(positions)));
  }

  /** Around the Pacific, longitudes count from 0 to 360, so that 179 and -179 are neighbours. */
  private static double medianLon(List<LatLon> positions) {
    boolean pacific =
        2 * positions.stream().filter(each -> Math.abs(each.lon()) > 90).count() > positions.size();
    double[] lons =
        positions.stream()
            .mapToDouble(each -> pacific && each.lon() < 0 ? each.lon() + 360 : each.lon())
            .toArray();
    return Math.IEEEremainder(new Median().evaluate(lons), 360);
  }
}
