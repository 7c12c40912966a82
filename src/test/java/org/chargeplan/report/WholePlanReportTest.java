package org.chargeplan.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chargeplan.report.PaperResults.at;
import static org.chargeplan.report.PaperResults.days;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chargeplan.evaluation.FleetPlan;
import org.chargeplan.evaluation.MeasuredPlan;
import org.chargeplan.evaluation.PriceSwitch;
import org.chargeplan.evaluation.Prices;
import org.chargeplan.report.document.Document;
import org.chargeplan.report.document.Picture;
import org.chargeplan.report.export.PlainText;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;
import org.chargeplan.simulation.dispatch.Rejection;
import org.chargeplan.study.wholeplan.Shock;
import org.chargeplan.study.wholeplan.Stress;
import org.chargeplan.study.wholeplan.WholePlan;
import org.chargeplan.study.wholeplan.WholePlanResult;
import org.junit.jupiter.api.Test;

class WholePlanReportTest {
  /** Drivers are free here, so that a vehicle costs 9,000 a year. */
  private static final Scenario SCENARIO = PaperResults.SCENARIO.with(Keys.VEHICLE_HOUR_COST, 0.0);

  private static final MeasuredPlan SIX = plan(60, at("site", 6), 0.96);
  private static final MeasuredPlan NOTHING = plan(64, Layout.NONE, 0.96);

  private static MeasuredPlan plan(int vehicles, Layout layout, double servedShare) {
    return MeasuredPlan.of(
        new FleetPlan(vehicles, Policy.LOOKAHEAD, layout, List.of()),
        0.95,
        days(servedShare, 100),
        new Prices(SCENARIO));
  }

  private static Document document(MeasuredPlan best, MeasuredPlan noBuild, List<Stress> stress) {
    var whole =
        new WholePlan(
            best,
            plan(70, Layout.NONE, 0.9),
            noBuild,
            plan(61, at("depot", 6), 0.96),
            List.of(plan(50, Layout.NONE, 0.9), best),
            stress,
            List.of(),
            PriceSwitch.of(best, List.of(noBuild)),
            best.meetsTarget()
                ? Optional.empty()
                : Optional.of(new WholePlan.Obstacle(Optional.of(Rejection.WAIT_TOO_LONG), true)),
            Optional.empty(),
            List.of());
    return WholePlanReport.summary(
        new WholePlanResult(List.of(), List.of(), Optional.of(whole), 0, false), SCENARIO);
  }

  private static String text(Document document) {
    return String.join(" ", PlainText.lines(document)).replaceAll(" +", " ");
  }

  @Test
  void itSaysWhatTheChargersBuyAndAtWhichPriceThatChanges() {
    Document document = document(SIX, NOTHING, List.of());

    // Four vehicles cost 36,000 a year and six chargers 6,000, which may thus grow sixfold.
    assertThat(text(document))
        .startsWith(
            "Run 60 vehicles and build 6 chargers on 1 site, for 60,000 EUR: that serves 96.0 %")
        .contains(
            "These 6 chargers replace 4 vehicles. Building nothing costs 30,000 EUR a year more",
            "Building only at the depots costs 9,000 EUR a year more",
            "Chargers rises by 500 % 64 vehicles, no new chargers");
    assertThat(document.pictures())
        .extracting(Picture::title)
        .containsExactly("What serving more costs");
  }

  @Test
  void itSaysWhenBuildingNothingMeansRunningBatteriesFlat() {
    var day = new Figures(Map.of(Figure.SERVED_SHARE, 0.96, Figure.STRANDED, 11.6), Map.of());
    MeasuredPlan flat =
        MeasuredPlan.of(NOTHING.plan(), 0.95, List.of(day, day, day), new Prices(SCENARIO));

    assertThat(text(document(SIX, flat, List.of()))).contains("and strands 12 vehicles a day.");
    assertThat(text(document(SIX, NOTHING, List.of()))).doesNotContain("strands");
  }

  @Test
  void buildingNothingIsAnAnswer() {
    MeasuredPlan cheap = plan(60, Layout.NONE, 0.96);

    assertThat(text(document(cheap, cheap, List.of())))
        .startsWith("Build nothing, and run 60 vehicles")
        .doesNotContain("replace");
  }

  @Test
  void aPlanThatIsNoLongerTheCheapestIsNotCalledSo() {
    assertThat(text(document(plan(66, at("site", 6), 0.96), NOTHING, List.of())))
        .contains(
            "is not the cheapest that meets the target: \"Only at the depots\" costs 45,000 EUR a year less")
        .doesNotContain("least cost");
  }

  @Test
  void aMissedTargetSaysWhatStopsIt() {
    assertThat(text(document(plan(90, at("site", 6), 0.9), plan(90, Layout.NONE, 0.8), List.of())))
        .startsWith("No plan was found that surely serves 95 % of requests")
        .contains(
            "serves 90.0 %",
            "The budget leaves no room", "the wait would be too long", "service.max_wait_min")
        .doesNotContain("replace");
  }

  @Test
  void theMainRiskIsTheWorstShockThatTheOperatorDoesNotChoose() {
    Layout layout = SIX.plan().layout();
    List<Stress> stress =
        List.of(
            new Stress(Shock.WINTER, "", plan(60, layout, 0.955), Optional.empty()),
            new Stress(
                Shock.MORE_DEMAND, "", plan(60, layout, 0.94), Optional.of(plan(68, layout, 0.95))),
            new Stress(Shock.IDLE_STAY, "", plan(60, layout, 0.8), Optional.empty()));

    // Eight vehicles cost 72,000, and ten rejections fewer save 30,000.
    assertThat(text(document(SIX, NOTHING, stress)))
        .contains(
            "Main risk: 30 % more requests. The fleet would serve 94.0 %",
            "remedy found is 8 more vehicles; it adds 42,000 EUR a year",
            "missed in 2 of 3 stress tests",
            "Missed None found");
  }

  @Test
  void aSearchStoppedAtOnceClaimsNothing() {
    var stopped = new WholePlanResult(List.of(), List.of(), Optional.empty(), 0, true);

    assertThat(text(WholePlanReport.summary(stopped, SCENARIO)))
        .isEqualTo("The search was stopped before it had tried a plan.");
  }
}
