package org.chargeplan.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.chargeplan.testing.Line.line;
import static org.chargeplan.testing.Line.plugs;
import static org.chargeplan.testing.Line.story;

import org.chargeplan.scenario.fleet.FleetRow;
import org.chargeplan.scenario.fleet.VehicleSpec;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.PlugGroup;
import org.chargeplan.testing.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PowerTest {
  @Test
  void ratesChangeWheneverAVehicleComesOrGoes() {
    Line line =
        line().site(0, PlugGroup.of(2, 60)).siteLimit(60).vehicle(0).vehicle(4).startKwh(19);

    DayLog day = line.run(Policy.NCP);

    // The first has 57 kWh to go when the second comes for 65.
    assertThat(story(day, 0)).startsWith("to_charger 0-0", "charge 0-4", "charge 4-118");
    assertThat(story(day, 1)).startsWith("to_charger 0-4", "charge 4-118", "charge 118-126");
    assertThat(day.figures().get(Figure.CHARGES)).isEqualTo(2);
  }

  @Test
  void whatOneCannotTakeGoesToTheOthers() {
    Line line =
        line()
            .site(0, PlugGroup.of(2, 60))
            .siteLimit(60)
            .vehicle(0)
            .row(FleetRow.of("slow", "d1", 1).withModel(new VehicleSpec.Model(4, 100, 1, 10, 10)))
            .row(FleetRow.of("fast", "d1", 1));

    DayLog day = line.startKwh(10).run(Policy.NCP);

    assertThat(story(day, 0)).contains("charge 0-420");
    assertThat(story(day, 1)).contains("charge 0-84");
  }

  @Test
  void newChargersShareTheGridLimitOnlyIfAskedTo() {
    Line line = line().newCharger(0, 60).vehicle(0).startKwh(19).set("plan.grid_limit_kw", 30);

    assertThat(story(line.run(), 0)).contains("charge 0-61");
    assertThat(story(line.set("plan.share_power", true).run(), 0)).contains("charge 0-122");
  }

  @Test
  void lossesLengthenAChargeAndAreMetered() {
    Line line = line().newCharger(0, 60).vehicle(0).startKwh(19).set("charging.efficiency", 0.5);

    Figures day = line.set("cost.kwh", 0.1).set("cost.public_kwh", 9).run().figures();

    assertThat(day.get(Figure.CHARGE_MIN)).isCloseTo(122, within(1e-6));
    assertThat(day.get(Figure.GRID_KWH)).isCloseTo(122, within(1e-6));
    assertThat(day.get(Figure.PEAK_KW)).isCloseTo(60, within(1e-6));
    assertThat(day.get(Figure.ENERGY_COST)).isCloseTo(12.2, within(1e-6));
  }

  @Test
  void publicPlugsHaveTheirOwnPricesAndSetNoPeak() {
    Line line = line().charger(0, 60).vehicle(0).startKwh(19);

    Figures day = line.set("cost.public_kwh", "1 " + "2 ".repeat(23)).run().figures();

    assertThat(day.get(Figure.ENERGY_COST)).isCloseTo(62, within(1e-6));
    assertThat(day.get(Figure.PEAK_KW)).isZero();
    assertThat(day.repriced(Settings.DEFAULTS.with("cost.kwh", "0.5")).get(Figure.ENERGY_COST))
        .isCloseTo(30.5, within(1e-6));
  }

  @ParameterizedTest
  @EnumSource(Policy.class)
  void aVehicleFindsABrokenPlugOnArrivalAndGoesOn(Policy policy) {
    Line line = line().charger(1, 60).newCharger(5, 60).vehicle(0).startKwh(19);

    DayLog day = line.set("charging.uptime", 0).set("plan.reserved", true).run(policy);

    assertThat(story(day, 0).get(0)).isEqualTo("to_charger 0-1");
    assertThat(plugs(day)).containsExactly("n1/new-1");
  }

  @Test
  void lookaheadDrivesFurtherToACheaperPlug() {
    Line line = line().charger(1, 60).newCharger(4, 60).vehicle(0).startKwh(19);

    assertThat(plugs(line.run(Policy.LOOKAHEAD))).containsExactly("s1/1");
    assertThat(plugs(line.set("cost.public_kwh", 0.6).run(Policy.LOOKAHEAD)))
        .containsExactly("n1/new-1");
  }

  @Test
  void aPriceChangesADayOnlyWhereItSteersOne() {
    Settings plain = Settings.DEFAULTS;
    Settings lookahead = plain.with(Keys.POLICY, Policy.LOOKAHEAD);

    assertThat(Simulator.simulatesAlike(plain, plain.with("cost.public_kwh", "0.6"))).isTrue();
    assertThat(Simulator.simulatesAlike(lookahead, lookahead.with("cost.kwh", "0.6"))).isTrue();
    assertThat(Simulator.simulatesAlike(lookahead, lookahead.with("cost.public_kwh", "0.6")))
        .isFalse();
    assertThat(Simulator.simulatesAlike(plain, plain.with(Keys.RESERVED, true))).isFalse();
  }
}
