package org.chargeplan.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chargeplan.evaluation.Baseline;
import org.chargeplan.evaluation.Gain;
import org.chargeplan.evaluation.Interval;
import org.chargeplan.evaluation.ObjectiveFunction;
import org.chargeplan.evaluation.Paired;
import org.chargeplan.evaluation.Prices;
import org.chargeplan.evaluation.Validation;
import org.chargeplan.evaluation.YearlyCost;
import org.chargeplan.report.document.Block;
import org.chargeplan.report.document.Cell;
import org.chargeplan.report.document.ReportTable;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;
import org.chargeplan.study.Costs;

/** The case for a scenario's layout, with the fleet as given. */
record LayoutVerdict(Scenario scenario, Validation validation) implements Verdict {
  private record Row(String name, Layout layout, List<Figures> days, Optional<Gain> gain) {}

  @Override
  public Headline headline() {
    List<Baseline> rivals = rivals();
    if (rivals.isEmpty()) {
      Headline itself = Headline.of(scenario, validation, Baseline.Kind.NONE);
      return new Headline(
          "This plan adds no chargers, and no other charging policy does better",
          Headline.Tone.UNCLEAR,
          itself.numbersAlone(),
          "",
          List.of(policy()));
    }
    Baseline strongest = rivals.get(0);
    var details = new ArrayList<String>();
    details.add(
        "The strongest alternative is "
            + ResultSentences.name(strongest.kind())
            + ". "
            + ResultSentences.sureness(strongest.gain(), scenario.settings()));
    details.add(policy() + (layout().chargers() > 0 ? " " + worth() : ""));
    boolean wins = strongest.gain().standing() == Gain.Standing.WINS;
    return new Headline(
        sentence(strongest),
        wins && layout().chargers() > 0 && !pays()
            ? Headline.Tone.UNCLEAR
            : Headline.tone(strongest.gain().standing()),
        Headline.of(scenario, validation, strongest.kind()).numbers(),
        switch (strongest.kind()) {
          case NO_BUILD -> "the best policy alone";
          case AT_DEPOTS -> "the depots";
          case KMEANS -> "k-means";
          case NONE -> "no new chargers";
        },
        details);
  }

  @Override
  public ReportTable alternatives() {
    var objective = ObjectiveFunction.against(scenario, validation.none());
    ToDoubleFunction<Row> yearly =
        row -> objective.yearlyCost(row.layout(), Figures.mean(row.days())).total();
    List<Row> rows = rows();
    int decimals = Formats.moneyDecimals(yearly.applyAsDouble(rows.get(0)));
    var prices = new Prices(scenario);
    return ReportTable.of("Alternatives", rows)
        .column("Alternative", row -> Cell.of(row.name(), row.equals(rows.get(0))))
        .number(
            Background.inMoney("Investment", scenario), 0, row -> prices.investment(row.layout()))
        .number(Background.inMoney("Yearly cost", scenario), decimals, yearly)
        .column(CommonBlocks.SERVED, row -> Cell.of(Figure.SERVED_SHARE, Figures.mean(row.days())))
        .number(CommonBlocks.HOURS_LOST, 1, row -> CommonBlocks.hoursLost(row.days()).mean())
        .column(
            CommonBlocks.gainHeading("This plan's net gain", scenario),
            row -> row.gain().map(gain -> CommonBlocks.gain(gain, scenario)).orElse(Cell.EMPTY))
        .build(
            CommonBlocks.net(scenario)
                + " "
                + CommonBlocks.INTERVALS
                + " The yearly cost leaves out vehicles and drivers.");
  }

  /** Where the alternatives build that do as well as the plan, or better. */
  @Override
  public List<Block> otherSites() {
    return rivals().stream()
        .filter(
            rival -> rival.layout().chargers() > 0 && rival.gain().standing() != Gain.Standing.WINS)
        .limit(1)
        .<Block>map(
            rival ->
                new Block.Paragraph(
                    (rival.kind() == Baseline.Kind.KMEANS
                            ? "The k-means rule of thumb builds at "
                            : "At the depots, the chargers would go to ")
                        + SiteNumbers.of(rival.layout()).sites().stream()
                            .map(
                                site ->
                                    site.label()
                                        + " ("
                                        + ResultSentences.chargers(rival.layout().at(site.id()))
                                        + ")")
                            .collect(Collectors.joining("; "))
                        + "."))
        .toList();
  }

