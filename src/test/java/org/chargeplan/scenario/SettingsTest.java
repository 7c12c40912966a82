package org.chargeplan.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.chargeplan.platform.InputException;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.fleet.Fleet;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Setting;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.testing.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  @Test
  void anUnknownKeySuggestsTheNearest() {
    assertThatThrownBy(() -> Settings.DEFAULTS.with("fleet.sise", "3"))
        .hasMessageContaining("fleet.size?");
  }

  @ParameterizedTest
  @CsvSource({
    "fleet.size, 0",
    "fleet.size, 2.5",
    "fleet.size, '1,000'",
    "fleet.start_soc, 80",
    "travel.speed_kmh, NaN",
    "service.end, 48:01",
    "charging.policy, best",
    "travel.congestion, 1 2",
    "plan.charger_types, 50"
  })
  void aValueOutOfRangeNamesTheKeyAndWhatIsAllowed(String key, String text) {
    assertThatThrownBy(() -> Settings.DEFAULTS.with(key, text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(key, "Give ");
  }

  @Test
  void aDecimalCommaIsRead() {
    assertThat(Settings.DEFAULTS.with("fleet.battery_kwh", "40,5").get(Keys.BATTERY_KWH))
        .isEqualTo(40.5);
  }

  @Test
  void everyDefaultReadsBackFromItsText() {
    for (Setting<?> setting : Keys.all()) {
      Settings stated = Settings.DEFAULTS.with(setting.key(), Settings.DEFAULTS.text(setting));

      assertThat(stated.get(setting)).isEqualTo(setting.defaultValue());
    }
  }

  @ParameterizedTest
  @CsvSource({"service.end, 30:31", "charging.target_soc, 0.2", "charging.reserve_soc, 0.3"})
  void settingsThatContradictEachOtherAreRefused(String key, String text) {
    assertThatThrownBy(Settings.DEFAULTS.with(key, text)::checkConsistent)
        .hasMessageContaining(key);
  }

  @Test
  void aStatedFleetIsSpreadInProportionOrEvenly() {
    Settings ten = Settings.DEFAULTS.with(Keys.FLEET_SIZE, 10);
    List<Depot> counted =
        List.of(depot(OptionalInt.of(3)), depot(OptionalInt.of(1)), depot(OptionalInt.of(1)));

    assertThat(Fleet.spread(counted, Settings.DEFAULTS).vehicles()).containsExactly(3, 1, 1);
    assertThat(Fleet.spread(counted, ten).vehicles()).containsExactly(6, 2, 2);
    assertThat(Fleet.spread(Collections.nCopies(3, depot(OptionalInt.empty())), ten).vehicles())
        .containsExactly(4, 3, 3);
  }

  private static Depot depot(OptionalInt vehicles) {
    return new Depot("d", "", Line.at(0), vehicles);
  }
}
