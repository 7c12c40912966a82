package org.chargeplan.desktop.compare;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chargeplan.desktop.basemap.BaseMap;
import org.chargeplan.desktop.results.QuickRuns;
import org.chargeplan.desktop.shell.MenuName;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.desktop.workspace.Names;
import org.chargeplan.desktop.workspace.Workspace;
import org.chargeplan.report.ResultSentences;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.sites.Layout;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The list of named plans, with the ways to keep, use, remove and compare them. */
public final class KeptPlans extends VBox {
  private final Workbench bench;
  private final Workspace workspace;
  private final BaseMap baseMap;
  private final QuickRuns runs;
  private final VBox list = Ui.withId("kept-plans", new VBox(2));
  private @Nullable ComparePage page;

  /** Also adds its entries to the Plan menu. */
  public KeptPlans(Workbench bench, BaseMap baseMap, QuickRuns runs) {
    super(6);
    this.runs = runs;
    this.bench = bench;
    this.workspace = bench.workspace();
    this.baseMap = baseMap;
    getChildren()
        .addAll(
            Ui.row(
                Ui.withId("keep-plan", Ui.button("Keep this plan…", Feather.BOOKMARK, this::keep)),
                Ui.withId("compare", Ui.button("Compare", Feather.COLUMNS, this::compare))),
            list);
    bench
        .shell()
        .menu(MenuName.PLAN)
        .addAll(
            new SeparatorMenuItem(),
            Ui.menuItem("Keep this plan…", "Shortcut+K", this::keep),
            Ui.menuItem("Compare two plans", "Shortcut+Shift+K", this::compare));
    Ui.watch(this::refresh, workspace.scenarioProperty());
  }

  private void refresh() {
    list.getChildren().clear();
    workspace
        .scenario()
        .plans()
        .forEach(
            (name, layout) -> {
              Button use =
                  Ui.button(
                      "Use",
                      () ->
                          workspace.edit(
                              "use the plan “" + name + "”",
                              scenario -> scenario.withLayout(layout)),
                      Styles.SMALL);
              use.setDisable(layout.equals(workspace.scenario().layout()));
              Button remove =
                  Ui.iconButton(
                      "Remove the plan “" + name + "”",
                      Feather.TRASH_2,
                      () -> change("remove a plan", plans -> plans.remove(name)));
              HBox entry =
                  Ui.row(
                      new VBox(Ui.text(name), Ui.hint(ResultSentences.layout(layout))),
                      new Spacer(),
                      use,
                      remove);
              entry.getStyleClass().add("list-entry");
              list.getChildren().add(entry);
            });
  }

  private void keep() {
    Scenario scenario = workspace.scenario();
    bench
        .owned(Ui.nameDialog("Keep this plan under a name", Names.freePlanName("Plan", scenario)))
        .showAndWait()
        .map(String::strip)
        .filter(name -> !scenario.plans().containsKey(name) || mayReplace(name))
        .ifPresent(name -> change("keep a plan", plans -> plans.put(name, scenario.layout())));
  }

  private boolean mayReplace(String name) {
    return bench
        .owned(
            Ui.question(
                "Replace “" + name + "”?",
                "A plan of this name is kept already.",
                Ui.OK,
                Ui.CANCEL))
        .showAndWait()
        .filter(Ui.OK::equals)
        .isPresent();
  }

  private void change(String label, Consumer<Map<String, Layout>> change) {
    var plans = new LinkedHashMap<>(workspace.scenario().plans());
    change.accept(plans);
    workspace.edit(label, scenario -> scenario.withPlans(plans));
  }

  private void compare() {
    if (page == null) {
      page = new ComparePage(bench, baseMap, runs);
    }
    page.open();
  }
}
