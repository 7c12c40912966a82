package org.chargeplan.desktop.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.chargeplan.scenario.settings.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PercentagesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"7|0.07", "100|1", "0|0", "22.5|0.225", "22,5 %|0.225", ".5|0.005"})
  void aTypedPerCentIsTheExactFraction(String typed, String stated) {
    assertThat(Percentages.stated(Keys.START_SOC, typed)).isEqualTo(stated);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e2", "5e-1", "2.5e1", "1,000", "20 30"})
  void whatCouldBeReadInTwoWaysIsRefused(String typed) {
    assertThat(ValueField.problemWith(Keys.START_SOC, typed))
        .contains("Give a number from 0 to 100.");
  }

  @Test
  void listsAndRangesKeepTheirSeparatorsAndOtherSettingsTheirValues() {
    assertThat(Percentages.statedList(Keys.START_SOC, "10,20..80/20"))
        .isEqualTo("0.1,0.2..0.8/0.2");
    assertThat(Percentages.shownList(Keys.START_SOC, "0.64,0.8,0.96")).isEqualTo("64,80,96");
    assertThat(Percentages.statedList(Keys.BATTERY_KWH, "10,20")).isEqualTo("10,20");
  }
}
