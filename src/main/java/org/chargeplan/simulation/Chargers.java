package org.chargeplan.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.chargeplan.platform.InputException;
import org.chargeplan.scenario.Located;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.scenario.sites.Placement;
import org.chargeplan.scenario.sites.PlugGroup;
import org.chargeplan.scenario.sites.Site;
import org.chargeplan.simulation.sites.ChargerGroup;
import org.chargeplan.travel.Place;
import org.chargeplan.travel.Travel;

/** The chargers that a fleet can use: those that exist, and those of a layout. */
final class Chargers {
  /** Policies rely on this order. The sort is stable, so new chargers come before their equals. */
  private static final Comparator<ChargerGroup> FASTEST_FIRST =
      Comparator.comparingDouble(bank -> -bank.powerKw());

  private final Settings settings;
  private final Travel travel;
  private final List<ChargerGroup> existing = new ArrayList<>();

  /** Sites off the network are left out. */
  Chargers(List<Site> sites, Settings settings, Travel travel) {
    this.settings = settings;
    this.travel = travel;
    for (Site site : sites) {
      Place place = travel.place(site.position());
      if (place != null) {
        addBanks(existing, site, place, site.plugs(), false);
      }
    }
    existing.sort(FASTEST_FIRST);
  }

  List<ChargerGroup> with(Layout layout) {
    var banks = new ArrayList<ChargerGroup>();
    for (String siteId : layout.siteIds()) {
      List<Placement> here = layout.at(siteId);
      Place place = travel.place(here.get(0).position());
      if (place == null) {
        throw new InputException(
            "The new chargers at " + here.get(0).label() + " are off the road network",
            "Move or remove them, or raise " + Keys.MAX_SNAP_M.key());
      }
      List<PlugGroup> groups =
          here.stream().map(each -> PlugGroup.of(each.chargers(), each.powerKw())).toList();
      addBanks(banks, here.get(0), place, groups, true);
    }
    banks.addAll(existing);
    banks.sort(FASTEST_FIRST);
    return Collections.unmodifiableList(banks);
  }

  private void addBanks(
      List<ChargerGroup> banks, Located site, Place place, List<PlugGroup> groups, boolean isNew) {
    boolean shared = !isNew || !settings.get(Keys.RESERVED);
    int number = 1;
    for (PlugGroup group : groups) {
      if (group.count() > 0 && group.powerKw() > 0) {
        banks.add(
            new ChargerGroup(
                site.id(),
                site.name(),
                site.position(),
                place,
                number,
                group.count(),
                group.powerKw(),
                ChargerGroup.acceptedKw(group, settings),
                isNew,
                shared));
      }
      number += group.count();
    }
  }
}
