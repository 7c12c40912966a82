package org.chargeplan.desktop.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.chargeplan.desktop.shell.FileDialogs;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.workspace.Workspace;
import org.chargeplan.files.ImportPreview;
import org.chargeplan.files.Scenarios;
import org.chargeplan.files.columns.Schema;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.DataSource;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.travel.Travels;

/** The ways a file gets into the scenario or out of it. Each is one undoable edit. */
final class Imports {
  private static final List<String> TABLES =
      List.of(
          "csv", "xlsx", "geojson", "json", "kml", "kmz", "tsv", "txt", "parquet", "gpkg", "shp",
          "gz", "zip");
  private static final List<String> ROAD_FILES = List.of("pbf", "osm", "gz", "bz2");

  private final Workbench bench;

  Imports(Workbench bench) {
    this.bench = bench;
  }

  void choose(DataKind kind) {
    var type = new FileDialogs.FileType(kind.label(), kind == DataKind.ROADS ? ROAD_FILES : TABLES);
    bench
        .files()
        .open("Import: " + kind.label(), type)
        .ifPresent(file -> start(kind, DataSource.of(file), () -> {}));
  }

  void chooseLayout() {
    bench
        .files()
        .open("Import a layout", new FileDialogs.FileType("Layouts", TABLES))
        .ifPresent(file -> preview(Schema.LAYOUT, DataSource.of(file), () -> {}));
  }

  /** Takes files of any kind, one after the other. */
  void drop(List<Path> files) {
    if (files.isEmpty()) {
      return;
    }
    Path file = files.get(0);
    Runnable rest = () -> drop(files.subList(1, files.size()));
    bench
        .tasks()
        .run(
            "Opening " + file.getFileName(),
            progress -> ImportPreview.guessKind(file),
            kind -> start(kind, DataSource.of(file), rest),
            failure -> fail("Importing", failure, rest));
  }

  /** Previews a table. Roads have nothing to correct, and are read at once. */
  void start(DataKind kind, DataSource source, Runnable then) {
    Schema.of(kind)
        .ifPresentOrElse(
            schema -> preview(schema, source, then),
            () ->
                change(
                    "import roads",
                    "Reading the roads",
                    (scenario, progress) -> {
                      Scenario changed = Scenarios.withSource(scenario, kind, source, progress);
                      // A file that is no road network must fail now, while the scenario is still
                      // intact.
                      Travels.roads(changed, progress);
                      return changed;
                    },
                    then));
  }

  void remove(DataKind kind) {
    change(
        "remove " + kind.label().toLowerCase(Locale.ROOT),
        "Removing the file",
        (scenario, progress) -> Scenarios.withoutSource(scenario, kind, progress),
        () -> {});
  }

  /** Changes the data in the background. Edits made meanwhile are kept. */
  void change(
      String edit, String title, BiFunction<Scenario, Progress, Scenario> work, Runnable then) {
    Workspace workspace = bench.workspace();
    Scenario before = workspace.scenario();
    BooleanSupplier stillOpen = workspace.stillOpen();
    bench
        .tasks()
        .run(
            title,
            progress -> {
              Scenario changed =
                  RegionChange.follow(before, work.apply(before, progress), progress);
              progress.checkCancelled();
              return changed;
            },
            changed -> {
              if (!stillOpen.getAsBoolean()) {
                return;
              }
              if (workspace.scenario().equals(before)) {
                workspace.edit(edit, scenario -> changed);
                then.run();
              } else {
                change(edit, title, work, then);
              }
            },
            failure -> fail(title, failure, then));
  }

  private void preview(Schema schema, DataSource source, Runnable then) {
    var model = new ImportModel(bench.workspace(), bench.tasks(), schema, source);
    ImportDialog dialog = bench.owned(new ImportDialog(model));
    dialog.setOnHidden(
        event -> {
          if (ImportDialog.IMPORT.equals(dialog.getResult())) {
            model.accept().ifPresent(trial -> bench.notices().done("Imported. " + trial.summary()));
          }
          model.close();
          then.run();
        });
    dialog.show();
  }

  private void fail(String title, Throwable failure, Runnable then) {
    bench.notices().failed(title + " failed", failure);
    then.run();
  }
}
