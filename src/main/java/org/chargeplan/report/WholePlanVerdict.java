package org.chargeplan.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.chargeplan.evaluation.FleetPlan;
import org.chargeplan.evaluation.Interval;
import org.chargeplan.evaluation.MeasuredPlan;
import org.chargeplan.evaluation.Prices;
import org.chargeplan.evaluation.YearlyCost;
import org.chargeplan.report.document.Block;
import org.chargeplan.report.document.Cell;
import org.chargeplan.report.document.ReportTable;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.simulation.Figure;
import org.chargeplan.study.wholeplan.WholePlan;

/** The case for a fleet, its chargers and its policy together. */
record WholePlanVerdict(Scenario scenario, WholePlan whole) implements Verdict {
  /** The plan, or one of its alternatives. */
  record Row(String name, MeasuredPlan measured) {}

  @Override
  public Headline headline() {
    MeasuredPlan plan = plan();
    boolean builds = !plan.plan().buildsNothing();
    MeasuredPlan baseline = builds ? whole.noBuild() : whole.asItIs();
    Headline against = Headline.of(scenario, plan, baseline, builds ? "building nothing" : "today");
    var details = new ArrayList<String>();
    details.add(whole.obstacle().map(this::obstacle).orElseGet(this::bought));
    depots().ifPresent(details::add);
    details.add("Use the charging policy " + ResultSentences.quoted(plan.plan().policy()) + ".");
    return new Headline(
        sentence(),
        plan.meetsTarget() && cheaper().isEmpty() ? Headline.Tone.BETTER : Headline.Tone.WORSE,
        baseline.plan().equals(plan.plan()) ? against.numbersAlone() : against.numbers(),
        against.baseline(),
        details);
  }

  @Override
  public ReportTable alternatives() {
    int decimals = Formats.moneyDecimals(plan().yearlyCost().mean());
    return ReportTable.of("Alternatives", rows())
        .column("Alternative", row -> Cell.of(row.name(), row.name().equals(PLAN)))
        .number("Vehicles", 0, row -> row.measured().plan().vehicles())
        .number("New plugs", 0, row -> plugs(row.measured().plan()))
        .text("Policy", row -> row.measured().plan().policy().key())
        .number(Background.inMoney("Investment", scenario), 0, row -> row.measured().investment())
        .number(
            Background.inMoney("Yearly cost", scenario),
            decimals,
            row -> row.measured().yearlyCost().mean())
        .column(CommonBlocks.SERVED, row -> Cell.of(Figure.SERVED_SHARE, row.measured().mean()))
        .text("Target", row -> row.measured().meetsTarget() ? "Met" : "Missed")
        .build(
            "The last two have their own best fleet size and policy. The target, "
                + target()
                + " served, is met if even the lower end of the 95 % interval over "
                + Formats.count(plan().days().size(), "fresh day")
                + " reaches it.");
  }

  @Override
  public List<Block> money() {
    var columns = new LinkedHashMap<String, YearlyCost>();
    rows().forEach(row -> columns.put(row.name(), row.measured().cost()));
    var blocks = new ArrayList<Block>();
    blocks.add(
        PlanCosts.yearly(
            columns,
            scenario,
            "Drivers are paid for every hour on duty, so time saved is worth money only through vehicles saved."));
    if (!whole.frontier().isEmpty()) {
      blocks.add(tradeOffs().chart(rows()));
    }
    if (plan().meetsTarget()) {
      blocks.add(tradeOffs().switches());
    }
    return blocks;
  }

  @Override
  public List<CommonBlocks.Side> sides() {
    return rows().stream()
        .map(row -> new CommonBlocks.Side(row.name(), row.measured().days()))
        .toList();
  }

  @Override
  public List<String> method() {
    return List.of(
        "The fleet's size, the charging policy and the chargers were chosen together, for the least yearly cost that serves "
            + target()
            + " of requests. A search finds a good plan, but cannot prove that none is cheaper.",
        "The plan and its alternatives then ran on the same "
            + Formats.count(plan().days().size(), "day")
            + ", which no search has seen.");
  }

  TradeOffs tradeOffs() {
    return new TradeOffs(scenario, whole);
  }

  /** The plugs that the plan adds at the depots. */
  @Override
  public List<Block> otherSites() {
    List<FleetPlan.DepotPlugs> plugs = plan().plan().depotPlugs();
    var prices = new Prices(scenario);
    return plugs.isEmpty()
        ? List.of()
        : List.of(
            ReportTable.of("New plugs at the depots", plugs)
                .text("Depot", each -> each.depot().label())
                .number("New plugs", 0, FleetPlan.DepotPlugs::added)
                .number("Plugs afterwards", 0, each -> each.depot().plugs())
                .column("Power (kW)", each -> Cell.brief(each.depot().powerKw()))
                .number(
                    Background.inMoney("Cost", scenario),
                    0,
                    each -> each.added() * prices.chargerCost(each.depot().powerKw()))
                .build("These serve only their own depot's vehicles."));
  }

