package org.chargeplan.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.chargeplan.report.chart.DayCharts;
import org.chargeplan.report.document.Block;
import org.chargeplan.simulation.DayLog;
import org.chargeplan.study.Recommendation;
import org.chargeplan.study.day.PowerDraw;

/** The charts of one day with a plan. */
final class PlanDay {
  /** As many as fit on a page. */
  private static final int MOST_STRIPS = 12;

  private PlanDay() {}

  static List<Block> blocks(Recommendation plan, DayLog log) {
    String notice = Background.notice(plan.scenario());
    List<PowerDraw> all = PowerDraw.bySite(log, plan.simulator().rules().battery());
    List<String> ids = SiteNumbers.of(plan.layout()).siteIds();
    List<PowerDraw> shown =
        all.stream()
            .sorted(Comparator.comparing(site -> !ids.contains(site.siteId())))
            .limit(MOST_STRIPS)
            .sorted(
                Comparator.comparingInt(
                    site -> ids.contains(site.siteId()) ? ids.indexOf(site.siteId()) : ids.size()))
            .map(
                site ->
                    new PowerDraw(
                        site.siteId(), stripLabel(site, ids.indexOf(site.siteId())), site.steps()))
            .toList();
    var blocks =
        new ArrayList<Block>(List.of(DayCharts.fleet(log, notice), DayCharts.waits(log, notice)));
    if (!shown.isEmpty()) {
      blocks.add(DayCharts.power(log, shown, notice));
      blocks.add(
          new Block.Paragraph(
              "The fleet charged at "
                  + Formats.count(all.size(), "site")
                  + " on this day."
                  + (all.size() > shown.size()
                      ? " The chart has those with new chargers first, then the busiest others."
                      : "")));
    }
    return blocks;
  }

  private static String stripLabel(PowerDraw site, int index) {
    return (index < 0 ? "" : "No. " + (index + 1) + ", ")
        + site.label()
        + ": peak "
        + Formats.number(site.peakKw(), 0)
        + " kW, "
        + Formats.number(site.kwh(), 0)
        + " kWh";
  }
}
