package org.chargeplan.desktop.settings;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.chargeplan.desktop.shell.Step;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Setting;

/** Puts every setting on the page of a step: the common ones first, the rest folded by group. */
public final class SettingsForms {
  private record Group(Step step, String title) {}

  private static final Map<String, Group> GROUPS =
      Map.ofEntries(
          Map.entry("demand", new Group(Step.DATA, "More about demand")),
          Map.entry("travel", new Group(Step.DATA, "Speeds and roads")),
          Map.entry("fleet", new Group(Step.FLEET, "More about the vehicles")),
          Map.entry("service", new Group(Step.FLEET, "Service rules")),
          Map.entry("dispatch", new Group(Step.FLEET, "Dispatch")),
          Map.entry("charging", new Group(Step.FLEET, "More about charging")),
          Map.entry("plan", new Group(Step.PLAN, "Charger types and site limits")),
          Map.entry("cost", new Group(Step.PLAN, "Running costs")),
          Map.entry("emissions", new Group(Step.PLAN, "Emissions")),
          Map.entry("run", new Group(Step.PLAN, "Search and validation")),
          Map.entry("search", new Group(Step.PLAN, "Search and validation")));

  private final Workbench bench;
  private final SettingField fields;
  private final List<Setting<?>> unplaced = new ArrayList<>(Keys.all());

  private SettingsForms(Workbench bench) {
    this.bench = bench;
    fields = new SettingField(bench);
  }

  /** Adds the forms. The choice of the search is no setting, but belongs among them. */
  public static void install(Workbench bench, Node searchMethod) {
    var forms = new SettingsForms(bench);
    forms.addCommon(Step.DATA, "Demand", List.of(Keys.REQUESTS_PER_DAY, Keys.HOURLY_PROFILE));
    forms.addCommon(
        Step.FLEET,
        "Vehicles",
        List.of(Keys.FLEET_SIZE, Keys.SEATS, Keys.BATTERY_KWH, Keys.KWH_PER_KM));
    forms.addCommon(
        Step.FLEET, "Operation", List.of(Keys.SERVICE_START, Keys.SERVICE_END, Keys.POLICY));
    forms.addCommon(
        Step.PLAN,
        "What to build",
        List.of(Keys.NEW_CHARGERS, Keys.POWER_KW, Keys.BUDGET, Keys.OBJECTIVE));
    bench.shell().addToStep(Step.PLAN, searchMethod);
    forms.addRest();
  }

  private void addCommon(Step step, String title, List<Setting<?>> settings) {
    unplaced.removeAll(settings);
    bench.shell().addToStep(step, Ui.section(title, form(settings)));
  }

  private void addRest() {
    Map<Step, VBox> folds = new EnumMap<>(Step.class);
    unplaced.stream()
        .collect(
            Collectors.groupingBy(SettingsForms::groupOf, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (group, settings) ->
                folds
                    .computeIfAbsent(group.step(), step -> new VBox(6))
                    .getChildren()
                    .add(Ui.folded(group.title(), form(settings))));
    folds.forEach(bench.shell()::addToStep);
  }

  private VBox form(List<Setting<?>> settings) {
    var form = new VBox(10);
    settings.forEach(setting -> form.getChildren().add(fields.of(setting)));
    return form;
  }

  private static Group groupOf(Setting<?> setting) {
    return GROUPS.getOrDefault(setting.group(), new Group(Step.PLAN, "Other settings"));
  }
}
