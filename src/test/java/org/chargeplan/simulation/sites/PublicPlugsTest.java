package org.chargeplan.simulation.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.chargeplan.demand.Day;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.testing.Line;
import org.chargeplan.travel.Place;
import org.junit.jupiter.api.Test;

class PublicPlugsTest {
  private static final int PLUGS = 5000;

  @Test
  void othersTakeTheStatedShareOfPlugsInEachHour() {
    var shares = new ArrayList<>(Collections.nCopies(24, 0.0));
    shares.set(9, 0.3);
    PublicPlugs others =
        on(
            1,
            Settings.DEFAULTS.with(Keys.PUBLIC_OCCUPANCY, shares).with(Keys.PUBLIC_STAY_MIN, 20.0));
    IntToDoubleFunction takenAt =
        minute -> share(plug -> others.leavesMin(group(true), plug, minute, 0) > minute);

    assertThat(takenAt.applyAsDouble(9 * 60 + 30)).isCloseTo(0.3, within(0.02));
    assertThat(takenAt.applyAsDouble(10 * 60 + 30)).isZero();
  }

  @Test
  void publicPlugsBreakAfreshEachDayAndReservedOnesNever() {
    Settings settings = Settings.DEFAULTS.with(Keys.UPTIME, 0.8);
    PublicPlugs first = on(1, settings);
    PublicPlugs second = on(2, settings);

    assertThat(share(plug -> first.isBroken(group(true), plug))).isCloseTo(0.2, within(0.02));
    assertThat(
            share(plug -> first.isBroken(group(true), plug) && second.isBroken(group(true), plug)))
        .isCloseTo(0.04, within(0.01));
    assertThat(share(plug -> first.isBroken(group(false), plug))).isZero();
  }

  private static PublicPlugs on(int day, Settings settings) {
    return PublicPlugs.of(settings).on(Day.plain(day));
  }

  private static double share(IntPredicate holds) {
    return IntStream.range(0, PLUGS).filter(holds).count() / (double) PLUGS;
  }

  private static ChargerGroup group(boolean shared) {
    return new ChargerGroup(
        "s",
        "",
        Line.at(0),
        Place.of(Line.at(0), 0),
        1,
        PLUGS,
        22,
        false,
        22,
        !shared,
        shared,
        ChargerGroup.NO_DEPOT,
        Double.POSITIVE_INFINITY);
  }
}
