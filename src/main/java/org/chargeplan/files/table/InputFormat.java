package org.chargeplan.files.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.osm.OsmFile;

/** The formats that are read. A file's first bytes tell which it is, whatever its name. */
public enum InputFormat {
  TEXT("Text table"),
  XLSX("Excel workbook"),
  PARQUET("Parquet"),
  GEOJSON("GeoJSON"),
  SHAPEFILE("Shapefile"),
  GEOPACKAGE("GeoPackage"),
  KML("KML"),
  OSM("OpenStreetMap");

  private static final Pattern OSM_ROOT = Pattern.compile("<osm[\\s>]");
  private static final Pattern KML_ROOT =
      Pattern.compile("<(\\w{1,20}:)?(kml|Document|Folder|Placemark)[\\s>]");
  private static final Pattern JSON_START =
      Pattern.compile("(?://.*+\\s++){0,50}(\\{|\\[\\s*[{\\[\\]])");

  private final String label;

  InputFormat(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Whether its rows are features on a map, whose columns are tags, not a spreadsheet's rows. */
  public boolean isMap() {
    return !isSpreadsheet() && this != PARQUET;
  }

  /** Whether people lay it out, with titles above the header and totals below the rows. */
  public boolean isSpreadsheet() {
    return this == TEXT || this == XLSX;
  }

  /** The format of a file; a zip must first be opened by {@link Archives}. */
  static InputFormat of(FileContent content) throws IOException {
    byte[] head = content.head();
    if (Archives.isZip(head)) {
      return Archives.holdsShapefile(content) ? SHAPEFILE : XLSX;
    }
    if (Shapefile.isShapes(head)) {
      return SHAPEFILE;
    }
    if (GeoPackage.isDatabase(head)) {
      return GEOPACKAGE;
    }
    if (ParquetGrid.isParquet(head)) {
      return PARQUET;
    }
    if (OsmFile.isPbf(new String(head, StandardCharsets.ISO_8859_1))) {
      return OSM;
    }
    Path file = content.file();
    String text =
        Text.trim(
            new String(
                head, Encodings.evident(head, content.source()).orElse(StandardCharsets.UTF_8)));
    if (HexFormat.of().formatHex(head, 0, Math.min(4, head.length)).equals("d0cf11e0")) {
      throw InputException.in(
          file,
          "this is an old or a password-protected Excel file",
          "Save it as XLSX or CSV, without a password");
    }
    if (text.isEmpty()) {
      throw InputException.in(file, "the file is empty", "Give a file with a header and rows");
    }
    if (isBinary(text)) {
      throw unknown(file, "this is no table or map file that ChargePlan reads");
    }
    if (JSON_START.matcher(text).lookingAt()) {
      return GEOJSON;
    }
    return text.startsWith("<") ? ofMarkup(text, file) : TEXT;
  }

  /** A stray control character, as fixed-width exports leave them, does not make a file binary. */
  private static boolean isBinary(String text) {
    long controls =
        text.chars().filter(letter -> letter < ' ' && "\t\r\n".indexOf(letter) < 0).count();
    return text.startsWith("%PDF") || (controls > 2 && controls > text.length() / 25);
  }

  private static InputFormat ofMarkup(String text, Path file) {
    if (OSM_ROOT.matcher(text).find()) {
      return OSM;
    }
    if (KML_ROOT.matcher(text).find()) {
      return KML;
    }
    if (text.toLowerCase(Locale.ROOT).contains("<html")) {
      throw InputException.in(
          file, "this is a web page (HTML), not data", "Download the data file itself");
    }
    throw unknown(file, "this XML is neither KML nor OpenStreetMap data");
  }

  static InputException unknown(Path file, String cause) {
    return InputException.in(
        file,
        cause,
        "Save the data as CSV, XLSX, Parquet, GeoJSON, GeoPackage, KML or a zipped shapefile");
  }
}