  /** What the chargers buy: "These 6 chargers replace 4 vehicles. Building nothing costs ...". */
  private String bought() {
    FleetPlan plan = plan().plan();
    if (plan.buildsNothing()) {
      return cheaper().isPresent()
          ? "This plan builds nothing."
          : "No new chargers were found that would save more than they cost.";
    }
    boolean one = plugs(plan) == 1;
    String noun = plan.layout().chargers() == 0 ? "depot plug" : "charger";
    String subject = one ? "This " + noun : "These " + Formats.count(plugs(plan), noun);
    String ending = one ? "s " : " ";
    if (whole.vehiclesReplaced().isEmpty()) {
      return "Without new chargers, no fleet was found that meets the target: the closest serves "
          + Formats.percent(whole.noBuild().servedShare().mean())
          + ".";
    }
    int replaced = whole.vehiclesReplaced().getAsInt();
    return subject
        + " replace"
        + ending
        + (replaced > 0 ? Formats.count(replaced, "vehicle") : "no vehicle")
        + ". Building nothing "
        + dearer(whole.noBuild())
        + stranding(whole.noBuild())
        + ".";
  }

  /** With no plug in reach, a large fleet meets a target by running its batteries flat. */
  private static String stranding(MeasuredPlan other) {
    double stranded = other.mean().get(Figure.STRANDED);
    return stranded < 1
        ? ""
        : ", and strands " + Formats.count(Math.round(stranded), "vehicle") + " a day";
  }

  private String sentence() {
    MeasuredPlan plan = plan();
    String fleet = Formats.count(plan.plan().vehicles(), "vehicle");
    String served = Formats.percent(plan.servedShare().mean());
    if (!plan.meetsTarget()) {
      return "No plan was found that surely serves "
          + target()
          + " of requests: the closest, with "
          + fleet
          + " and "
          + ResultSentences.built(plan.plan())
          + ", serves "
          + served;
    }
    // A saved plan may have been edited, or its prices changed, since it was recommended.
    Optional<Row> cheaper = cheaper();
    if (cheaper.isPresent()) {
      return "This plan serves "
          + served
          + " of requests, but is not the cheapest that meets the target: \""
          + cheaper.get().name()
          + "\" "
          + dearer(cheaper.get().measured());
    }
    String result = ": that serves " + served + " of requests at the least cost found";
    return plan.plan().buildsNothing()
        ? "Build nothing, and run " + fleet + result
        : "Run "
            + fleet
            + " and build "
            + ResultSentences.built(plan.plan())
            + ", for "
            + Formats.money(plan.investment(), scenario.settings())
            + result;
  }

  /** The cheapest alternative that meets the target, if it clearly costs less than the plan. */
  private Optional<Row> cheaper() {
    return rows().stream()
        .filter(row -> row.measured().meetsTarget() && saving(row.measured()).high() < 0)
        .min(Comparator.comparingDouble(row -> row.measured().yearlyCost().mean()));
  }

  private String obstacle(WholePlan.Obstacle obstacle) {
    String budget = obstacle.budgetSpent() ? "The budget leaves no room for another charger. " : "";
    if (plan().servedShare().mean() >= plan().targetShare()) {
      return budget
          + "The mean reaches the target, but the lower end of its interval does not. Check on more days ("
          + Keys.VALIDATION_DAYS.key()
          + ").";
    }
    return budget
        + obstacle
            .commonest()
            .map(reason -> Remedies.cause(reason) + " " + Remedies.remedy(reason))
            .orElse("");
  }

  private Optional<String> depots() {
    MeasuredPlan depots = whole.atDepots();
    if (!plan().meetsTarget() || plan().plan().buildsNothing() || depots.plan().buildsNothing()) {
      return Optional.empty();
    }
    if (depots.plan().equals(plan().plan())) {
      return Optional.of(
          "It is all built at or beside the depots: no other sites were found that do better.");
    }
    return Optional.of(
        "Building only at the depots "
            + (depots.meetsTarget() ? dearer(depots) : "misses the target")
            + ".");
  }

  /** Such as "costs 120,000 EUR a year more (95 % interval: ...)". */
  private String dearer(MeasuredPlan other) {
    Interval saving = saving(other);
    if (!ResultSentences.isClear(saving, plan().days().size())) {
      return "does as well: there is " + ResultSentences.NO_CLEAR_DIFFERENCE + " in cost";
    }
    Interval size = saving.times(Math.signum(saving.mean()));
    return "costs "
        + Formats.moneyAYear(size.mean(), scenario.settings())
        + (saving.mean() > 0 ? " more" : " less")
        + " (95 % interval: "
        + ResultSentences.range(
            size, amount -> Formats.number(amount, Formats.moneyDecimals(size.mean())))
        + ")";
  }

  private List<Row> rows() {
    // A saved plan no longer knows the fleet that it replaced.
    FleetPlan today = whole.asItIs().plan();
    boolean sameFleet =
        today.buildsNothing()
            && today.vehicles() == plan().plan().vehicles()
            && today.policy() == plan().plan().policy();
    return List.of(
        new Row(PLAN, plan()),
        new Row(sameFleet ? "Same fleet, nothing built" : "As it is", whole.asItIs()),
        new Row("Build nothing", whole.noBuild()),
        new Row("Only at the depots", whole.atDepots()));
  }

  private Interval saving(MeasuredPlan other) {
    return plan().savingOn(other, new Prices(scenario));
  }

  private MeasuredPlan plan() {
    return whole.recommended();
  }

  private String target() {
    return Formats.briefPercent(plan().targetShare());
  }

  static int plugs(FleetPlan plan) {
    return plan.layout().chargers() + plan.addedDepotPlugs();
  }
}
