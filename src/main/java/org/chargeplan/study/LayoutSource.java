package org.chargeplan.study;

import java.util.List;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Choice;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Setting;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.siting.search.KMeans;
import org.chargeplan.siting.search.LayoutSearch;
import org.chargeplan.siting.search.Method;

/** Where the new chargers of each run of a sweep come from. */
public enum LayoutSource implements Choice {
  KEEP("The scenario's own layout"),
  KMEANS("Placed by k-means for each value"),
  SEARCH("Searched for each value");

  private final String label;

  LayoutSource(String label) {
    this.label = label;
  }

  /** The quickest way under which the setting has an effect. */
  static LayoutSource usualFor(Setting<?> setting, Scenario scenario) {
    if (setting.equals(Keys.OBJECTIVE) || setting.equals(Keys.SEARCH_EFFORT)) {
      return SEARCH;
    }
    boolean changesOwnLayout =
        scenario.layout().chargers() > 0
            && List.<Setting<?>>of(Keys.POWER_KW, Keys.RESERVED, Keys.SITE_COST, Keys.CHARGER_TYPES)
                .contains(setting);
    return setting.group().equals("plan") && !changesOwnLayout ? KMEANS : KEEP;
  }

  Layout layout(Simulator simulator, Workers workers, Progress progress) {
    Layout layout =
        switch (this) {
          case KEEP -> simulator.scenario().layout();
          case KMEANS -> KMeans.layout(simulator);
          case SEARCH ->
              LayoutSearch.run(simulator, Method.AUTO, workers, progress, evaluation -> {})
                  .layout();
        };
    // A cancelled search returns its best so far, which must not pass for a finished run.
    progress.checkCancelled();
    return layout;
  }

  @Override
  public String label() {
    return label;
  }
}
