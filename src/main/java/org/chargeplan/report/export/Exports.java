package org.chargeplan.report.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.chargeplan.platform.AtomicFiles;
import org.chargeplan.platform.InputException;
import org.chargeplan.report.document.Card;
import org.chargeplan.report.document.Document;
import org.chargeplan.report.document.Picture;
import org.chargeplan.report.document.ReportTable;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.sites.Layout;

/**
 * Saves results, in the {@link ExportFormat} that the file's name asks for. A failure is an {@link
 * InputException}, and leaves an existing file as it was.
 */
public final class Exports {
  /** Sharp in print at the width of a page. */
  private static final double PNG_SCALE = 3;

  private Exports() {}

  /** Saves a layout so that it can be read back, labelled if the scenario's data is generated. */
  public static void save(Layout layout, Scenario scenario, Path file) {
    ExportFormat format = ExportFormat.of(file, ExportFormat.FOR_LAYOUTS);
    String notice = scenario.inputs().generatedNotice().orElse("");
    AtomicFiles.write(
        file,
        out -> {
          switch (format) {
            case GEOJSON -> LayoutWriter.geoJson(layout, notice, out);
            case KML -> LayoutWriter.kml(layout, notice, out);
            case XLSX ->
                TableWriter.xlsx(List.of(LayoutWriter.table(layout)), List.of(notice), out);
            default -> TableWriter.csv(LayoutWriter.table(layout), out);
          }
        });
  }

  /** Saves a table. The notice, which may be empty, is that on generated data. */
  public static void save(ReportTable table, String notice, Path file) {
    ExportFormat format = ExportFormat.of(file, ExportFormat.FOR_TABLES);
    AtomicFiles.write(
        file,
        out -> {
          if (format == ExportFormat.XLSX) {
            TableWriter.xlsx(List.of(table), List.of(notice), out);
          } else {
            TableWriter.csvForSpreadsheets(table, notice, out);
          }
        });
  }

  /** Saves a document. A workbook gets all its tables, and CSV the main one. */
  public static void save(Document document, Path file) {
    ExportFormat format = ExportFormat.of(file, ExportFormat.FOR_DOCUMENTS);
    AtomicFiles.write(
        file,
        out -> {
          switch (format) {
            case PDF -> PdfWriter.write(document, out);
            case HTML -> out.write(HtmlPage.standalone(document).getBytes(StandardCharsets.UTF_8));
            case XLSX ->
                TableWriter.xlsx(
                    document.tables(), List.of(document.lead() + ".", document.notice()), out);
            default ->
                TableWriter.csvForSpreadsheets(document.tables().get(0), document.notice(), out);
          }
        });
  }

  public static void save(Picture picture, Path file) {
    ExportFormat format = ExportFormat.of(file, ExportFormat.FOR_PICTURES);
    AtomicFiles.write(
        file,
        out ->
            out.write(
                format == ExportFormat.PNG
                    ? Pictures.png(picture, PNG_SCALE)
                    : Pictures.svg(picture)));
  }

  /**
   * Saves each picture and each table of a document in each of its formats, named by its title.
   *
   * @param check may refuse a file by throwing, in which case none is written
   */
  public static List<Path> saveParts(Document document, Path folder, Consumer<Path> check) {
    createFolder(folder);
    var parts = new LinkedHashMap<Path, Consumer<Path>>();
    Stream<Picture> insets =
        document.tables().stream().flatMap(table -> table.cards().stream()).map(Card::picture);
    for (Picture picture : Stream.concat(document.pictures().stream(), insets).toList()) {
      ExportFormat.FOR_PICTURES.forEach(
          format ->
              parts.put(
                  folder.resolve(fileName(picture.title(), format)), file -> save(picture, file)));
    }
    for (ReportTable table : document.tables()) {
      ExportFormat.FOR_TABLES.forEach(
          format ->
              parts.put(
                  folder.resolve(fileName(table.title(), format)),
                  file -> save(table, document.notice(), file)));
    }
    parts.keySet().forEach(check);
    parts.forEach((file, saver) -> saver.accept(file));
    return List.copyOf(parts.keySet());
  }

  /** Makes sure that a folder exists. */
  public static void createFolder(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException failure) {
      throw InputException.in(
              folder, "this folder cannot be created", "Choose another name or place")
          .from(failure);
    }
  }

  /** A name that every system accepts, such as "time-lost-to-charging.png". */
  public static String fileName(String title, ExportFormat format) {
    return title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", " ").strip().replace(' ', '-')
        + "."
        + format.key();
  }
}
