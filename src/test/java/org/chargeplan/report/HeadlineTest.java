package org.chargeplan.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chargeplan.report.PaperResults.at;
import static org.chargeplan.report.PaperResults.days;

import java.util.List;
import java.util.Optional;
import org.chargeplan.demand.Day;
import org.chargeplan.evaluation.Baseline;
import org.chargeplan.evaluation.Gain;
import org.chargeplan.evaluation.Paired;
import org.chargeplan.evaluation.Unworkable;
import org.chargeplan.evaluation.Validation;
import org.chargeplan.report.document.Block;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.settings.Setting;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figures;
import org.chargeplan.simulation.dispatch.Rejection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HeadlineTest {
  private static final Layout TEN = at("site", 10);
  private static final Scenario PLAN = PaperResults.SCENARIO.withLayout(TEN);

  private static Baseline baseline(
      Baseline.Kind kind, Policy policy, Layout layout, List<Figures> days, List<Figures> own) {
    return new Baseline(
        kind, policy, layout, days, Gain.of(PLAN, layout, TEN, new Paired(days, own)));
  }

  /** The plan loses 100 h, k-means 130 h and no new chargers 160 h. */
  private static Validation validation(
      Layout depots, List<Figures> atDepots, double noBuildHours, double switchedHours) {
    List<Figures> own = days(1, 100);
    return new Validation(
        Day.Use.VALIDATION.first(3),
        own,
        List.of(
            baseline(
                Baseline.Kind.NO_BUILD, Policy.LOOKAHEAD, Layout.NONE, days(1, noBuildHours), own),
            baseline(Baseline.Kind.AT_DEPOTS, Policy.OCP_A, depots, atDepots, own),
            baseline(Baseline.Kind.KMEANS, Policy.OCP_A, at("centre", 10), days(1, 130), own),
            baseline(Baseline.Kind.NONE, Policy.OCP_A, Layout.NONE, days(1, 160), own)),
        days(1, switchedHours),
        Optional.empty());
  }

  private static Headline verdict(
      List<Figures> atDepots, double noBuildHours, double switchedHours) {
    return Headline.of(PLAN, validation(at("depot", 10), atDepots, noBuildHours, switchedHours));
  }

  @Test
  void theCardHasCostShareServedAndAllTimeLost() {
    Headline card =
        Headline.of(
            PLAN, Layout.NONE, new Paired(days(1, 149, 150, 151), days(1, 100)), "no new chargers");

    assertThat(card.sentence())
        .isEqualTo("These 10 chargers save a net 50.0 h a day against no new chargers");
    // 50 h are worth 300,000 a year, which repays 100,000 in a third of one.
    assertThat(card.numbers())
        .containsExactly(
            new Block.KeyFigure("100,000 EUR", "investment", "pays back in 4.0 months"),
            new Block.KeyFigure("100.0 %", "of requests served", "the same"),
            new Block.KeyFigure("100 h a day", "lost to charging", "50.0 h less"));
    // With t = 4.303 the interval is 50 ± 2.48.
    assertThat(card.details())
        .containsExactly(
            "The net gain against it is 47.5 to 52.5 h a day (95 % interval, over 3 days).");
  }

  @Test
  void turningRidersDownIsNoSaving() {
    // 10 h less charging, but 100 rejections at half an hour each.
    Headline card = Headline.of(PLAN, Layout.NONE, new Paired(days(1, 100), days(0.9, 90)), "none");

    assertThat(card.tone()).isEqualTo(Headline.Tone.WORSE);
    assertThat(card.sentence())
        .isEqualTo("These 10 chargers do worse than none, by a net 40.0 h a day");
    assertThat(card.numbers())
        .extracting(Block.KeyFigure::change)
        .containsExactly("does not clearly pay back", "10.0 points less", "10.0 h less");
  }

  @Test
  void noiseAndSingleDaysAreNoClearDifference() {
    for (Paired paired :
        List.of(
            new Paired(days(1, 100), days(1, 60, 120, 90)),
            new Paired(days(1, 900).subList(0, 1), days(1, 100).subList(0, 1)))) {
      Headline card = Headline.of(PLAN, Layout.NONE, paired, "none");

      assertThat(card.sentence())
          .isEqualTo("These 10 chargers make no clear difference against none");
      assertThat(card.numbers())
          .extracting(Block.KeyFigure::change)
          .containsExactly("does not clearly pay back", "the same", "no clear difference");
    }
  }

  @Test
  void aWinIsToldAgainstTheStrongestBaseline() {
    Headline verdict = verdict(days(1, 104), 140, 80);

    assertThat(verdict.sentence())
        .isEqualTo(
            "Build 10 chargers on 1 site, for 100,000 EUR: that saves a net 4.0 h a day against the same chargers at the depots");
    assertThat(verdict.tone()).isEqualTo(Headline.Tone.BETTER);
    assertThat(verdict.details().get(1))
        .startsWith("Change the charging policy")
        .contains("gains a net 20.0 h a day on this plan", "the chargers gains a net 60.0 h");
  }

  @Test
  void aBaselineThatWinsOrTiesIsTheVerdict() {
    assertThat(verdict(days(1, 104), 96, 70).sentence())
        .isEqualTo(
            "Change the charging policy before you build: that alone does better than these 10 chargers, by a net 4.0 h a day");
    assertThat(verdict(days(1, 104), 96, 95).sentence())
        .startsWith("Change the charging policy, and build nothing");
    assertThat(verdict(days(1, 97), 140, 80).sentence())
        .isEqualTo(
            "Build at the depots instead: that does better than these 10 chargers, by a net 3.0 h a day");
    assertThat(verdict(days(1, 95, 101, 107), 140, 80).sentence())
        .endsWith("on the sites shown or at the depots: there is no clear difference");
  }

  @Test
  void aTieIsToldEvenIfAnotherBaselineComesCloserOnAverage() {
    assertThat(verdict(days(1, 80, 110, 140), 105, 60).sentence())
        .endsWith("at the depots: there is no clear difference");
  }

  @Test
  void chargersThatCostMoreThanTheySaveAreNotRecommended() {
    // Under the best policy they save an hour, worth 6,000 a year, and cost 10,000.
    Headline verdict = verdict(days(1, 104), 101, 100);

    assertThat(verdict.sentence())
        .doesNotStartWith("Build")
        .endsWith("does not clearly repay the cost");
    assertThat(verdict.tone()).isEqualTo(Headline.Tone.UNCLEAR);
    assertThat(verdict.details().get(1))
        .endsWith("pays back in 16.7 years, which is longer than they last.");
  }

  @Test
  void aPlanAtTheDepotsDoesNotTieWithItself() {
    Validation validation = validation(TEN, days(1, 100), 140, 100);

    assertThat(Headline.of(PLAN, validation).sentence())
        .endsWith("saves a net 30.0 h a day against the k-means rule of thumb");
    assertThat(new LayoutVerdict(PLAN, validation).alternatives().rows())
        .extracting(row -> row.get(0).text())
        .containsExactly(
            "This plan, at the depots",
            "k-means rule of thumb",
            "Best policy, no new chargers",
            "No new chargers");
  }

  @ParameterizedTest
  @EnumSource(Rejection.class)
  void aBrokenStudyHasACauseAndARemedyButNoNumbers(Rejection reason) {
    Headline verdict = Headline.of(new Unworkable(0.03, Optional.of(reason), Optional.empty()));

    assertThat(verdict.sentence()).isEqualTo("This scenario does not work yet");
    assertThat(verdict.numbers()).isEmpty();
    assertThat(verdict.details().get(0))
        .contains("only 3.0 %")
        .containsIgnoringCase(reason.label());
    assertThat(verdict.details().get(1))
        .containsAnyOf(Keys.all().stream().map(Setting::key).toArray(String[]::new));
  }
}
