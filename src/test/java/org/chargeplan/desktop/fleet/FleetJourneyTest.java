package org.chargeplan.desktop.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.chargeplan.desktop.SmallSample;
import org.chargeplan.desktop.WindowJourney;
import org.chargeplan.files.Scenarios;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.DataSource;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.fleet.Shift;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxRobot;

class FleetJourneyTest extends WindowJourney {
  @Test
  void aTableIsTypedMendedUndoneAndSaved() {
    open(SmallSample.scenario());
    click("Fleet");
    click("#edit-fleet");

    typeInto(0, FleetColumn.BATTERY_KWH, "77").push(KeyCode.ENTER);
    click("#add-shift");
    typeInto(1, FleetColumn.BREAK_START, "9").push(KeyCode.TAB).write("30").push(KeyCode.ENTER);
    assertThat(textOf("#fleet-fault"))
        .contains("Row 2: the break of 30 min at 09:00 is not within the shift", "Move the break");

    typeInto(1, FleetColumn.BREAK_START, "18").push(KeyCode.ENTER);
    typeInto(1, FleetColumn.BREAK_MIN, "5").push(KeyCode.ESCAPE);
    assertThat(shows("#fleet-fault")).isFalse();
    assertThat(textOf("#fleet-total"))
        .isEqualTo("13 vehicles of 2 types at 13 depots, in 2 shifts");
    Scenario edited = scenario();
    assertThat(edited.fleet().specs().get(0).shifts().get(1))
        .isEqualTo(new Shift(855, 1320, 1080, 30));

    click("#reset-fleet");
    assertThat(scenario().fleetRows()).isEmpty();
    click("#undo");
    Path file = folder.resolve("shifts.chargeplan");
    chosenFiles.add(file);
    push(KeyCode.SHORTCUT, KeyCode.S);
    waitUntil(() -> Files.exists(file));
    assertThat(Scenarios.open(file, Progress.NONE).fleet()).isEqualTo(edited.fleet());

    Path table = folder.resolve("fleet.csv");
    chosenFiles.add(table);
    click("Save table");
    click(".context-menu .menu-item");
    waitUntil(() -> Files.exists(table));
    Scenario imported =
        Scenarios.withSource(
            SmallSample.scenario(), DataKind.FLEET, DataSource.of(table), Progress.NONE);
    assertThat(imported.fleet()).isEqualTo(edited.fleet());
  }

  private FxRobot typeInto(int row, FleetColumn column, String text) {
    var grid = (FleetGrid) find("#fleet-table");
    interact(() -> grid.goTo(row, column));
    return write(text);
  }
}
