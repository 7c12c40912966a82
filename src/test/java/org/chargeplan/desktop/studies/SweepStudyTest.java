package org.chargeplan.desktop.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.chargeplan.testing.Line.line;

import java.util.ArrayList;
import java.util.concurrent.CancellationException;
import org.chargeplan.evaluation.DayStore;
import org.chargeplan.files.Scenarios;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.study.Sweep;
import org.junit.jupiter.api.Test;

class SweepStudyTest {
  @Test
  void everySettingHasUsualValuesThatCanBeSwept() {
    Scenario scenario = Scenarios.sample();

    assertThat(Keys.all())
        .allSatisfy(
            setting ->
                assertThat(
                        Sweep.Plan.of(scenario, setting, SweepStudy.usualValues(setting, scenario))
                            .values())
                    .contains(scenario.settings().text(setting)));
  }

  @Test
  void aCancelledSweepStillShowsEveryRunThatFinished() {
    var shown = new ArrayList<Finding>();
    Progress cancelledInTheThirdRun =
        (stage, fraction) -> {
          if (stage.startsWith("Run 3")) {
            throw new CancellationException();
          }
        };
    Study.Work work =
        SweepStudy.work(
            Sweep.Plan.of(
                line().vehicle(0).trip(1, 0, 2).set("search.validation_days", 2).scenario(),
                Keys.FLEET_SIZE,
                "1..4"),
            DayStore.usual().afresh(),
            SweepStudy::finding);

    assertThatThrownBy(() -> work.run(new Workers(1), cancelledInTheThirdRun, shown::add))
        .isInstanceOf(CancellationException.class);

    assertThat(shown.get(shown.size() - 1).offers())
        .extracting(Finding.Offer::name)
        .containsExactly("Vehicles 1", "Vehicles 2");
  }
}
