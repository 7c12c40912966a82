package org.chargeplan.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.chargeplan.platform.InputException;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.demand.Trip;
import org.chargeplan.scenario.demand.TripSource;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** Damages good files at random. The property {@code fuzz.rounds} makes the run longer. */
class FuzzTest extends ReadingFixture {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 100);
  private static final Duration HANG = Duration.ofSeconds(60);
  private static final List<String> SPLINTERS =
      List.of(
          "",
          ",",
          ";",
          "\"",
          "'",
          "\n",
          "\r",
          "\t",
          "\0",
          "-",
          ".",
          ":",
          "/",
          "0",
          "-1",
          "1e308",
          "1E999999999",
          "99999999999999999999",
          "2147483647",
          "100000",
          "NaN",
          "null",
          "true",
          "[",
          "]",
          "{",
          "}",
          "[]",
          "{}",
          "<",
          ">",
          "&x;",
          "<![CDATA[",
          "ÿ",
          "Ã",
          "=\"",
          "=\"\"",
          "°",
          " x ",
          "kW",
          "90",
          "180",
          "24:00",
          "+99:00",
          "PM",
          "0000-00-00",
          "Total",
          "lat",
          "ï»¿");

  @Test
  void tables() throws IOException {
    String chargers =
        "id,lat,lon,plugs,power_kw,name\nA,49.6,6.1,2,2 x 11 kW,\"a,b\"\nB,49°30'N,6.2,3,160 kW;DCFC,c\n";
    fuzz(DataKind.CHARGERS, chargers);
    fuzz(DataKind.CHARGERS, gzip(chargers));
    fuzz(
        DataKind.CANDIDATES,
        "id;x;y;max_chargers;site_cost\nA;75080,5;73930;2;1.200 €\n",
        "epsg=2169");
    fuzz(DataKind.DEPOTS, "id,wkt,vehicles\nA,POINT (6.1 49.6),2\nA,\"49.6, 6.1\",3\n");
    fuzz(DataKind.ZONES, "id,lat,lon,weight\nA,49.6,6.1,2\nB,49.7,6.1,3\n");
    fuzz(DataKind.FLOWS, "from,mersch,luxembourg\nmersch,1,2\nluxembourg,3,4\n");
    fuzz(DataKind.FLOWS, "o_lat,o_lon,d_lat,d_lon,weight\n49.6,6.1,49.5,6,3\n");
  }

  @Test
  void trips() {
    fuzz(
        DataKind.TRIPS,
        TRIP_HEADER
            + "2024-03-18T07:30:00+01:00"
            + RIDE
            + "18 Mar 2024 5:05 PM"
            + RIDE
            + "20240318T1705"
            + RIDE,
        "time-zone=UTC");
    fuzz(
        DataKind.TRIPS,
        "id,date," + TRIP_HEADER + "a,18/03/2024,27000" + RIDE + "b,45370,7:30" + RIDE);
    fuzz(DataKind.TRIPS, TRIP_HEADER + "45369.7118055" + RIDE, "bad-rows=skip");
  }

  @Test
  void maps() throws IOException {
    fuzz(DataKind.CHARGERS, MapFilesTest.FEED);
    fuzz(DataKind.CHARGERS, zip(Map.of("doc.kml", MapFilesTest.FEED)));
    fuzz(DataKind.CHARGERS, MapFilesTest.OSM);
    fuzz(
        DataKind.CHARGERS,
        MapFilesTest.geoJson(
            "",
            "'capacity':2,'socket:type2':2,'socket:type2:output':'22 kW'",
            "{'type':'Polygon','coordinates':[[[6,49],[6.5,49],[6.5,49.5],[6,49]]]}"));
  }

  @Test
  void registers() {
    fuzz(DataKind.CHARGERS, RegistersTest.IRVE);
    fuzz(DataKind.CHARGERS, RegistersTest.OCPI);
  }

  @Test
  void binaryTables() throws Exception {
    String area = "POLYGON ((6 49, 6 50, 7 50, 6 49))";
    byte[] shapes = LayerFiles.shp(area, "POINT (6 49)");
    byte[] columns = LayerFiles.dbf(StandardCharsets.UTF_8, "id,weight", "A,1", "B,2");
    fuzz(shapes, shp -> check(read(DataKind.ZONES, zip(Map.of("z.shp", shp, "z.dbf", columns)))));
    fuzz(columns, dbf -> check(read(DataKind.ZONES, zip(Map.of("z.shp", shapes, "z.dbf", dbf)))));
    fuzz(DataKind.ZONES, LayerFiles.geoPackage(folder.resolve("z"), 4326, "", area, "zones"));
    var table =
        new ParquetFiles(
            "required double lat; optional double lon; required binary id (STRING);",
            CompressionCodecName.SNAPPY,
            2,
            Map.of());
    Path file =
        table.write(
            folder.resolve("p"),
            3,
            (row, index) -> row.append("lat", 49.6).append("lon", 6.1).append("id", "z" + index));
    fuzz(DataKind.ZONES, Files.readAllBytes(file));
  }

  @Test
  void workbooks() throws IOException {
    byte[] book = workbook(Map.of("Trips", TRIP_HEADER + "2024-03-18T07:30:00" + RIDE));
    Map<String, String> parts = UnsafeFilesTest.parts(book);
    fuzz(DataKind.TRIPS, book);
    fuzz(
        parts.get("xl/worksheets/sheet1.xml"),
        sheet -> {
          var changed = new HashMap<String, Object>(parts);
          changed.put("xl/worksheets/sheet1.xml", sheet);
          check(read(DataKind.TRIPS, zip(changed)));
        });
  }

  @Test
  void layoutsAndScenarios() throws Exception {
    fuzz(
        "site,lat,lon,chargers,power_kw\nG001,49.6,6.1,2,50\nG002,,,1,\n",
        bytes -> Scenarios.readLayout(source(bytes), SAMPLE, warning -> {}));
    fuzz(
        Files.readAllBytes(ScenarioFilesTest.versionOne(folder)),
        bytes -> Scenarios.open(source(bytes).file(), Progress.NONE));
  }

  private interface Reader {
    void read(byte[] bytes) throws IOException;
  }

  private void fuzz(DataKind kind, Object good, String... options) {
    fuzz(good, bytes -> check(read(kind, bytes, options)));
  }

  private void fuzz(Object good, Reader reader) {
    Assertions.assertDoesNotThrow(() -> reader.read(bytes(good)));
    var random = new Random(7);
    for (int round = 0; round < ROUNDS; round++) {
      // Latin-1 maps bytes to characters one to one, so binary files are damaged as they are.
      String damaged = damage(new String(bytes(good), StandardCharsets.ISO_8859_1), random);
      try {
        Assertions.assertTimeoutPreemptively(
            HANG, () -> reader.read(damaged.getBytes(StandardCharsets.ISO_8859_1)));
      } catch (InputException clear) {
        assertThat(clear.getMessage())
            .as("round %d", round)
            .contains(folder.toString())
            .hasSizeLessThan(1500)
            .doesNotContain("Exception", "java.", "Cannot invoke");
      } catch (RuntimeException | Error unclear) {
        throw new AssertionError(
            "Neither a result nor a clear error for: " + StringEscapeUtils.escapeJava(damaged),
            unclear);
      }
    }
  }

  private static String damage(String good, Random random) {
    var text = new StringBuilder(good);
    for (int blows = 1 + random.nextInt(3); blows > 0 && !text.isEmpty(); blows--) {
      int start = random.nextInt(text.length());
      int end = Math.min(text.length(), start + random.nextInt(8));
      switch (random.nextInt(12)) {
        case 0 -> text.setLength(start);
        case 1 -> text.insert(start, text.substring(start, end).repeat(1 << random.nextInt(14)));
        case 2, 3 -> text.setCharAt(start, (char) random.nextInt(256));
        default -> text.replace(start, end, SPLINTERS.get(random.nextInt(SPLINTERS.size())));
      }
    }
    return text.toString();
  }

  /** Whatever was accepted must be fit to simulate. */
  private static void check(Inputs inputs) {
    var positions = new ArrayList<LatLon>();
    Stream.of(
            inputs.sites(), inputs.depots(), inputs.towns(), inputs.candidates().orElse(List.of()))
        .flatMap(List::stream)
        .forEach(place -> positions.add(place.position()));
    assertThat(inputs.sites().stream().flatMap(site -> site.plugs().stream()))
        .allMatch(plugs -> plugs.count() > 0 && plugs.powerKw() > 0 && plugs.powerKw() <= 2000);
    assertThat(inputs.towns()).allMatch(zone -> zone.radiusKm() >= 0 && zone.weight() >= 0);
    if (inputs.trips() instanceof TripSource.Recorded recorded) {
      for (Trip trip : recorded.days().stream().flatMap(day -> day.trips().stream()).toList()) {
        assertThat(trip.timeS()).isBetween(0.0, 86_400.0);
        positions.addAll(List.of(trip.origin(), trip.destination()));
      }
    }
    assertThat(positions)
        .allMatch(position -> Math.abs(position.lat()) <= 90 && Math.abs(position.lon()) <= 180);
  }
}
