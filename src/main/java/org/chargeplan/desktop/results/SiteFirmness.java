package org.chargeplan.desktop.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.chargeplan.desktop.tasks.Derived;
import org.chargeplan.desktop.tasks.Tasks;
import org.chargeplan.desktop.workspace.Workspace;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.siting.Firmness;

/** How firm each chosen site is. It takes seconds, so it is tested on request, not on each edit. */
public final class SiteFirmness {
  private final Workspace workspace;
  private final Derived<Scenario, List<Firmness>> tested;

  public SiteFirmness(Workspace workspace, Tasks tasks) {
    this.workspace = workspace;
    tested =
        new Derived<>(
            tasks,
            "Testing how firm each site is",
            (scenario, progress) ->
                Firmness.of(
                    Simulator.of(scenario, progress),
                    scenario.layout(),
                    Workers.allCores(),
                    progress));
    workspace
        .scenarioProperty()
        .addListener(
            (source, before, after) -> {
              if (!question(before).equals(question(after))) {
                tested.clear();
              }
            });
  }

  public void test() {
    tested.ask(question(workspace.scenario()));
  }

  ReadOnlyObjectProperty<Derived.State<List<Firmness>>> stateProperty() {
    return tested.stateProperty();
  }

  Optional<Firmness> at(String siteId) {
    return tested.value().orElse(List.of()).stream()
        .filter(each -> each.site().id().equals(siteId))
        .findFirst();
  }

  /** Pinning a site or keeping the plan changes nothing that was measured. */
  private static Scenario question(Scenario scenario) {
    return scenario
        .withName("")
        .withPlans(Map.of())
        .withEdits(scenario.edits().withPins(Layout.NONE));
  }
}
