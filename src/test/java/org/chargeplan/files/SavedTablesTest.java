package org.chargeplan.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.sites.PlugGroup;
import org.chargeplan.scenario.sites.Site;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SavedTablesTest extends ReadingFixture {
  private static final String CLEAN =
      """
      id,lat,lon,plugs,power_kw,name
      A,49.612,6.132,2,7.4,Pétange
      B,49.558,5.881,1200,150,Süd
      """;
  private static final String GERMAN = CLEAN.replace(',', ';').replace('.', ',');
  private static final List<Site> SITES =
      List.of(
          new Site("A", "Pétange", new LatLon(49.612, 6.132), List.of(PlugGroup.of(2, 7.4))),
          new Site("B", "Süd", new LatLon(49.558, 5.881), List.of(PlugGroup.of(1200, 150))));

  static Stream<Named<Object>> waysToSave() throws IOException {
    byte[] strayByte = CLEAN.replace("é", "Ã©").getBytes(StandardCharsets.ISO_8859_1);
    return Stream.of(
        named("clean", CLEAN),
        named("byte-order mark", "\ufeff" + CLEAN),
        named("UTF-16", CLEAN.replace(',', '\t').getBytes(StandardCharsets.UTF_16)),
        named("UTF-16 LE without a mark", CLEAN.getBytes(StandardCharsets.UTF_16LE)),
        named("UTF-16 BE without a mark", CLEAN.getBytes(StandardCharsets.UTF_16BE)),
        named("Windows code page", GERMAN.getBytes(Charset.forName("windows-1252"))),
        named("one Windows byte in UTF-8", strayByte),
        named("decomposed accents", CLEAN.replace("é", "e\u0301")),
        named("decimal commas", GERMAN),
        named("thousands with a point", GERMAN.replace("1200", "1.200")),
        named("thousands with a comma", CLEAN.replace("1200", "\"1,200\"")),
        named("thousands with a space", GERMAN.replace("1200", "1\u202f200")),
        named("quoted decimal commas", CLEAN.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\"")),
        named("Excel's hint", "sep=|\n" + CLEAN.replace(',', '|')),
        named("CR", CLEAN.replace('\n', '\r')),
        named("CR LF", CLEAN.replace("\n", "\r\n")),
        named("stray spaces", CLEAN.replace(",", "\u00a0, ")),
        named("spaces around quotes", CLEAN.replace("Süd", " \"Süd\" ")),
        named("NUL after a name", CLEAN.replace("Süd", "Süd\0")),
        named("empty rows and columns", CLEAN.replace("\n", ",,\n\n,,,,\n")),
        named("title", "Chargers, by name and id\n\nAs of 2024;draft\n" + GERMAN),
        named("units", CLEAN.replace("name\n", "name\n,deg,deg,-,kW,\n")),
        named("total", CLEAN + "Total,99.17,12.013,1202,157.4,\n"),
        named(
            "two files joined",
            CLEAN.replace("B,", CLEAN.lines().findFirst().orElseThrow() + "\nB,")),
        named(
            "capitals",
            CLEAN.replace("id,lat,lon,plugs,power_kw", "ID,Latitude (WGS84),LNG,Plugs,Power [kW]")),
        named(
            "French",
            GERMAN.replace(
                "id;lat;lon;plugs;power_kw;name",
                "Identifiant;Latitude;Longitude;Nombre de prises;Puissance;Nom")),
        named(
            "German",
            GERMAN.replace(
                "id;lat;lon;plugs;power_kw;name",
                "Nr.;Breitengrad;Längengrad;Ladepunkte;Leistung (kW);Bezeichnung")),
        named("gzip", gzip(GERMAN)),
        named("zip", zip(Map.of("chargers.csv", CLEAN, "readme.txt", "Hello"))),
        named(
            "workbook", workbook(Map.of("About", "Read me", "Data", "Our chargers\n\n" + CLEAN))));
  }

  @ParameterizedTest
  @MethodSource("waysToSave")
  void everyWayToSaveGivesTheCleanResult(Object content) {
    Inputs inputs = chargers(content);

    assertThat(inputs.sites()).isEqualTo(SITES);
    assertThat(inputs.warnings()).isEmpty();
    assertThat(inputs.skippedRows()).isZero();
  }

  @Test
  void aGuessedCodePageIsPointedOutAndCanBeCorrected() {
    byte[] polish = CLEAN.replace("Süd", "Łódź").getBytes(Charset.forName("windows-1250"));

    assertThat(chargers(polish).remarks()).singleElement().asString().contains("--encoding");
    assertThat(chargers(polish, "encoding=windows-1250").sites().get(1).name()).isEqualTo("Łódź");
  }

  @Test
  void aCodePageIsNoticedFarDownALongFile() {
    String text = CHARGER_HEADER + "A,49.6,6.1,1,22\n".repeat(6000) + "é,49.5,6.1,1,22\n";

    assertThat(chargers(text.getBytes(StandardCharsets.ISO_8859_1)).sites())
        .extracting(Site::id)
        .containsExactly("A", "é");
  }

  @Test
  void aSiteCalledTotalIsNoTotal() {
    assertThat(chargers(CLEAN + "Total,49.7,6.2,2,22,\n").sites()).hasSize(3);
  }

  @Test
  void theSheetNamedAfterTheTableIsRead() throws IOException {
    byte[] book = workbook(Map.of("Chargers", CLEAN, "Depots", "id,lat,lon\nD,49.5,6\n"));

    assertThat(read(DataKind.DEPOTS, book).depots()).extracting(Depot::id).containsExactly("D");
    assertThat(read(DataKind.DEPOTS, book, "sheet=chargers").depots()).hasSize(2);
    assertRefused(DataKind.DEPOTS, book, "sheet=Fleet").hasMessageContaining("Chargers, Depots");
  }

  @Test
  void columnsCanBeNamedOrNumberedInAFileWithoutAHeader() {
    Inputs inputs =
        read(
            DataKind.DEPOTS,
            "6.1,49.6\n6.2,49.7\n",
            "header-row=0",
            "column.lat=#2",
            "column.lon=#1");

    assertThat(inputs.depots())
        .extracting(Depot::position)
        .containsExactly(new LatLon(49.6, 6.1), new LatLon(49.7, 6.2));
  }

  @Test
  void unusableRowsAreCountedAndListed() {
    Inputs inputs = chargers(CLEAN + "C,,,2,22,\nD,0,0,2,22,\nE,n/a,6.1,2,22,\n");

    assertThat(inputs.sites()).isEqualTo(SITES);
    assertThat(inputs.skippedRows()).isEqualTo(3);
    assertThat(inputs.warnings())
        .containsExactly(
            "Chargers: 2 rows left out: the position is empty (rows 4, 6).",
            "Chargers: 1 row left out: the position is 0,0 (row 5).");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          C,north,6.1,2,22,     | lat cannot be "north"
          C,149.6,206.1,2,22,   | is not on the earth
          C,49.6,6.1,-2,22,     | plugs cannot be "-2"
          C,49.6,6.1,1.5,22,    | whole number
          C,49.6,6.1,2,0,       | power_kw cannot be "0"
          C,49.6,6.1,2,1e999,   | power_kw cannot be
          A,49.9,6.1,2,22,      | is also that of a place
          C,49,6,6,1,2,22,x     | 8 cells and the header 6
          C,49.6,6.1,2,22,"Gare | never closed
          """)
  void aWrongValueIsRefusedWithItsRowAndCause(String row, String cause) {
    assertRefused(DataKind.CHARGERS, "A title\n" + CLEAN + row + "\nZ,49.6,6.1,2,22,\n")
        .hasMessageContainingAll("row 5:", cause);
  }

  @Test
  void wrongRowsAreLeftOutOnRequest() {
    Inputs inputs = chargers(CLEAN + "C,north,6.1,2,22,\n", "bad-rows=skip");

    assertThat(inputs.sites()).isEqualTo(SITES);
    assertThat(inputs.skippedRows()).isEqualTo(1);
  }

  @Test
  void aMissingColumnIsNamedWithTheOptionThatSuppliesIt() {
    assertRefused(DataKind.CHARGERS, CLEAN.replace("lat", "hoehe"))
        .hasMessageContainingAll("row 1", "hoehe", "--column lat=NAME");
    assertThat(chargers(CLEAN.replace("lat", "hoehe"), "column.lat=Hoehe").sites())
        .isEqualTo(SITES);
  }

  @Test
  void twoDifferentColumnsOfOneNameNeedAChoice() {
    assertRefused(DataKind.DEPOTS, "id,lat,lon,lat\nD,49.6,6.1,49.7\n")
        .hasMessageContaining("--column lat=#2 or #4");
  }

  @Test
  void aFileWithoutAnyUsableRowIsRefused() {
    assertRefused(DataKind.CHARGERS, CHARGER_HEADER + "A,0,0,2,22\n")
        .hasMessageContaining("none of its rows");
  }

  @Test
  void aTotalIsNoSiteBelowASingleRowOrAtTheEquator() {
    String one = CHARGER_HEADER + "A,0.31,32.58,2,22\n";
    String two = one + "B,0.35,32.6,1,22\n";

    assertThat(chargers(one + "Total,0.31,32.58,2,22\n").sites()).hasSize(1);
    assertThat(chargers(two + "Total,0.66,65.18,3,44\n").sites()).hasSize(2);
    assertThat(chargers(two + "Total,0.33,32.59,3,22\n").sites()).hasSize(3);
  }
}
