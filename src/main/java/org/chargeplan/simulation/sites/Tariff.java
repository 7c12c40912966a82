package org.chargeplan.simulation.sites;

import java.util.Collections;
import java.util.List;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.simulation.fleet.Traffic;

/**
 * The price of a grid kWh in each hour from midnight, at the operator's own plugs and at others.
 */
public record Tariff(List<Double> ownPrices, List<Double> publicPrices) {
  public static final int HOURS = 24;

  public static Tariff of(Settings settings) {
    return new Tariff(settings.get(Keys.KWH_PRICES), settings.publicKwhPrices());
  }

  public double price(boolean own, double timeMin) {
    return (own ? ownPrices : publicPrices).get(Traffic.hourOf(timeMin));
  }

  public double lowestPrice() {
    return Math.min(Collections.min(ownPrices), Collections.min(publicPrices));
  }

  /** Whether energy costs the same at every plug and in every hour. */
  public boolean isFlat() {
    return lowestPrice() == Math.max(Collections.max(ownPrices), Collections.max(publicPrices));
  }

  /**
   * The cost of a day's energy.
   *
   * @param gridKwhByHour 24 hours at own plugs, then 24 at the others
   */
  public double cost(List<Double> gridKwhByHour) {
    double cost = 0;
    for (int slot = 0; slot < gridKwhByHour.size(); slot++) {
      cost += gridKwhByHour.get(slot) * price(slot < HOURS, 60 * slot);
    }
    return cost;
  }

  /** For each hour, how many others are cheaper at own plugs: all that overnight charging heeds. */
  public List<Long> ownRanks() {
    return ownPrices.stream()
        .map(price -> ownPrices.stream().filter(other -> other < price).count())
        .toList();
  }

  /** The time from now to a deadline in which own plugs are cheaper than they are now. */
  double cheaperMin(double nowMin, double untilMin) {
    double price = price(true, nowMin);
    double cheaperMin = 0;
    for (double hourMin = Traffic.nextHourMin(nowMin); hourMin < untilMin; hourMin += 60) {
      cheaperMin += price(true, hourMin) < price ? Math.min(60, untilMin - hourMin) : 0;
    }
    return cheaperMin;
  }
}
