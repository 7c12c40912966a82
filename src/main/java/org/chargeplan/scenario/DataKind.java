package org.chargeplan.scenario;

import org.chargeplan.scenario.settings.Choice;

/** The kinds of file that a scenario draws on. The key is also the command line's flag. */
public enum DataKind implements Choice {
  CHARGERS("chargers", "Existing chargers"),
  CANDIDATES("candidates", "Candidate sites"),
  DEPOTS("depots", "Depots"),
  TRIPS("trips", "Trips"),
  ZONES("zones", "Demand zones"),
  FLOWS("od", "Origin-destination table"),
  ROADS("roads", "Roads");

  private final String key;
  private final String label;

  DataKind(String key, String label) {
    this.key = key;
    this.label = label;
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public String label() {
    return label;
  }
}
