package org.chargeplan.desktop.export;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import org.chargeplan.desktop.shell.FileDialogs;
import org.chargeplan.desktop.shell.Workbench;
import org.chargeplan.desktop.tasks.Notices;
import org.chargeplan.desktop.ui.Ui;
import org.chargeplan.files.Scenarios;
import org.chargeplan.platform.AtomicFiles;
import org.chargeplan.platform.Progress;
import org.chargeplan.report.document.Document;
import org.chargeplan.report.document.Picture;
import org.chargeplan.report.document.ReportTable;
import org.chargeplan.report.export.DayLogs;
import org.chargeplan.report.export.ExportFormat;
import org.chargeplan.report.export.Exports;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.simulation.DayLog;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Asks where to save, and saves in the background. A failure leaves an existing file as it was. */
public final class Saver {
  /** Writes a file, off the UI thread. */
  @FunctionalInterface
  interface Writing {
    void to(Path file, Progress progress);
  }

  private final Workbench bench;

  public Saver(Workbench bench) {
    this.bench = bench;
  }

  /** A small button that saves a chart as PNG or SVG. It does nothing while there is none. */
  public MenuButton pictureButton(Supplier<Optional<Picture>> picture) {
    return button(
        "Save chart",
        items(
            ExportFormat.FOR_PICTURES,
            format ->
                picture
                    .get()
                    .ifPresent(
                        shown ->
                            save(
                                shown.title(),
                                format,
                                (file, progress) -> Exports.save(shown, file)))));
  }

  /** The same for a table of the open scenario, as CSV or XLSX. */
  public MenuButton tableButton(Supplier<Optional<ReportTable>> table) {
    return button(
        "Save table",
        items(
            ExportFormat.FOR_TABLES,
            format -> table.get().ifPresent(shown -> save(shown, notice(), format))));
  }

  /** For a table of a document, which may be about a scenario that has changed since. */
  public MenuButton tableButton(ReportTable table, Document document) {
    return button(
        "Save table",
        items(ExportFormat.FOR_TABLES, format -> save(table, document.notice(), format)));
  }

  /** Saves a whole document. A table alone has a button of its own, so CSV is not on offer. */
  public MenuButton documentButton(Document document) {
    MenuButton button =
        button(
            "Save all",
            items(
                List.of(ExportFormat.PDF, ExportFormat.HTML, ExportFormat.XLSX),
                format ->
                    save(
                        document.subject() + " - " + document.title(),
                        format,
                        (file, progress) -> Exports.save(document, file))));
    button
        .getItems()
        .add(
            Ui.menuItem(
                "Each chart and table, into a folder…", "", () -> saveParts(progress -> document)));
    button.getStyleClass().removeAll("save-button", Styles.FLAT, Tweaks.NO_ARROW);
    return button;
  }

  /** Saves either log of a recorded day. */
  public MenuButton logButton(Supplier<Optional<DayLog>> day) {
    return button(
        "Save log",
        Stream.of(DayLogs.values())
            .map(
                log ->
                    Ui.menuItem(
                        nameOf(log) + "…",
                        "",
                        () ->
                            day.get()
                                .ifPresent(
                                    shown ->
                                        save(
                                            nameOf(log),
                                            ExportFormat.CSV,
                                            (file, progress) -> log.save(shown, file)))))
            .toList());
  }

  /** The sentence on generated data that a chart of the open scenario must carry; may be empty. */
  public String notice() {
    return bench.workspace().scenario().inputs().generatedNotice().orElse("");
  }

  /** A name that cannot be written is refused before any slow work starts. */
  void save(String name, ExportFormat format, Writing writing) {
    Consumer<Path> check = notInUse();
    bench
        .files()
        .save(
            "Save as " + format.label(),
            name + "." + format.key(),
            FileDialogs.FileType.of(format.label(), format.key()))
        .ifPresent(
            file ->
                bench
                    .tasks()
                    .run(
                        "Saving " + file.getFileName(),
                        progress -> {
                          ExportFormat.of(file, List.of(format));
                          check.accept(file);
                          AtomicFiles.checkWritable(file);
                          writing.to(file, progress);
                          return file;
                        },
                        this::offerToOpen)
                    .awaited());
  }

  /** They go into a new folder inside the chosen one: no dialog has asked about overwriting. */
  void saveParts(Function<Progress, Document> document) {
    Consumer<Path> check = notInUse();
    bench
        .files()
        .folder("Save the charts and tables in")
        .ifPresent(
            parent ->
                bench
                    .tasks()
                    .run(
                        "Saving the charts and tables",
                        progress -> {
                          Path folder =
                              IntStream.iterate(1, number -> number + 1)
                                  .mapToObj(number -> parent.resolve("Charts and tables " + number))
                                  .filter(each -> !Files.exists(each))
                                  .findFirst()
                                  .orElseThrow();
                          AtomicFiles.checkWritable(folder);
                          Exports.saveParts(document.apply(progress), folder, check);
                          return folder;
                        },
                        this::offerToOpen)
                    .awaited());
  }

  private void offerToOpen(Path saved) {
    Path folder = saved.toAbsolutePath().resolveSibling(".").normalize();
    bench
        .notices()
        .done(
            "Saved " + saved.getFileName(),
            new Notices.Offer("Open", () -> bench.files().launch(saved)),
            new Notices.Offer("Show folder", () -> bench.files().launch(folder)));
  }

  static String nameOf(DayLogs log) {
    return log == DayLogs.EVENTS ? "Event log" : "Request log";
  }

  static List<MenuItem> items(List<ExportFormat> formats, Consumer<ExportFormat> action) {
    return formats.stream()
        .map(format -> Ui.menuItem(format.label() + "…", "", () -> action.accept(format)))
        .toList();
  }

  private Consumer<Path> notInUse() {
    Scenario scenario = bench.workspace().scenario();
    Optional<Path> scenarioFile = bench.workspace().fileProperty().get();
    return file -> {
      Scenarios.checkNotData(scenario, file);
      scenarioFile.ifPresent(own -> Scenarios.checkNotSame(file, own, "scenario"));
    };
  }

  private void save(ReportTable table, String notice, ExportFormat format) {
    save(table.title(), format, (file, progress) -> Exports.save(table, notice, file));
  }

  private static MenuButton button(String text, List<MenuItem> items) {
    var button = new MenuButton(text, new FontIcon(Feather.DOWNLOAD));
    button.getItems().addAll(items);
    button.getStyleClass().addAll("save-button", Styles.FLAT, Tweaks.NO_ARROW);
    button.setMinWidth(Region.USE_PREF_SIZE);
    return button;
  }
}
