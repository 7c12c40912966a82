package org.chargeplan.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.chargeplan.evaluation.Baseline;
import org.chargeplan.evaluation.DayStore;
import org.chargeplan.evaluation.Evaluator;
import org.chargeplan.evaluation.Gain;
import org.chargeplan.evaluation.Interval;
import org.chargeplan.evaluation.Town;
import org.chargeplan.evaluation.Unworkable;
import org.chargeplan.evaluation.Validation;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.sites.PlugGroup;
import org.chargeplan.scenario.sites.Site;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.simulation.dispatch.Rejection;
import org.chargeplan.testing.Line;
import org.junit.jupiter.api.Test;

class VerdictTest {
  private static Validation verdict(Scenario scenario) {
    Evaluator evaluator = Evaluator.of(Simulator.of(scenario, Progress.NONE), Cases.TWO);
    return Recommendation.of(evaluator, scenario.layout(), Progress.NONE).validation();
  }

  @Test
  void aChargerThatOnlyMakesUpForABadPolicyLosesToChangingThePolicy() {
    // The nearest plug is slow. A policy that drives on for a kilometre beats the plan.
    Validation verdict =
        verdict(
            Cases.oneCharge()
                .charger(1, 60)
                .candidate(50)
                .newCharger(0, 45)
                .set("charging.policy", "ncp")
                .scenario());

    assertThat(verdict.baseline(Baseline.Kind.NONE).gain().standing())
        .isEqualTo(Gain.Standing.WINS);
    assertThat(verdict.strongest().kind()).isEqualTo(Baseline.Kind.NO_BUILD);
    assertThat(verdict.strongest().policy()).isNotEqualTo(Policy.NCP);
    assertThat(verdict.strongest().gain().standing()).isEqualTo(Gain.Standing.LOSES);
  }

  @Test
  void aChargerAwayFromTheDepotLosesToOneAtIt() {
    Validation verdict = verdict(Cases.oneCharge().newCharger(2, 60).scenario());

    assertThat(verdict.strongest().kind()).isEqualTo(Baseline.Kind.AT_DEPOTS);
    // Two minutes there, two more at the plug, and two kWh short after the drive home.
    assertThat(verdict.strongest().gain().savedMin().mean()).isCloseTo(-6, within(1e-6));
    assertThat(verdict.unworkable()).isEmpty();
  }

  @Test
  void aStudyThatServesUnderHalfDoesNotWorkYet() {
    Line world = Cases.oneCharge().newCharger(0, 60).group(300, 0, 5, 20);

    assertThat(verdict(world.scenario()).unworkable())
        .contains(new Unworkable(0, Optional.of(Rejection.GROUP_TOO_LARGE), Optional.empty()));
  }

  @Test
  void norDoesOneWhoseLayoutLiesInAnotherRegion() {
    Line world = Cases.oneCharge().newCharger(5000, 60).trip(300, 0, 5);

    assertThat(verdict(world.scenario()).unworkable().flatMap(Unworkable::regionMismatch))
        .isPresent();
  }

  @Test
  void theFirstChargerIsWorthMostWhereAFleetQueuesForOnePlug() {
    Scenario town = Town.with("search.validation_days=10; fleet.size=8; fleet.start_soc=0.5");
    Site only = town.sites().get(1);
    Scenario scarce =
        town.withInputs(
            town.inputs()
                .withSites(
                    List.of(new Site("s", "", only.position(), List.of(PlugGroup.of(1, 22))))));
    List<Run> runs =
        Sweep.run(
                Curve.plan(scarce, Keys.NEW_CHARGERS, "0,1,2"),
                DayStore.inMemory(),
                Cases.TWO,
                Progress.NONE,
                part -> {})
            .runs();
    Interval first = runs.get(1).costs().yearlySaving();

    assertThat(runs.get(1).mean().get(Figure.SERVED_SHARE))
        .isGreaterThan(runs.get(0).mean().get(Figure.SERVED_SHARE) + 0.1);
    assertThat(first.low())
        .isGreaterThan(runs.get(2).costs().yearlySaving().mean() - first.mean())
        .isPositive();
  }
}
