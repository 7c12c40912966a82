package org.chargeplan.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.chargeplan.demand.Day;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figures;
import org.chargeplan.simulation.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DayStoreTest {
  private static final List<Day> DAYS = Day.Use.CHOICE.first(10);

  @TempDir Path folder;

  private static List<Figures> run(Scenario scenario, DayStore store, Progress progress) {
    return Evaluator.of(Simulator.of(scenario, Progress.NONE), new Workers(1), store)
        .run(Layout.NONE, DAYS, progress);
  }

  private static List<Figures> simulated(Scenario scenario) {
    Simulator simulator = Simulator.of(scenario, Progress.NONE);
    return DAYS.stream().map(day -> simulator.run(Layout.NONE, day)).toList();
  }

  @Test
  void aRunThatWasStoppedSimulatesOnlyTheDaysThatRemain() {
    DayStore stopped = DayStore.in(folder);
    assertThatThrownBy(
            () ->
                run(
                    Town.scenario(),
                    stopped,
                    Town.cancelledWhen(() -> stopped.simulatedDays() >= 4)))
        .isInstanceOf(CancellationException.class);
    DayStore resumed = DayStore.in(folder);

    assertThat(run(Town.scenario(), resumed, Progress.NONE)).isEqualTo(simulated(Town.scenario()));
    assertThat(resumed.simulatedDays()).isEqualTo(6);
  }

  @Test
  void aDayThatAKillCutShortIsDoneAgainAndThenKept() throws IOException {
    run(Town.scenario(), DayStore.in(folder), Progress.NONE);
    try (Stream<Path> files = Files.list(folder)) {
      Path file = files.findFirst().orElseThrow();
      byte[] bytes = Files.readAllBytes(file);
      Files.write(file, Arrays.copyOf(bytes, bytes.length - 9));
    }

    for (int missing : List.of(1, 0)) {
      DayStore store = DayStore.in(folder);
      assertThat(run(Town.scenario(), store, Progress.NONE)).isEqualTo(simulated(Town.scenario()));
      assertThat(store.simulatedDays()).isEqualTo(missing);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "cost.kwh, 0.4, 0",
    "cost.public_kwh, 0.7, 0",
    "cost.vehicle_hour, 50, 0",
    "plan.charger_types, 50:1000, 0",
    "fleet.winter_factor, 1.2, 10",
    "run.seed, 2, 10"
  })
  void onlyWhatSteersADayMakesItNew(String key, String value, int simulatedDays) {
    run(Town.scenario(), DayStore.in(folder), Progress.NONE);
    Scenario changed = Town.scenario().withSettings(Town.scenario().settings().with(key, value));
    DayStore store = DayStore.in(folder);

    assertThat(run(changed, store, Progress.NONE)).isEqualTo(simulated(changed));
    assertThat(store.simulatedDays()).isEqualTo(simulatedDays);
  }
}
