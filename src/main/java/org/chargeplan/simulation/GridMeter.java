package org.chargeplan.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.chargeplan.simulation.fleet.Battery;
import org.chargeplan.simulation.fleet.Inflow;
import org.chargeplan.simulation.fleet.Leg;
import org.chargeplan.simulation.fleet.Traffic;
import org.chargeplan.simulation.sites.ChargerGroup;
import org.chargeplan.simulation.sites.Tariff;

/** Meters what the fleet draws from the grid, by hour and, at its own sites, by quarter-hour. */
final class GridMeter {
  private static final double QUARTER_MIN = 15;

  /** A charge that runs on beyond these is spread evenly over the hours, and sets no peak. */
  private static final int MOST_QUARTERS = 4 * 96;

  private final double originMin;
  private final double[] kwhByHour = new double[2 * Tariff.HOURS];
  private final Map<String, double[]> ownKwhByQuarter = new TreeMap<>();
  private int quarters;

  GridMeter(double dayStartMin) {
    originMin = 60 * Math.floor(dayStartMin / 60);
  }

  void add(Leg leg, Inflow inflow, Battery battery, ChargerGroup group) {
    double[] own =
        group.isOwn()
            ? ownKwhByQuarter.computeIfAbsent(group.siteKey(), site -> new double[MOST_QUARTERS])
            : null;
    int firstHour = own == null ? Tariff.HOURS : 0;
    double kwh = leg.kwhStart();
    int quarter = (int) ((leg.startMin() - originMin) / QUARTER_MIN);
    for (; kwh < leg.kwhEnd() && quarter < MOST_QUARTERS; quarter++) {
      double endMin = originMin + (quarter + 1) * QUARTER_MIN;
      double nextKwh =
          endMin >= leg.endMin() ? leg.kwhEnd() : battery.kwhAt(endMin, leg.kwhStart(), inflow);
      double gridKwh = (nextKwh - kwh) / battery.efficiency();
      kwhByHour[firstHour + Traffic.hourOf(endMin - QUARTER_MIN)] += gridKwh;
      if (own != null) {
        own[quarter] += gridKwh;
        quarters = Math.max(quarters, quarter + 1);
      }
      kwh = nextKwh;
    }
    for (int hour = 0; kwh < leg.kwhEnd() && hour < Tariff.HOURS; hour++) {
      kwhByHour[firstHour + hour] += (leg.kwhEnd() - kwh) / battery.efficiency() / Tariff.HOURS;
    }
  }

  /** 24 hours at own plugs, then 24 at the others. */
  List<Double> kwhByHour() {
    return Arrays.stream(kwhByHour).boxed().toList();
  }

  double kwh() {
    return Arrays.stream(kwhByHour).sum();
  }

  /** Of all own sites together. */
  double peakKw() {
    double[] all = new double[quarters];
    for (double[] site : ownKwhByQuarter.values()) {
      Arrays.setAll(all, quarter -> all[quarter] + site[quarter]);
    }
    return peakKw(all);
  }

  /** The sum of each own site's peak, whenever that was. */
  double sitePeaksKw() {
    return ownKwhByQuarter.values().stream().mapToDouble(this::peakKw).sum();
  }

  private double peakKw(double[] kwhByQuarter) {
    return Arrays.stream(kwhByQuarter, 0, quarters).max().orElse(0) * 60 / QUARTER_MIN;
  }
}
