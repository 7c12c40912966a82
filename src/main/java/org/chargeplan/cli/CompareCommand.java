package org.chargeplan.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chargeplan.evaluation.BestPolicy;
import org.chargeplan.evaluation.Paired;
import org.chargeplan.platform.InputException;
import org.chargeplan.report.ComparisonReport;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figure;
import org.chargeplan.study.Comparison;
import org.chargeplan.study.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Sets policies or layouts side by side. */
@Command(
    name = "compare",
    description =
        "Sets policies or layouts side by side on the same days. By default, all policies.")
final class CompareCommand extends DocumentCommand {
  private static final String OWN = "current";

  @Option(
      names = "--policies",
      split = ",",
      paramLabel = "NAME",
      description = "The first is the baseline.")
  private List<String> policyNames = new ArrayList<>();

  @Option(
      names = "--layouts",
      paramLabel = "LAYOUT[,LAYOUT...]",
      description =
          "Each is none, kmeans, current (the scenario's own), a saved plan's name or a file. The first is the baseline.")
  private List<String> layoutLists = new ArrayList<>();

  @Option(names = "--plans", description = "Adds every plan saved in the scenario to the layouts.")
  private boolean allPlans;

  @Mixin private DaysOption days = new DaysOption();
  @Mixin private StoreOption stored = new StoreOption();

  @Override
  void run(Terminal terminal) {
    options.alsoNames(layoutLists.stream().flatMap(list -> names(list).stream()).toList());
    super.run(terminal);
  }

  @Override
  void run(Scenario given, Terminal terminal) {
    Scenario scenario = days.applyTo(given);
    List<Policy> policies =
        policyNames.stream()
            .map(name -> MethodOption.chosen("--policies", name.strip(), Policy.values()))
            .distinct()
            .toList();
    Map<String, Layout> layouts = layouts(scenario, terminal);
    if (policies.isEmpty()) {
      policies =
          layouts.isEmpty()
              ? BestPolicy.ownFirst(scenario)
              : List.of(scenario.settings().get(Keys.POLICY));
    }
    Comparison comparison =
        Comparison.run(
            scenario,
            policies,
            layouts.isEmpty() ? Map.of(OWN, scenario.layout()) : layouts,
            stored.store(),
            options.workers(),
            terminal);
    ObjectNode json =
        ResultJson.runs(
                "runs",
                comparison.runs(),
                run -> {
                  ObjectNode item = ResultJson.run(run);
                  item.set("gain_vs_baseline", VerdictJson.gain(run.gainOn(comparison.baseline())));
                  return item.set("change", changes(comparison.againstBaseline(run)));
                })
            .put("baseline", comparison.baseline().label())
            .put("best", comparison.ranked().get(0).label());
    deliver(
        terminal, scenario, Run.warnings(comparison.runs()), ComparisonReport.of(comparison), json);
  }

  private Map<String, Layout> layouts(Scenario scenario, Terminal terminal) {
    var layouts = new LinkedHashMap<String, Layout>();
    for (String list : layoutLists) {
      for (String name : scenario.plans().containsKey(list) ? List.of(list) : names(list)) {
        boolean isOwn = name.equals(OWN) && !scenario.plans().containsKey(OWN);
        layouts.put(
            name,
            isOwn ? scenario.layout() : options.layout(name, scenario, terminal, terminal::warn));
      }
    }
    if (allPlans && scenario.plans().isEmpty()) {
      throw new InputException(
          "The scenario has no saved plans",
          "Keep some in the window, or name layout files with --layouts");
    }
    if (allPlans) {
      scenario.plans().forEach(layouts::putIfAbsent);
    }
    return layouts;
  }

  /** A file's name may have a comma of its own. */
  private static List<String> names(String list) {
    return ScenarioOptions.isFile(list)
        ? List.of(list)
        : Stream.of(list.split(",", -1)).map(String::strip).toList();
  }

  private static ObjectNode changes(Paired paired) {
    ObjectNode json = ResultJson.object();
    Stream.of(Figure.values())
        .forEach(figure -> json.set(figure.key(), ResultJson.interval(paired.change(figure))));
    return json;
  }
}