  @Override
  public List<Block> money() {
    Costs costs = Costs.of(scenario, validation.againstNone());
    var columns = new LinkedHashMap<String, YearlyCost>();
    columns.put(PLAN, costs.with());
    if (layout().chargers() > 0) {
      columns.put(ResultSentences.label(Baseline.Kind.NONE), costs.without());
    }
    return List.of(
        PlanCosts.yearly(
            columns,
            scenario,
            "Vehicles and drivers cost the same in each case, and are left out; time lost is priced at "
                + Formats.brief(scenario.settings().get(Keys.VEHICLE_HOUR_COST))
                + " "
                + scenario.settings().get(Keys.CURRENCY)
                + " an hour, allowing for energy left uncharged. That is a saving only if the hours can be put to use."));
  }

  @Override
  public List<CommonBlocks.Side> sides() {
    return rows().stream().map(row -> new CommonBlocks.Side(row.name(), row.days())).toList();
  }

  @Override
  public List<String> method() {
    var objective = ObjectiveFunction.against(scenario, validation.none());
    return List.of(
        "The plan and its alternatives ran on the same "
            + Formats.count(validation.days().size(), "day")
            + ", which no search has seen. An alternative that is the same as another is shown once.",
        "The depots' alternative puts the same chargers at the candidates nearest the depots, spread by their vehicles."
            + " The k-means rule of thumb puts as much at the centres of the drop-offs."
            + " The best policy was chosen among all five, with no new chargers and on other days.",
        "A fleet that turns riders down, or ends the day emptier, also spends less time charging. So a net gain counts a rejected request as "
            + Formats.number(objective.rejectionMin(), 0)
            + " min lost and a kWh left uncharged as "
            + Formats.number(objective.minPerKwh(), 1)
            + " min. These rates follow the alternative; they are given for no new chargers.");
  }

  /**
   * The baselines that differ from the plan and from each other, the strongest first: one that
   * clearly wins comes before one that ties, whatever their means.
   */
  List<Baseline> rivals() {
    var seen = new HashSet<List<?>>(List.of(List.of(ownPolicy(), layout())));
    return Stream.of(
            Baseline.Kind.NONE,
            Baseline.Kind.NO_BUILD,
            Baseline.Kind.AT_DEPOTS,
            Baseline.Kind.KMEANS)
        .map(validation::baseline)
        .filter(each -> seen.add(List.of(each.policy(), each.layout())))
        .sorted(
            Comparator.comparing(
                    (Baseline each) -> each.gain().standing(), Comparator.reverseOrder())
                .thenComparingDouble(each -> each.gain().advantage().mean()))
        .toList();
  }

