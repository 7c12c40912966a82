package org.chargeplan.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chargeplan.evaluation.Paired;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.sites.Candidate;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;
import org.junit.jupiter.api.Test;

class ResultSentencesTest {
  private static final Candidate SITE = Candidate.at("a", "", new LatLon(49.6, 6.1));
  private static final Layout TEN = Layout.NONE.plus(SITE, 10, 50);

  private static List<Figures> days(double... idleMin) {
    return Arrays.stream(idleMin)
        .mapToObj(min -> new Figures(Map.of(Figure.IDLE_MIN, min), Map.of()))
        .toList();
  }

  @Test
  void aClearSavingLeadsInVehicleHours() {
    var paired = new Paired(days(9000, 9100, 8900), days(6180, 6290, 6070));

    assertThat(ResultSentences.lead(TEN, paired))
        .isEqualTo("These 10 chargers save 47 vehicle-hours a day");
    assertThat(ResultSentences.lead(Layout.NONE.plus(SITE, 1, 50), paired))
        .isEqualTo("This charger saves 47 vehicle-hours a day");
    // The savings are 2,820 ± 10 min; with t = 4.303 the interval is ± 24.8 of 9,000.
    assertThat(ResultSentences.gain(paired, "none"))
        .isEqualTo(
            "31.3 % less time lost to charging than with none (95 % interval: 31.1 % to 31.6 %, over 3 days).");
  }

  @Test
  void aLossIsCalledALoss() {
    var paired = new Paired(days(100, 100, 100), days(129, 130, 131));

    assertThat(ResultSentences.lead(TEN, paired))
        .isEqualTo("These 10 chargers add 30 vehicle-minutes a day to the time lost to charging");
    assertThat(ResultSentences.saving(paired, "none"))
        .startsWith("30 vehicle-minutes a day more")
        .contains("28 to 32");
  }

  @Test
  void noiseAndSingleDaysAreNoClearDifference() {
    for (Paired paired :
        List.of(
            new Paired(days(100, 100, 100), days(60, 120, 90)), new Paired(days(900), days(100)))) {
      assertThat(ResultSentences.lead(TEN, paired)).contains("no clear difference");
      assertThat(ResultSentences.gain(paired, "none")).startsWith("No clear difference");
      assertThat(ResultSentences.change(paired, Figure.IDLE_MIN)).isEqualTo("no clear difference");
    }
  }

  @Test
  void numbersAreShortAndNeverNegativeZero() {
    assertThat(Formats.number(-0.04, 1)).isEqualTo("0.0");
    assertThat(Formats.signed(0.04, 1)).isEqualTo("0.0");
    assertThat(Stream.of(0.0, 3.7, 1000.0).map(Formats::brief))
        .containsExactly("0", "3.7", "1,000");
    assertThat(Formats.plain(1e-7, 9)).isEqualTo("0.0000001");
    assertThat(Formats.figure(Figure.SERVED_SHARE, 0.986)).isEqualTo("98.6 %");
  }
}
