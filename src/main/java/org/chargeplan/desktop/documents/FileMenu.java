package org.chargeplan.desktop.documents;

import java.nio.file.Files;
import javafx.beans.Observable;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.Stage;
import org.chargeplan.desktop.shell.MenuName;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.desktop.workspace.Workspace;
import org.chargeplan.files.ScenarioFile;
import org.chargeplan.scenario.Sample;
import org.kordamp.ikonli.feather.Feather;

/** The ways to reach {@link Documents}: the menu, the toolbar, dropped files and the title bar. */
final class FileMenu {
  private FileMenu() {}

  static void install(Workbench bench, Documents documents, RecentFiles recent) {
    Stage stage = bench.stage();
    Workspace workspace = bench.workspace();
    Runnable save = () -> documents.save(() -> {});
    Runnable quit = new Quitting(bench, documents)::start;
    bench
        .shell()
        .menu(MenuName.FILE)
        .addAll(
            Ui.menuItem("Open…", "Shortcut+O", documents::chooseAndOpen),
            recentMenu(documents, recent),
            sampleMenu(documents),
            new SeparatorMenuItem(),
            Ui.menuItem("Save", "Shortcut+S", save),
            Ui.menuItem("Save as…", "Shortcut+Shift+S", () -> documents.saveAs(() -> {})),
            Ui.menuItem("Rename the scenario…", "", () -> rename(bench)),
            new SeparatorMenuItem(),
            Ui.menuItem("Quit", "Shortcut+Q", quit));
    bench
        .shell()
        .addToToolbar(
            Ui.withId(
                "open", Ui.iconButton("Open a scenario", Feather.FOLDER, documents::chooseAndOpen)),
            Ui.withId("save", Ui.iconButton("Save the scenario", Feather.SAVE, save)));
    bench
        .shell()
        .onDrop(
            file -> file.toString().endsWith(ScenarioFile.EXTENSION) || Files.isDirectory(file),
            files -> documents.open(files.get(0)));
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          quit.run();
        });
    Ui.watch(
        () -> stage.setTitle(title(workspace)),
        workspace.scenarioProperty(),
        workspace.fileProperty(),
        workspace.dirtyProperty());
  }

  private static Menu sampleMenu(Documents documents) {
    var menu = new Menu("Open a sample");
    Sample.bundled()
        .forEach(
            sample ->
                menu.getItems()
                    .add(Ui.menuItem(sample.label(), "", () -> documents.openSample(sample))));
    return menu;
  }

  private static Menu recentMenu(Documents documents, RecentFiles recent) {
    var menu = new Menu("Open recent");
    Runnable refresh =
        () -> {
          menu.setDisable(recent.files().isEmpty());
          menu.getItems()
              .setAll(
                  recent.files().stream()
                      .map(
                          file ->
                              Ui.menuItem(
                                  file.getFileName() + "  (" + file.getParent() + ")",
                                  "",
                                  () -> documents.open(file)))
                      .toList());
        };
    recent.files().addListener((Observable changed) -> refresh.run());
    refresh.run();
    return menu;
  }

  private static void rename(Workbench bench) {
    bench
        .owned(Ui.nameDialog("Name of the scenario", bench.workspace().scenario().name()))
        .showAndWait()
        .ifPresent(
            name ->
                bench
                    .workspace()
                    .edit("rename the scenario", scenario -> scenario.withName(name.strip())));
  }

  private static String title(Workspace workspace) {
    String file =
        workspace.fileProperty().get().map(path -> " (" + path.getFileName() + ")").orElse("");
    return (workspace.dirtyProperty().get() ? "*" : "")
        + workspace.scenario().name()
        + file
        + " – ChargePlan";
  }
}
