package org.chargeplan.desktop.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chargeplan.testing.Line.line;

import org.chargeplan.desktop.WindowJourney;
import org.chargeplan.testing.Line;
import org.junit.jupiter.api.Test;

class AssignmentJourneyTest extends WindowJourney {
  /**
   * Two vehicles at km 0 and 1 have 19 of 100 kWh, and use 1 kWh and 1 min a km. Both are nearest
   * to the plug at km 2, where one waits 61 min; together, that one drives to km -5.
   */
  @Test
  void twoVehiclesAreSpreadOverTwoPlugs() {
    open(
        line()
            .charger(2, 60)
            .charger(-5, 60)
            .vehicle(0)
            .vehicle(1)
            .startKwh(19)
            .set("charging.policy", "ocp")
            .set("search.validation_days", 2)
            .scenario());
    click("Watch the day");
    click("#assign-now");
    settle();

    assertThat(textOf("#decision-time")).isEqualTo("00:00");
    // Together: 5 + 66 and 1 + 62. Nearest free: 1 + 62, and 2 + 61 + 63.
    assertThat(textOf("#decision-details"))
        .contains("saves 27.5 min a vehicle", "67.0", "94.5", "proved this the best");

    clickOn(onMap(Line.at(0)));
    assertThat(textOf("#pair-table .table-row-cell:selected").lines()).contains("71.0", "126.0");

    click("Who charges where");
    assertThat(shows("#decision-details")).isFalse();
    assertThat(onUi(() -> bench.workspace().selection().items())).isEmpty();
  }
}
