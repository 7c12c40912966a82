package org.chargeplan.evaluation;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.ChargerType;
import org.chargeplan.scenario.settings.DailySpan;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.Candidate;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;
import org.chargeplan.simulation.sites.Tariff;

/** What a layout costs to build, and what a year with it costs. */
public final class Prices {
  private final double annuity;
  private final double maintenanceShare;
  private final double operatingDays;
  private final double minuteCost;
  private final double rejectionCost;
  private final double peakKwCost;
  private final double refillCost;
  private final double vehicleYearCost;
  private final List<ChargerType> catalogue;
  private final double usualSiteCost;
  private final Map<String, Double> siteCosts = new HashMap<>();

  public Prices(Scenario scenario) {
    Settings settings = scenario.settings();
    double interest = settings.get(Keys.INTEREST);
    double years = settings.get(Keys.LIFETIME_YEARS);
    annuity =
        interest == 0
            ? 1 / years
            : -interest / StrictMath.expm1(-years * StrictMath.log1p(interest));
    maintenanceShare = settings.get(Keys.MAINTENANCE_SHARE);
    operatingDays = settings.get(Keys.OPERATING_DAYS);
    minuteCost = settings.get(Keys.VEHICLE_HOUR_COST) / 60;
    rejectionCost = settings.get(Keys.REJECTION_COST);
    peakKwCost = settings.get(Keys.PEAK_KW_YEAR_COST);
    vehicleYearCost = settings.get(Keys.VEHICLE_YEAR_COST);
    refillCost = closedHoursPrice(settings) / settings.get(Keys.EFFICIENCY);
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

  /** The yearly payment that pays off an investment, with interest, over the chargers' life. */
  public double yearlyShare(double investment) {
    return investment * annuity;
  }

  /** What owning chargers costs a year: paying them off, and their upkeep. */
  public double yearlyOwningCost(double investment) {
    return investment * (annuity + maintenanceShare);
  }

  /** What so many vehicle-minutes on every operating day cost. */
  public double yearlyIdleCost(double minutes) {
    return operatingDays * minuteCost * minutes;
  }

  /**
   * What went through the plugs, and what the batteries still lack, at the price of closed hours.
   */
  double dailyEnergyCost(Figures day) {
    return day.get(Figure.ENERGY_COST) + refillCost * day.get(Figure.UNCHARGED_KWH);
  }

  /** With the fleet as given: its drivers cost the same under every layout, but for time lost. */
  YearlyCost ofLayout(double investment, Figures day, double lostMin, double costOfARejection) {
    Map<CostItem, Double> items = commonItems(investment, day, costOfARejection);
    items.put(CostItem.TIME_LOST, yearlyIdleCost(lostMin));
    return new YearlyCost(items);
  }

  /** With the fleet's size open: time saved is worth money only through the vehicles saved. */
  YearlyCost ofWholePlan(double investment, int vehicles, Figures day) {
    Map<CostItem, Double> items = commonItems(investment, day, rejectionCost);
    items.put(CostItem.VEHICLES, vehicles * vehicleYearCost);
    items.put(CostItem.DRIVERS, yearlyIdleCost(day.get(Figure.DUTY_MIN)));
    return new YearlyCost(items);
  }

  /** The mean price of a kWh while the service is closed, or of the whole day if it never is. */
  private static double closedHoursPrice(Settings settings) {
    DailySpan service = settings.service();
    Tariff tariff = Tariff.of(settings);
    int closedMin = DailySpan.DAY_MIN - service.minutes();
    return IntStream.range(0, closedMin > 0 ? closedMin : DailySpan.DAY_MIN)
        .mapToDouble(minute -> tariff.price(true, service.endMin() + minute))
        .average()
        .orElseThrow();
  }

  static double rejected(Figures day) {
    return day.get(Figure.REQUESTS) - day.get(Figure.SERVED);
  }

  private Map<CostItem, Double> commonItems(
      double investment, Figures day, double costOfARejection) {
    var items = new EnumMap<CostItem, Double>(CostItem.class);
    items.put(CostItem.CHARGERS, yearlyShare(investment));
    items.put(CostItem.MAINTENANCE, investment * maintenanceShare);
    items.put(CostItem.ENERGY, operatingDays * dailyEnergyCost(day));
    items.put(CostItem.PEAK, peakKwCost * day.get(Figure.SITE_PEAKS_KW));
    items.put(CostItem.REJECTIONS, operatingDays * costOfARejection * rejected(day));
    return items;
  }
}
