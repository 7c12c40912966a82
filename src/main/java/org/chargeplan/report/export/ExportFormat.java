package org.chargeplan.report.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.chargeplan.platform.InputException;
import org.chargeplan.scenario.settings.Choice;

/** The kinds of file that can be written. The key is the file name's extension. */
public enum ExportFormat implements Choice {
  PDF("PDF document"),
  HTML("Web page"),
  CSV("CSV table"),
  XLSX("Excel workbook"),
  PNG("PNG image"),
  SVG("SVG drawing"),
  GEOJSON("GeoJSON"),
  KML("KML");

  public static final List<ExportFormat> FOR_DOCUMENTS = List.of(PDF, HTML, XLSX, CSV);
  public static final List<ExportFormat> FOR_TABLES = List.of(CSV, XLSX);
  public static final List<ExportFormat> FOR_PICTURES = List.of(PNG, SVG);
  public static final List<ExportFormat> FOR_LAYOUTS = List.of(CSV, GEOJSON, KML, XLSX);

  private final String label;

  ExportFormat(String label) {
    this.label = label;
  }

  /**
   * The format that a file's name asks for, or an {@link InputException} that lists the choices.
   */
  public static ExportFormat of(Path file, List<ExportFormat> allowed) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String extension = name.substring(name.lastIndexOf('.') + 1);
    String key =
        Map.of("htm", HTML.key(), "json", GEOJSON.key()).getOrDefault(extension, extension);
    if (!name.contains(".") && allowed.get(0) == CSV) {
      // Such as a pipe, whose name the planner cannot choose.
      return CSV;
    }
    return allowed.stream()
        .filter(format -> name.contains(".") && format.key().equals(key))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.in(
                    file,
                    "the name does not end in a format that this can be saved in",
                    "End it in one of "
                        + allowed.stream()
                            .map(format -> "." + format.key())
                            .collect(Collectors.joining(", "))));
  }

  @Override
  public String label() {
    return label;
  }
}
