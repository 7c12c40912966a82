package org.chargeplan.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.chargeplan.study.Cases.TWO;
import static org.chargeplan.study.Cases.oneCharge;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.chargeplan.evaluation.CostItem;
import org.chargeplan.evaluation.DayStore;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.simulation.Figure;
import org.chargeplan.testing.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
  @TempDir Path store;

  private static Sweep.Plan powers(Line line) {
    return Sweep.Plan.of(line.newCharger(0, 60).scenario(), Keys.POWER_KW, "50,60");
  }

  private Sweep run(Sweep.Plan plan) {
    return Sweep.run(plan, DayStore.in(store), TWO, Progress.NONE, part -> {});
  }

  @Test
  void aSweepOverPowerChangesTheLayoutsChargers() {
    assertThat(run(powers(oneCharge())).runs())
        .extracting(run -> Math.round(run.mean().idleMin()))
        .containsExactly(78L, 65L);
  }

  @Test
  void aStoppedSweepGoesOnWhereItWasAndEndsTheSame() {
    Sweep.Plan plan = powers(oneCharge().trip(200, 0, 5));
    Consumer<Sweep> stop =
        part -> {
          throw new CancellationException();
        };
    assertThatThrownBy(() -> Sweep.run(plan, DayStore.in(store), TWO, Progress.NONE, stop))
        .isInstanceOf(CancellationException.class);

    Sweep resumed = run(plan);
    Sweep whole = Sweep.run(plan, DayStore.in(store).afresh(), TWO, Progress.NONE, part -> {});

    assertThat(List.of(resumed.resumed(), whole.resumed())).containsExactly(1, 0);
    assertThat(resumed.runs()).isEqualTo(whole.runs());
  }

  @Test
  void nothingIsResumedOnceAnyInputHasChanged() {
    run(powers(oneCharge().trip(200, 0, 5)));

    for (Line changed :
        List.of(
            oneCharge().trip(200, 0, 6),
            oneCharge().trip(200, 0, 5).set("run.seed", 2),
            oneCharge().trip(200, 0, 5).charger(3, 22),
            oneCharge().trip(200, 0, 5).vehicle(1),
            oneCharge().trip(200, 0, 5).newCharger(4, 60))) {
      assertThat(run(powers(changed)).resumed()).isZero();
    }
    assertThat(run(powers(oneCharge().trip(200, 0, 5))).resumed()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "null", "{}", "{\"layout\": {\"placem"})
  void aDamagedRunIsDoneAgain(String damage) throws IOException {
    List<Run> first = run(powers(oneCharge())).runs();
    try (Stream<Path> files = Files.list(store)) {
      for (Path file : files.toList()) {
        Files.writeString(file, damage);
      }
    }

    Sweep again = run(powers(oneCharge()));

    assertThat(again.resumed()).isZero();
    assertThat(again.runs()).isEqualTo(first);
  }

  @Test
  void aCacheThatCannotBeWrittenIsOnlyAWarning() throws IOException {
    var blocked = DayStore.in(Files.createFile(store.resolve("file")));

    Sweep sweep = Sweep.run(powers(oneCharge()), blocked, TWO, Progress.NONE, part -> {});

    assertThat(sweep.isComplete()).isTrue();
    assertThat(sweep.warnings()).anyMatch(warning -> warning.contains("cannot be resumed"));
  }

  @Test
  void aSweepOverAPriceSimulatesOnce() {
    Sweep sweep =
        run(Sweep.Plan.of(oneCharge().trip(200, 0, 5).scenario(), Keys.KWH_PRICES, "0.1,0.2,0.4"));

    assertThat(sweep.resumed()).isEqualTo(2);
    assertThat(sweep.runs())
        .extracting(
            run ->
                Math.round(
                    run.costs().with().of(CostItem.ENERGY) / run.mean().get(Figure.USED_KWH)))
        .containsExactly(10L, 20L, 40L);
  }

  @Test
  void aSettingWithoutEffectIsPointedOut() {
    assertThat(run(Sweep.Plan.of(oneCharge().scenario(), Keys.SEATS, "4,8")).warnings())
        .contains("The setting fleet.seats changed nothing in the simulated days.");
  }

  @Test
  void aContradictoryValueIsRefusedBeforeAnyRun() {
    assertThatThrownBy(() -> Sweep.Plan.of(oneCharge().scenario(), Keys.THRESHOLD_SOC, "0.3,0.9"))
        .hasMessageContaining("charging.target_soc");
  }

  @Test
  void valuesAreListsOrRanges() {
    assertThat(Values.of(Keys.START_SOC, "0.1..0.35/0.1, 1")).containsExactly(0.1, 0.2, 0.3, 1.0);
    assertThat(Values.of(Keys.BATTERY_KWH, "35,8; 50")).containsExactly(35.8, 50.0);
    for (String wrong : List.of("", "5..1", "1..5/0", "1..999999999999", "many")) {
      assertThatThrownBy(() -> Values.of(Keys.FLEET_SIZE, wrong))
          .as(wrong)
          .isInstanceOf(InputException.class);
    }
  }
}
