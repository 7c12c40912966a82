package org.chargeplan.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.chargeplan.evaluation.Interval;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.Candidate;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figure;
import org.junit.jupiter.api.Test;

class FormatsTest {
  @Test
  void numbersAreShortAndNeverNegativeZero() {
    assertThat(Formats.number(-0.04, 1)).isEqualTo("0.0");
    assertThat(Formats.signed(0.04, 1)).isEqualTo("0.0");
    assertThat(Stream.of(0.0, 3.7, 1000.0).map(Formats::brief))
        .containsExactly("0", "3.7", "1,000");
    assertThat(Formats.plain(1e-7, 9)).isEqualTo("0.0000001");
    assertThat(Formats.figure(Figure.SERVED_SHARE, 0.986)).isEqualTo("98.6 %");
    assertThat(Formats.moneyAYear(1_252_600, Settings.DEFAULTS)).isEqualTo("1,253,000 EUR a year");
  }

  @Test
  void theFleetsTimeIsInHoursAndARidersInMinutes() {
    assertThat(Stream.of(0.0, 15.0, 2832.0, 7860.0).map(Formats::hours))
        .containsExactly("0 h", "0.25 h", "47.2 h", "131 h");
    assertThat(Formats.figure(Figure.QUEUE_MIN, 90)).isEqualTo("1.5 h");
    assertThat(Formats.figure(Figure.RIDER_WAIT_MIN, 90)).isEqualTo("90.0 min");
  }

  @Test
  void aSmallButClearChangeDoesNotReadAsZero() {
    assertThat(ResultSentences.change(new Interval(0.03, 0.02, 0.04), 9, 1))
        .isEqualTo("+0.03 (+0.02 to +0.04)");
  }

  @Test
  void sitesAreNumberedFromNorthToSouthOnceEach() {
    Candidate south = Candidate.at("a", "", new LatLon(49, 6));
    Layout layout =
        Layout.NONE
            .plus(south, 1, 50)
            .plus(south, 1, 150)
            .plus(Candidate.at("b", "", new LatLon(50, 6)), 1, 50);

    assertThat(Stream.of("a", "b", "c").map(SiteNumbers.of(layout)::of)).containsExactly(2, 1, 0);
  }
}
