package org.chargeplan.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chargeplan.scenario.settings.Choice;

/** The bundled scenarios. One stands in for whatever data a scenario has no file for. */
public enum Sample implements Choice {
  LUXEMBOURG(
      "Luxembourg sample",
      "The published study's 50 identical shuttles, with generated trips and charging sites."),
  OPERATOR(
      "Operator sample (generated)",
      "A generated operator in Luxembourg: vans and cars on two shifts, charged at their depots on a tariff."),
  NONE("No sample", "What has no file is estimated from the roads or the demand.");

  private final String label;
  private final String description;

  Sample(String label, String description) {
    this.label = label;
    this.description = description;
  }

  /** Also the name of its scenario. */
  @Override
  public String label() {
    return label;
  }

  public String description() {
    return description;
  }

  public static Optional<Sample> named(String key) {
    return Stream.of(values()).filter(sample -> sample.key().equalsIgnoreCase(key)).findAny();
  }

  /** For a message. */
  public static String choices() {
    return Stream.of(values()).map(Sample::key).collect(Collectors.joining(", ", "one of ", ""));
  }

  /** Those that can be opened. */
  public static List<Sample> bundled() {
    return List.of(LUXEMBOURG, OPERATOR);
  }
}
