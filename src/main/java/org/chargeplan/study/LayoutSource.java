package org.chargeplan.study;

import java.util.List;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Choice;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Setting;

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

  @Override
  public String label() {
    return label;
  }
}
