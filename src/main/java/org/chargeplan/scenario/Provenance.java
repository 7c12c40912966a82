package org.chargeplan.scenario;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.chargeplan.scenario.settings.Settings;

/**
 * Where each kind of a scenario's data came from.
 *
 * @param sample the one that the scenario started from, whether or not any of it is left
 * @param clippedSites chargers that were left out because they lie outside the study area
 * @param suggested values that suit the estimated data, for settings that the planner leaves alone
 */
public record Provenance(
    Sample sample, Map<DataKind, From> kinds, int clippedSites, Settings suggested) {
  /** Of data that came from no file. */
  public static final Provenance UNKNOWN =
      new Provenance(Sample.LUXEMBOURG, Map.of(), 0, Settings.DEFAULTS);

  /** The origin of one kind of data. */
  public enum From {
    /** The planner's own file. */
    FILE,
    SAMPLE,
    /** Mapped in the road file, or estimated from it. */
    ROAD_FILE,
    /** A placeholder, put where the demand is. */
    ASSUMED,
    /** The scenario has none, or needs none. */
    NOWHERE
  }

  public Provenance {
    kinds = Collections.unmodifiableMap(new TreeMap<>(kinds));
  }

  public From of(DataKind kind) {
    return kinds.getOrDefault(kind, From.NOWHERE);
  }

  /** The kinds with that origin. The demand is among them as trips, zones or an OD table. */
  public List<DataKind> from(From origin) {
    return kinds.keySet().stream().filter(kind -> of(kind) == origin).toList();
  }
}
