package org.chargeplan.travel;

import java.util.Optional;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.UserFolders;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;

/**
 * Picks the way of travelling that a scenario asks for. With a road file, the first call may take a
 * minute and throws an {@link InputException} if the file is wrong; a repeated one is instant.
 */
public final class Travels {
  private static final RoadLibrary LIBRARY = new RoadLibrary(UserFolders.cache().resolve("roads"));

  private Travels() {}

  /**
   * The travel of a scenario. The answer depends on the scenario's content alone, never on its
   * layout or on what was asked before.
   */
  public static Travel of(Scenario scenario, Progress progress) {
    Settings settings = scenario.settings();
    return scenario
        .inputs()
        .roadFile()
        .map(file -> LIBRARY.travel(file, scenario, progress))
        .orElseGet(
            () ->
                new StraightLines(settings.get(Keys.SPEED_KMH), settings.get(Keys.DETOUR_FACTOR)));
  }

  /** The roads to draw, if the scenario has any. No travel times are worked out. */
  public static Optional<RoadNetwork> roads(Scenario scenario, Progress progress) {
    return scenario.inputs().roadFile().map(file -> LIBRARY.roads(file, progress).network());
  }

  /** How the scenario's places sit on its roads, if it has any. No travel times are worked out. */
  public static Optional<RoadSummary> summary(Scenario scenario, Progress progress) {
    return scenario
        .inputs()
        .roadFile()
        .map(
            file ->
                new RoadSurvey(LIBRARY.stops(file, scenario, progress), scenario)
                    .summary(progress));
  }
}
