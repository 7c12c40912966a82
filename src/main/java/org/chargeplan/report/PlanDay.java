package org.chargeplan.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.chargeplan.report.chart.DayCharts;
import org.chargeplan.report.document.Block;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.simulation.DayLog;
import org.chargeplan.simulation.sites.ChargerGroup;
import org.chargeplan.study.day.PowerDraw;

/** The charts of one day with a plan. */
final class PlanDay {
  /** As many as fit on a page. */
  private static final int MOST_STRIPS = 14;

  private static final int LONGEST_NAME = 45;

  private PlanDay() {}

  static List<Block> blocks(Scenario scenario, DayLog log) {
    String notice = Background.notice(scenario);
    SiteNumbers numbers = SiteNumbers.of(scenario.layout());
    Map<String, List<ChargerGroup>> plugs =
        log.banks().stream().collect(Collectors.groupingBy(ChargerGroup::siteKey));
    Function<PowerDraw, List<ChargerGroup>> plugsOf =
        site -> plugs.getOrDefault(site.siteKey(), List.of());
    ToIntFunction<PowerDraw> number =
        site ->
            plugsOf.apply(site).stream().anyMatch(ChargerGroup::isNew)
                ? numbers.of(site.siteId())
                : 0;
    List<PowerDraw> all = PowerDraw.bySite(log);
    List<DayCharts.Strip> shown =
        all.stream()
            .sorted(
                Comparator.comparingInt(
                        (PowerDraw site) ->
                            number.applyAsInt(site) == 0
                                ? Integer.MAX_VALUE
                                : number.applyAsInt(site))
                    .thenComparing(
                        site -> plugsOf.apply(site).stream().noneMatch(ChargerGroup::isDepot)))
            .limit(MOST_STRIPS)
            .map(
                site ->
                    new DayCharts.Strip(
                        label(site, number.applyAsInt(site), plugsOf.apply(site)), site))
            .toList();
    var blocks =
        new ArrayList<Block>(List.of(DayCharts.fleet(log, notice), DayCharts.waits(log, notice)));
    if (!shown.isEmpty()) {
      blocks.add(DayCharts.strips(log, shown, notice));
      blocks.add(
          new Block.Paragraph(
              "The fleet charged at "
                  + Formats.count(all.size(), "site")
                  + " on this day."
                  + (all.size() > shown.size()
                      ? " The chart has those with new chargers first, then the depots, then the busiest others."
                      : "")));
    }
    return blocks;
  }

  private static String label(PowerDraw site, int number, List<ChargerGroup> plugs) {
    // A site's old and new plugs have a connection each, and only one limit can be told briefly.
    double[] limitsKw = plugs.stream().mapToDouble(ChargerGroup::limitKw).distinct().toArray();
    boolean oneConnection = plugs.stream().map(ChargerGroup::isNew).distinct().count() == 1;
    return (number > 0
            ? "No. " + number + ", "
            : plugs.stream().anyMatch(ChargerGroup::isDepot) ? "Depot plugs, " : "")
        + StringUtils.abbreviate(site.label(), LONGEST_NAME)
        + ": peak "
        + Formats.number(site.peakKw(), 0)
        + (oneConnection && Double.isFinite(limitsKw[0]) ? " of " + Formats.brief(limitsKw[0]) : "")
        + " kW, "
        + Formats.number(site.kwh(), 0)
        + " kWh";
  }
}
