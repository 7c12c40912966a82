package org.chargeplan.evaluation;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.ChargerType;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Setting;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.Candidate;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;

/** What a layout costs to build, and what a year with it costs. */
public final class Prices {
  private final Settings settings;
  private final List<ChargerType> catalogue;
  private final double usualSiteCost;
  private final Map<String, Double> siteCosts = new HashMap<>();

  public Prices(Scenario scenario) {
    settings = scenario.settings();
    catalogue =
        settings.get(Keys.CHARGER_TYPES).stream()
            .sorted(Comparator.comparingDouble(ChargerType::powerKw))
            .toList();
    usualSiteCost = settings.get(Keys.SITE_COST);
    for (Candidate site : scenario.candidates()) {
      site.siteCost().ifPresent(cost -> siteCosts.put(site.id(), cost));
    }
  }

  /** The catalogue's price; between its types a straight line, and beyond them in proportion. */
  public double chargerCost(double powerKw) {
    ChargerType below = new ChargerType(0, 0);
    for (ChargerType type : catalogue) {
      if (powerKw <= type.powerKw()) {
        double share = (type.powerKw() - powerKw) / (type.powerKw() - below.powerKw());
        return type.cost() - share * (type.cost() - below.cost());
      }
      below = type;
    }
    return below.cost() * powerKw / below.powerKw();
  }

  /** Paid once for a site with any new charger. */
  public double siteCost(String siteId) {
    return siteCosts.getOrDefault(siteId, usualSiteCost);
  }

  public double investment(Layout layout) {
    return layout.siteIds().stream().mapToDouble(this::siteCost).sum()
        + layout.placements().stream()
            .mapToDouble(each -> each.chargers() * chargerCost(each.powerKw()))
            .sum();
  }

  /** An investment spread evenly over the chargers' life. */
  public double yearlyShare(double investment) {
    return investment / settings.get(Keys.LIFETIME_YEARS);
  }

  /** What losing so many minutes on every operating day costs. */
  public double yearlyIdleCost(double idleMin) {
    return yearly(idleMin / 60, Keys.VEHICLE_HOUR_COST);
  }

  public double yearlyEnergyCost(Figures day) {
    return yearly(day.get(Figure.USED_KWH), Keys.KWH_COST);
  }

  public double yearlyRejectionCost(Figures day) {
    return yearly(day.get(Figure.REQUESTS) - day.get(Figure.SERVED), Keys.REJECTION_COST);
  }

  /** The investment's share, idle time, energy and rejections of a year of such days. */
  public double yearlyCost(Layout layout, Figures day) {
    return yearlyShare(investment(layout))
        + yearlyIdleCost(day.idleMin())
        + yearlyEnergyCost(day)
        + yearlyRejectionCost(day);
  }

  private double yearly(double dailyAmount, Setting<Double> price) {
    return dailyAmount * settings.get(price) * settings.get(Keys.OPERATING_DAYS);
  }
}
