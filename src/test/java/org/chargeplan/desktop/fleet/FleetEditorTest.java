package org.chargeplan.desktop.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.chargeplan.desktop.workspace.Workspace;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.fleet.Fleet;
import org.chargeplan.scenario.fleet.Shift;
import org.chargeplan.scenario.fleet.VehicleSpec;
import org.chargeplan.scenario.settings.DailySpan;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FleetEditorTest {
  private final Workspace workspace = new Workspace();
  private final FleetEditor editor = new FleetEditor(workspace);

  @BeforeEach
  void openTwoDepots() {
    List<Depot> depots =
        List.of(
            new Depot("north", "North yard", new LatLon(49.7, 6.1), OptionalInt.of(3)),
            new Depot("south", "South yard", new LatLon(49.5, 6.1), OptionalInt.of(1)));
    workspace.open(
        Scenario.of(
                "",
                Inputs.of(List.of(), depots, new TripSource.Recorded(List.of())),
                Settings.DEFAULTS)
            .with(Keys.FLEET_SIZE, 8)
            .with(Keys.SERVICE_START, 6 * 60)
            .with(Keys.SERVICE_END, 22 * 60),
        Optional.empty());
  }

  @Test
  void theFirstEditTurnsTheDepotsVehiclesIntoATableAndUndoTakesItAway() {
    Scenario before = workspace.scenario();

    editor.set(1, FleetColumn.COUNT, "5");
    assertThat(workspace.scenario().fleet().vehicles()).containsExactly(6, 5);

    workspace.undo();
    assertThat(workspace.scenario()).isEqualTo(before);
    assertThat(editor.rows().get(1).get(FleetColumn.COUNT)).isEqualTo("2");
  }

  @Test
  void aChargeIsTypedInPerCentAndTimesAsPeopleTypeThem() {
    editor.paste(0, FleetColumn.START_SOC, "57,5 %\t630\t14\t10.15\t30\n");

    VehicleSpec first = workspace.scenario().fleet().specs().get(0);
    assertThat(first.startSoc()).isEqualTo(0.575);
    assertThat(first.shifts()).containsExactly(new Shift(390, 840, 615, 30));
    assertThat(editor.rows().get(0).get(FleetColumn.START_SOC)).isEqualTo("57.5");
  }

  @Test
  void aContradictionIsHeldWithItsRowAndRemedyUntilItIsMended() {
    Scenario before = workspace.scenario();

    editor.set(1, FleetColumn.BREAK_START, "12:00");
    assertThat(editor.faultProperty().get())
        .contains(
            new FleetEditor.Fault(
                1, "Row 2: the break has a start but no length. Give “Break min”, such as 30."));
    assertThat(workspace.scenario()).isEqualTo(before);

    editor.set(1, FleetColumn.BREAK_MIN, "45");
    assertThat(editor.faultProperty().get()).isEmpty();
    assertThat(workspace.scenario().fleetRows().get(1).breakStartMin()).hasValue(720);
  }

  @Test
  void aCellThatIsNoNumberSaysWhatItMayHold() {
    editor.set(0, FleetColumn.START_SOC, "120");

    assertThat(editor.faultProperty().get().orElseThrow().words())
        .startsWith("Row 1:")
        .contains("from 0 to 100");

    editor.discard();
    assertThat(editor.faultProperty().get()).isEmpty();
  }

  @Test
  void furtherShiftsShareTheirVehiclesThroughRenamingAndRemoval() {
    editor.set(0, FleetColumn.BATTERY_KWH, "77");
    editor.addShift(0);
    editor.set(0, FleetColumn.ID, "van");
    assertThat(workspace.scenario().fleet().specs().get(0).shifts())
        .containsExactly(Shift.withoutBreak(360, 840), Shift.withoutBreak(840, 1320));
    assertThat(editor.inherited(1, FleetColumn.BATTERY_KWH)).isEqualTo("77");

    editor.remove(Set.of(0, 2));

    Fleet fleet = workspace.scenario().fleet();
    assertThat(fleet.specs()).hasSize(6).allMatch(spec -> spec.batteryKwh() == 77);
    assertThat(fleet.gaps(workspace.scenario().settings().service()))
        .containsExactly(new DailySpan(360, 840));
  }

  @Test
  void aFleetSizeThatScalesTheTableKeepsDoingSo() {
    editor.set(0, FleetColumn.SEATS, "4");
    workspace.edit("grow", scenario -> scenario.with(Keys.FLEET_SIZE, 20));

    editor.set(0, FleetColumn.COUNT, "2");

    assertThat(workspace.scenario().fleet().vehicles()).containsExactly(10, 10);
  }
}
