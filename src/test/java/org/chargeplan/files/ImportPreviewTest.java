package org.chargeplan.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.chargeplan.files.columns.Role;
import org.chargeplan.files.columns.Schema;
import org.chargeplan.files.table.Line;
import org.chargeplan.files.table.ReadOption;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.DataSource;
import org.chargeplan.scenario.LatLon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportPreviewTest extends ReadingFixture {
  @Test
  void showsHowAFileWouldBeReadAndTakesCorrections() {
    DataSource file = source("Depots 2024\nNom;Haut;Longitude;Latitude\nGare;49,6;6,1;1\n");

    ImportPreview preview = ImportPreview.of(Schema.DEPOTS, file);
    DataSource corrected = preview.withRole(1, Role.LAT);

    assertThat(preview.detected())
        .isEqualTo(
            Map.of(
                ReadOption.ENCODING,
                "UTF-8",
                ReadOption.SEPARATOR,
                "semicolon",
                ReadOption.HEADER_ROW,
                "2"));
    assertThat(preview.columns()).isEqualTo(Map.of(Role.NAME, 0, Role.LON, 2, Role.LAT, 3));
    assertThat(preview.rows()).containsExactly(new Line(3, List.of("Gare", "49,6", "6,1", "1")));
    assertThat(ImportPreview.of(Schema.DEPOTS, corrected).roleOf(3)).isEmpty();
    assertThat(
            Scenarios.withSource(SAMPLE, DataKind.DEPOTS, corrected, Progress.NONE)
                .depots()
                .get(0)
                .position())
        .isEqualTo(new LatLon(49.6, 6.1));
  }

  @Test
  void aColumnCanBeIgnored() {
    ImportPreview preview =
        ImportPreview.of(Schema.DEPOTS, source("lat,lon,vehicles\n49.6,6.1,4\n"));

    assertThat(ImportPreview.of(Schema.DEPOTS, preview.withRole(2, null)).columns())
        .containsOnlyKeys(Role.LAT, Role.LON);
  }

  @Test
  void aFileWithNoKnownColumnCanStillBePreviewed() {
    assertThat(ImportPreview.of(Schema.TRIPS, source("Title\na;b;c\n1;2;3\n")).header())
        .containsExactly("a", "b", "c");
  }

  @ParameterizedTest
  @CsvSource({
    "CHARGERS,id;lat;lon;plugs;power_kw",
    "CANDIDATES,id;lat;lon;max_chargers",
    "DEPOTS,base_id;lon;lat;stall_count",
    "TRIPS,time;o_lat;o_lon;d_lat;d_lon",
    "TRIPS,lpep_pickup_datetime;PULocationID;DOLocationID",
    "TRIPS,TRIP_ID;TIMESTAMP;POLYLINE",
    "FLEET,id;depot;count;shift_start",
    "DEPOTS,depot;lat;lon;vehicles;plugs;power_kw",
    "ZONES,LocationID;zone;lat;lon",
    "ZONES,name;lat;lon;population",
    "FLOWS,origin;destination;trips",
    "ROADS,<osm version='0.6'/>"
  })
  void theKindOfADroppedFileIsGuessed(DataKind kind, String content) {
    assertThat(ImportPreview.guessKind(source(content).file())).isEqualTo(kind);
  }
}
