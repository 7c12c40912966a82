package org.chargeplan.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.chargeplan.platform.InputException;
import org.chargeplan.scenario.Located;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.Candidate;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.scenario.sites.Placement;
import org.chargeplan.scenario.sites.PlugGroup;
import org.chargeplan.scenario.sites.Site;
import org.chargeplan.simulation.fleet.Battery;
import org.chargeplan.simulation.fleet.FleetVehicle;
import org.chargeplan.simulation.sites.ChargerGroup;
import org.chargeplan.simulation.sites.ChargerNetwork;
import org.chargeplan.travel.Place;
import org.chargeplan.travel.Travel;

/** The chargers that a fleet can use under any layout. Safe for many threads. */
final class ChargerNetworks {
  private static final int MOST_KEPT = 64;

  private final Settings settings;
  private final Travel travel;
  private final double maxAcKw;
  private final double maxDcKw;
  private final Map<String, Double> gridLimitsKw = new HashMap<>();
  private final List<ChargerGroup> existing = new ArrayList<>();
  private final Map<Layout, ChargerNetwork> kept = new ConcurrentHashMap<>();

  /** Whose plugs they are, and what they share. */
  private record Connection(boolean isNew, boolean shared, int depot, double limitKw) {}

  /** Sites off the network are left out. */
  ChargerNetworks(Scenario scenario, HomeDepots homes, Travel travel) {
    settings = scenario.settings();
    this.travel = travel;
    List<Battery> batteries = homes.vehicles().stream().map(FleetVehicle::battery).toList();
    maxAcKw = batteries.stream().mapToDouble(Battery::maxAcKw).max().orElseThrow();
    maxDcKw = batteries.stream().mapToDouble(Battery::maxDcKw).max().orElseThrow();
    for (int index = 0; index < homes.depots().size(); index++) {
      Depot depot = homes.depots().get(index);
      var own = new Connection(false, false, index, orNoLimit(depot.siteLimitKw()));
      List<PlugGroup> plugs = List.of(PlugGroup.of(depot.plugs(), depot.powerKw()));
      addGroups(existing, depot, homes.places().get(index), plugs, own);
    }
    for (Site site : scenario.sites()) {
      Place place = travel.place(site.position());
      if (place != null) {
        var open =
            new Connection(false, true, ChargerGroup.NO_DEPOT, orNoLimit(site.siteLimitKw()));
        addGroups(existing, site, place, site.plugs(), open);
      }
    }
    for (Candidate site : scenario.candidates()) {
      site.gridLimitKw().ifPresent(limitKw -> gridLimitsKw.put(site.id(), limitKw));
    }
  }

  ChargerNetwork with(Layout layout) {
    if (kept.size() > MOST_KEPT) {
      kept.clear();
    }
    ChargerNetwork network = kept.get(layout);
    if (network == null) {
      network = build(layout);
      kept.put(layout, network);
    }
    return network;
  }

  /** The most new power that a site's connection allows. */
  double gridLimitKw(String siteId) {
    return gridLimitsKw.getOrDefault(siteId, settings.get(Keys.GRID_LIMIT_KW));
  }

  private ChargerNetwork build(Layout layout) {
    var groups = new ArrayList<ChargerGroup>();
    for (String siteId : layout.siteIds()) {
      List<Placement> here = layout.at(siteId);
      Place place = travel.place(here.get(0).position());
      if (place == null) {
        throw new InputException(
            "The new chargers at " + here.get(0).label() + " are off the road network",
            "Move or remove them, or raise " + Keys.MAX_SNAP_M.key());
      }
      List<PlugGroup> plugs =
          here.stream().map(each -> PlugGroup.of(each.chargers(), each.powerKw())).toList();
      double limitKw =
          settings.get(Keys.SHARE_POWER) ? gridLimitKw(siteId) : Double.POSITIVE_INFINITY;
      var built =
          new Connection(true, !settings.get(Keys.RESERVED), ChargerGroup.NO_DEPOT, limitKw);
      addGroups(groups, here.get(0), place, plugs, built);
    }
    groups.addAll(existing);
    return new ChargerNetwork(groups, travel);
  }

  private void addGroups(
      List<ChargerGroup> groups,
      Located site,
      Place place,
      List<PlugGroup> plugs,
      Connection connection) {
    int number = 1;
    for (PlugGroup group : plugs) {
      if (group.count() > 0 && group.powerKw() > 0 && connection.limitKw() > 0) {
        groups.add(
            new ChargerGroup(
                site.id(),
                site.name(),
                site.position(),
                place,
                number,
                group.count(),
                group.powerKw(),
                group.dc(),
                Math.min(group.powerKw(), group.dc() ? maxDcKw : maxAcKw),
                connection.isNew(),
                connection.shared(),
                connection.depot(),
                connection.limitKw()));
      }
      number += group.count();
    }
  }

  private static double orNoLimit(OptionalDouble limitKw) {
    return limitKw.orElse(Double.POSITIVE_INFINITY);
  }
}
