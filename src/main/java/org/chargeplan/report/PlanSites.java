package org.chargeplan.report;

import java.util.List;
import org.chargeplan.evaluation.Prices;
import org.chargeplan.report.document.Block;
import org.chargeplan.report.document.Cell;
import org.chargeplan.report.document.ReportTable;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.siting.Firmness;
import org.chargeplan.study.Recommendation;

/** The sites of a plan, under the numbers that they have on its map. */
final class PlanSites {
  private PlanSites() {}

  /** The list of sites, with what each row's chargers cost. */
  static Block list(Layout layout, Scenario scenario) {
    if (layout.chargers() == 0) {
      return new Block.Paragraph("There are no new chargers.");
    }
    var prices = new Prices(scenario);
    List<String> ids = layout.siteIds();
    return CommonBlocks.place(
            ReportTable.of("Sites", layout.placements())
                .number("No.", 0, each -> ids.indexOf(each.id()) + 1),
            each -> each)
        .number(
            Background.inMoney("Cost", scenario),
            0,
            each ->
                each.chargers() * prices.chargerCost(each.powerKw())
                    + (layout.at(each.id()).get(0).equals(each) ? prices.siteCost(each.id()) : 0))
        .build();
  }

  static List<LatLon> positions(Layout layout) {
    return layout.siteIds().stream().map(id -> layout.at(id).get(0).position()).toList();
  }

  /** Nothing if firmness was not measured. */
  static List<Block> firmness(Recommendation plan) {
    List<Firmness> sites = plan.firmness();
    if (sites.isEmpty()) {
      return List.of();
    }
    return List.of(
        ReportTable.of("Firmness of each site", sites)
            .number("No.", 0, each -> sites.indexOf(each) + 1)
            .text("Site", each -> each.site().label())
            .column("Lost without it (min a day)", each -> Cell.of(each.lostMin(), each.days(), 0))
            .number("Charges a day", 1, each -> each.use().charges())
            .number("Plugs in use (%)", 0, each -> 100 * each.use().busyShare())
            .text("Would do as well", PlanSites::alternatives)
            .build(
                "Over "
                    + Formats.count(sites.get(0).days(), "day")
                    + ". "
                    + CommonBlocks.INTERVALS
                    + " Where one includes 0, there is no clear loss."
                    + " The nearest other sites were tried; one does as well if moving the chargers there surely adds less than 1 % to the time lost."));
  }

  private static String alternatives(Firmness site) {
    List<String> names =
        site.nearby().stream()
            .filter(Firmness.Alternative::doesAsWell)
            .map(other -> other.site().label() + ", " + Formats.number(other.km(), 1) + " km")
            .toList();
    return names.isEmpty() ? "None found" : String.join("; ", names);
  }
}
