package org.chargeplan.simulation.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import org.chargeplan.travel.Place;
import org.chargeplan.travel.PlaceRow;
import org.chargeplan.travel.Travel;
import org.jspecify.annotations.Nullable;

/**
 * The chargers of one layout, existing ones and the depots' included, with their plugs numbered
 * group by group. It is the same on every day, and safe for many threads.
 */
public final class ChargerNetwork {
  /** Policies rely on this order. The sort is stable, so new chargers come before their equals. */
  private static final Comparator<ChargerGroup> FASTEST_FIRST =
      Comparator.comparingDouble(group -> -group.powerKw());

  private final List<ChargerGroup> list;
  private final ChargerGroup[] groups;
  private final int[] firstPlugs;
  private final int[] groupsByPlug;
  private final int[] sitesByGroup;
  private final List<int[]> plugsBySite = new ArrayList<>();
  private final int[] nextSlower;
  private final @Nullable PlaceRow places;
  private final NearestChargers nearest;

  public ChargerNetwork(List<ChargerGroup> all, Travel travel) {
    list = all.stream().sorted(FASTEST_FIRST).toList();
    groups = list.toArray(ChargerGroup[]::new);
    firstPlugs = new int[groups.length + 1];
    for (int group = 0; group < groups.length; group++) {
      firstPlugs[group + 1] = firstPlugs[group] + groups[group].plugs();
    }
    groupsByPlug = new int[firstPlugs[groups.length]];
    sitesByGroup = new int[groups.length];
    record Key(String id, int depot, Place place) {}
    var sites = new HashMap<Key, Integer>();
    for (int group = 0; group < groups.length; group++) {
      Arrays.fill(groupsByPlug, firstPlugs[group], firstPlugs[group + 1], group);
      var key = new Key(groups[group].id(), groups[group].depot(), groups[group].place());
      sitesByGroup[group] = sites.computeIfAbsent(key, unseen -> plugsBySite.size());
      addPlugs(sitesByGroup[group], group);
    }
    nearest = new NearestChargers(list, travel);
    nextSlower = new int[groups.length];
    places = list.isEmpty() ? null : travel.rowNear(groups[0].place());
    for (int group = groups.length - 1; group >= 0; group--) {
      boolean isLast =
          group + 1 == groups.length || groups[group + 1].powerKw() < groups[group].powerKw();
      nextSlower[group] = isLast ? group + 1 : nextSlower[group + 1];
      Objects.requireNonNull(places).set(group, groups[group].place());
    }
  }

  /** Fastest first. */
  public List<ChargerGroup> groups() {
    return list;
  }

  public int groupCount() {
    return groups.length;
  }

  public ChargerGroup group(int group) {
    return groups[group];
  }

  /** The first group with less power than this one; the count if there is none. */
  public int nextSlower(int group) {
    return nextSlower[group];
  }

  public int plugCount() {
    return groupsByPlug.length;
  }

  public int groupIndexOf(int plug) {
    return groupsByPlug[plug];
  }

  public ChargerGroup groupOf(int plug) {
    return groups[groupsByPlug[plug]];
  }

  /** A group's plugs run from here up to the first of the next group. */
  public int firstPlug(int group) {
    return firstPlugs[group];
  }

  public Plug describe(int plug) {
    return new Plug(groupOf(plug), plug - firstPlugs[groupsByPlug[plug]]);
  }

  /** The group with the shortest drive, among those open to a depot's vehicles; null if none is. */
  public @Nullable ChargerGroup nearest(Place from, int depot) {
    return nearest.to(from, depot);
  }

  /** The drive to the nearest group; infinite if there is none. */
  public double nearestKm(Place from, int depot) {
    return nearest.km(from, depot);
  }

  /** The first plug of a depot; negative if it has none. */
  public int depotPlug(int depot) {
    int group = nearest.depotGroup(depot);
    return group < 0 ? group : firstPlugs[group];
  }

  /** See {@link PlaceRow#leastMinutes}. */
  void leastMinutes(Place hub, float factor, float[] toMin, float[] fromMin) {
    if (places != null) {
      places.leastMinutes(hub, groups.length, factor, toMin, fromMin);
    }
  }

  int siteCount() {
    return plugsBySite.size();
  }

  int siteOfGroup(int group) {
    return sitesByGroup[group];
  }

  /** Fastest first. */
  int[] plugsAt(int site) {
    return plugsBySite.get(site);
  }

  private void addPlugs(int site, int group) {
    if (site == plugsBySite.size()) {
      plugsBySite.add(new int[0]);
    }
    int known = plugsBySite.get(site).length;
    int[] plugs = Arrays.copyOf(plugsBySite.get(site), known + groups[group].plugs());
    for (int at = known; at < plugs.length; at++) {
      plugs[at] = firstPlugs[group] + at - known;
    }
    plugsBySite.set(site, plugs);
  }
}