  private String sentence(Baseline strongest) {
    Settings settings = scenario.settings();
    Gain gain = strongest.gain();
    String name = ResultSentences.name(strongest.kind());
    if (gain.days() < 2) {
      return "One day cannot tell whether this plan does better than " + name;
    }
    String price = ", for " + Formats.money(new Prices(scenario).investment(layout()), settings);
    String chargers = ResultSentences.these(layout());
    boolean ties = gain.standing() == Gain.Standing.TIES;
    String outcome =
        ties
            ? " does as well as " + chargers
            : " does better than " + chargers + ", by " + ResultSentences.advantage(gain, settings);
    if (layout().chargers() == 0) {
      return gain.standing() == Gain.Standing.WINS
          ? "Build nothing: that " + ResultSentences.wins(gain, settings, true) + " " + name
          : "This plan adds no chargers; " + name + outcome;
    }
    if (gain.standing() == Gain.Standing.WINS) {
      return pays()
          ? "Build "
              + ResultSentences.built(layout())
              + price
              + ": that "
              + ResultSentences.wins(gain, settings, true)
              + " "
              + name
          : ResultSentences.against(layout(), gain, settings, name)
              + ", but that does not clearly repay the cost";
    }

    return switch (strongest.kind()) {
      case NO_BUILD ->
          benefit().high() < 0
              ? "Change the charging policy, and build nothing: that" + outcome
              : "Change the charging policy before you build: that alone" + outcome;
      case NONE -> "Build nothing: the fleet as it is" + outcome;
      case AT_DEPOTS, KMEANS -> {
        String where =
            strongest.kind() == Baseline.Kind.KMEANS
                ? "where the k-means rule of thumb says"
                : "at the depots";
        yield !pays()
            ? "This plan does not clearly repay its cost, and building " + where + outcome
            : ties
                ? "Build "
                    + Formats.count(layout().chargers(), "charger")
                    + price
                    + ", on the sites shown or "
                    + where
                    + ": there is "
                    + ResultSentences.NO_CLEAR_DIFFERENCE
                : "Build " + where + " instead: that" + outcome;
      }
    };
  }

  private boolean pays() {
    return benefit().low() > 0;
  }

  /** Under the best policy, so that the chargers get no credit for what a policy does for free. */
  private Interval benefit() {
    return Costs.of(scenario, validation.afterSwitching()).yearlyBenefit();
  }

  private String policy() {
    Policy best = validation.noBuild().policy();
    String name = ResultSentences.quoted(best);
    if (best == ownPolicy()) {
      return "Keep the charging policy " + name + ": it is the best with no new chargers.";
    }
    return switchingHelps()
        ? "Change the charging policy from "
            + ownPolicy().key()
            + " to "
            + name
            + ": that gains "
            + ResultSentences.advantage(switching(), scenario.settings())
            + " on this plan, with no investment."
        : "The plan uses the charging policy "
            + ownPolicy().key()
            + "; with no new chargers, the best is "
            + name
            + ".";
  }

  private boolean switchingHelps() {
    return switching().standing() == Gain.Standing.WINS;
  }

  private Gain switching() {
    return Gain.of(
        scenario, layout(), layout(), new Paired(validation.best(), validation.switched()));
  }

  private String worth() {
    Paired paired = validation.afterSwitching();
    Gain gain = Gain.of(scenario, Layout.NONE, layout(), paired);
    Costs costs = Costs.of(scenario, paired);
    Settings settings = scenario.settings();
    String effect =
        switch (gain.standing()) {
          case WINS -> "gains " + ResultSentences.advantage(gain, settings);
          case TIES -> "makes " + ResultSentences.NO_CLEAR_DIFFERENCE;
          case LOSES -> "loses " + ResultSentences.advantage(gain, settings);
        };
    boolean outlasts =
        costs
            .paybackYears()
            .filter(years -> years.mean() > settings.get(Keys.LIFETIME_YEARS))
            .isPresent();
    return "With it, building the chargers "
        + effect
        + " and "
        + ResultSentences.payback(costs, gain.days())
        + (outlasts ? ", which is longer than they last." : ".");
  }

  private List<Row> rows() {
    var rows = new ArrayList<Row>();
    boolean atDepots =
        layout().chargers() > 0
            && validation.baseline(Baseline.Kind.AT_DEPOTS).layout().equals(layout());
    rows.add(
        new Row(
            PLAN + (atDepots ? ", at the depots" : ""),
            layout(),
            validation.best(),
            Optional.empty()));
    if (layout().chargers() > 0 && switchingHelps()) {
      rows.add(
          new Row(
              PLAN + ", with the best policy", layout(), validation.switched(), Optional.empty()));
    }
    rivals()
        .forEach(
            each ->
                rows.add(
                    new Row(
                        ResultSentences.label(each.kind()),
                        each.layout(),
                        each.days(),
                        Optional.of(each.gain()))));
    return rows;
  }

  private Layout layout() {
    return scenario.layout();
  }

  private Policy ownPolicy() {
    return scenario.settings().get(Keys.POLICY);
  }
}
