package org.chargeplan.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.chargeplan.simulation.RandomDays.EPSILON;
import static org.chargeplan.simulation.RandomDays.forAll;

import java.util.List;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.simulation.fleet.Activity;
import org.chargeplan.simulation.fleet.Battery;
import org.chargeplan.simulation.fleet.Inflow;
import org.chargeplan.simulation.sites.ChargerGroup;
import org.junit.jupiter.api.Test;

/** Energy balances from grid to wheel and from day to day, and no site exceeds its limit. */
class EnergyPropertiesTest {
  @Test
  void eachActChangesTheBatteryByWhatItDrivesOrIsGiven() {
    forAll(
        each -> {
          for (DayLog.Act act : each.acts()) {
            Battery battery = each.vehicle(act.vehicle()).battery();
            assertThat(act.kwhEnd()).isBetween(0.0, battery.capacityKwh() + EPSILON);
            if (act.activity() == Activity.CHARGE) {
              Inflow inflow = act.filling().inflow();
              assertThat(inflow.allowedKw())
                  .isLessThanOrEqualTo(act.plug().bank().acceptedKw(battery));
              assertThat(battery.kwhAt(act.endS() / 60, act.kwhStart(), inflow))
                  .isCloseTo(act.kwhEnd(), within(EPSILON));
            } else {
              assertThat(act.kwhEnd() - act.kwhStart())
                  .isCloseTo(-act.km() * battery.kwhPerKm(), within(EPSILON));
            }
          }
        });
  }

  @Test
  void theFiguresBalanceFromGridToWheel() {
    forAll(
        each -> {
          double capacityKwh =
              each.simulator().vehicles().stream()
                  .mapToDouble(vehicle -> vehicle.battery().capacityKwh())
                  .sum();
          double givenKwh = each.sum(Activity.CHARGE, act -> act.kwhEnd() - act.kwhStart());

          assertThat(each.get(Figure.CHARGED_KWH) + each.get(Figure.OVERNIGHT_KWH))
              .isCloseTo(givenKwh, within(EPSILON));
          assertThat(each.get(Figure.GRID_KWH) * each.settings().get(Keys.EFFICIENCY))
              .isCloseTo(givenKwh, within(EPSILON));
          assertThat(capacityKwh * (each.get(Figure.END_SOC) - each.get(Figure.START_SOC)))
              .isCloseTo(each.get(Figure.CHARGED_KWH) - each.get(Figure.USED_KWH), within(EPSILON));
          assertThat(each.get(Figure.UNCHARGED_KWH))
              .isCloseTo(each.get(Figure.USED_KWH) - givenKwh, within(EPSILON));
        });
  }

  @Test
  void eachDayStartsWithWhatTheLastOneLeft() {
    forAll(
        each -> {
          for (int vehicle = 0; vehicle < each.log().acts().size(); vehicle++) {
            int index = vehicle;
            double leftKwh =
                each.yesterday()
                    .map(log -> log.acts().get(index))
                    .map(acts -> acts.get(acts.size() - 1).kwhEnd())
                    .orElse(each.vehicle(vehicle).battery().startKwh());

            assertThat(each.log().acts().get(vehicle).get(0).kwhStart())
                .isCloseTo(leftKwh, within(EPSILON));
          }
        });
  }

  /** From the log's rows alone: each row's mean power, added up at the start of every other. */
  @Test
  void noSiteExceedsItsLimit() {
    forAll(
        each -> {
          List<DayLog.Act> spells =
              each.acts().stream()
                  .filter(act -> act.activity() == Activity.CHARGE)
                  .filter(act -> act.endS() - act.startS() > 1e-3)
                  .toList();
          for (DayLog.Act spell : spells) {
            ChargerGroup group = spell.plug().bank();
            double drawnKw =
                spells.stream()
                    .filter(other -> other.plug().bank().siteKey().equals(group.siteKey()))
                    .filter(other -> other.plug().bank().isNew() == group.isNew())
                    .filter(
                        other -> other.startS() <= spell.startS() && spell.startS() < other.endS())
                    .mapToDouble(
                        other ->
                            3600
                                * (other.kwhEnd() - other.kwhStart())
                                / (other.endS() - other.startS()))
                    .sum();

            assertThat(drawnKw / each.settings().get(Keys.EFFICIENCY))
                .isLessThanOrEqualTo(group.limitKw() + 1e-3);
          }
        });
  }
}
