package org.chargeplan.simulation.charging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.chargeplan.testing.Line.line;

import java.time.Duration;
import org.chargeplan.demand.Day;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Simulator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AssignmentStudyTest {
  @ParameterizedTest
  @EnumSource(names = {"OCP_A", "FCFS"})
  void theProgrammeSpreadsVehiclesThatNearestFreeWouldSendToOnePlug(Policy policy) {
    Scenario scenario =
        line().charger(2, 60).charger(-3, 60).vehicle(0).vehicle(1).startKwh(19).scenario();

    AssignmentStudy study =
        Simulator.of(scenario.with(Keys.POLICY, policy), Progress.NONE)
            .assignmentAt(Layout.NONE, Day.plain(1), 10, Duration.ofMinutes(1));

    assertThat(study.decisionMin()).isZero();
    assertThat(study.isOptimal()).isTrue();
    assertThat(study.rows())
        .extracting(row -> row.assigned().orElseThrow().plug().id())
        .containsExactly("s2/1", "s1/1");
    // The second gets there first and charges for 62 minutes; the first arrives a minute later.
    assertThat(study.rows().get(0).nearestFree().orElseThrow().waitMin())
        .isCloseTo(61, within(1e-6));
  }
}
