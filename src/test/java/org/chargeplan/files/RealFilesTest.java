package org.chargeplan.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.DataSource;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.sites.Site;
import org.chargeplan.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealFilesTest {
  private static Inputs read(DataKind kind, String name) {
    return Scenarios.withSource(
            ReadingFixture.SAMPLE, kind, DataSource.of(SharedData.file(name)), Progress.NONE)
        .inputs();
  }

  @ParameterizedTest
  @CsvSource({
    "chargy-2021-08-06.geojson,386,1167",
    "chargy-2024-12-23.geojson,523,1801",
    "chargy-feed-one-station.kml,1,2",
    "chargy-feed-count-mismatch.kml,1,2",
    "manhattan-stations.csv,19,4300"
  })
  void everySiteAndPlugIsFound(String name, int sites, int plugs) {
    Inputs inputs = read(DataKind.CHARGERS, "chargers/" + name);

    assertThat(inputs.sites()).hasSize(sites);
    assertThat(inputs.sites().stream().mapToInt(Site::plugCount).sum()).isEqualTo(plugs);
  }

  @Test
  void manhattansRequestsAreOneDay() {
    var trips =
        (TripSource.Recorded) read(DataKind.TRIPS, "trips/manhattan-20k-requests.csv").trips();

    assertThat(trips.days())
        .extracting(TripSource.RecordedDay::date, day -> day.trips().size())
        .containsExactly(tuple("2014-12-21", 19_979));
  }
}
