package org.chargeplan.desktop.workspace;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.Layout;

/**
 * A slow result, with what it takes to tell whether it still holds.
 *
 * @param data the fingerprint of the data that it was worked out from
 * @param holdsFor digests of the settings, edits and layouts that it is true of
 */
public record Kept<T>(T value, String data, Set<String> holdsFor) {
  /** What a result depends on besides the data. */
  public enum Scope {
    /** A search's: the settings and the edits, but not the plan on the map. */
    QUESTION,
    /** A check's: the plan too, but not which of its chargers are pinned. */
    PLAN;

    private String digest(Scenario scenario) {
      Settings settings = scenario.settings();
      // A value that was changed and typed in again is stated, but is what it was.
      List<String> values = Keys.all().stream().map(settings::text).toList();
      return DigestUtils.sha256Hex(
          List.of(
                  this,
                  values,
                  settings.isSet(Keys.FLEET_SIZE),
                  this == PLAN ? scenario.edits().withPins(Layout.NONE) : scenario.edits(),
                  this == PLAN ? scenario.layout() : Layout.NONE)
              .toString());
    }
  }

  /** It may read all the data, so it is not for the UI thread. */
  public static <T> Kept<T> of(T value, Scope scope, Scenario scenario) {
    return new Kept<>(
        value, DataFingerprints.of(scenario.inputs()), Set.of(scope.digest(scenario)));
  }

  /** A recommendation changes the settings that it was asked with, and still holds then. */
  public Kept<T> alsoFor(Scope scope, Scenario scenario) {
    var all = new TreeSet<>(holdsFor);
    all.add(scope.digest(scenario));
    return new Kept<>(value, data, all);
  }

  public boolean isCurrent(Scenario scenario) {
    return DataFingerprints.known(scenario.inputs()).filter(data::equals).isPresent()
        && Stream.of(Scope.values())
            .map(scope -> scope.digest(scenario))
            .anyMatch(holdsFor::contains);
  }
}
