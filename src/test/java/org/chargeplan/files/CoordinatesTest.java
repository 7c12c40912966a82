package org.chargeplan.files;

import static org.assertj.core.api.Assertions.assertThat;

import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinatesTest extends ReadingFixture {
  private LatLon position(String table, String... options) {
    return read(DataKind.DEPOTS, table, options).depots().get(0).position();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lat;lon\n49.61;−6.125",
        "lat;lon\n49.61;(6.125)",
        "lat;lon\n49,61;6,125-",
        "lat;lon\n49,61° N;6,125° W",
        "lat;lon\n49°36'36″N;6°7.5'W",
        "id;WKT\nA;POINT (-6.125 49.61)",
        "id;position\nA;49.61, -6.125",
        "id;coordonneesXY\nA;[-6.125,49.61]"
      })
  void aPositionMayBeWrittenInManyWays(String table) {
    assertThat(position(table).kmTo(new LatLon(49.61, -6.125))).isLessThan(1e-6);
  }

  @Test
  void metresNeedAnEpsgCodeAndAreThenConverted() {
    // On UTM zone 32's central meridian, the northing is 0.9996 times the meridian arc.
    String table = "id,x,y\nA,500000,5538630.7\n";

    assertRefused(DataKind.DEPOTS, table).hasMessageContainingAll("row 2", "metres", "--epsg");
    assertThat(position(table, "epsg=EPSG:32632").kmTo(new LatLon(50, 9))).isLessThan(0.001);
    assertRefused(DataKind.DEPOTS, table, "epsg=99999").hasMessageContaining("not known");
  }

  @Test
  void anEpsgCodeLeavesDegreesAlone() {
    assertThat(position("lat,lon\n49.6,6.1\n", "epsg=2169")).isEqualTo(new LatLon(49.6, 6.1));
  }

  @Test
  void swappedCoordinatesAreSeenAgainstTheOtherData() {
    String table = "lat,lon\n6.1,49.6\n";

    assertRefused(DataKind.DEPOTS, table)
        .hasMessageContainingAll("swapped", "--coordinates depots:swapped");
    assertThat(position(table, "coordinates=swapped")).isEqualTo(new LatLon(49.6, 6.1));
    assertThat(position(table, "coordinates=as-labelled")).isEqualTo(new LatLon(6.1, 49.6));
    assertRefused(DataKind.TRIPS, TRIP_HEADER + "07:00,6.1,49.6,6.0,49.5\n")
        .hasMessageContaining("trips:swapped");
  }

  @Test
  void aLatitudeOffTheEarthOrInTheAntarcticIsSwappedToo() {
    assertRefused(DataKind.DEPOTS, "lat,lon\n-122.4,37.8\n").hasMessageContaining("depots:swapped");
    assertRefused(DataKind.DEPOTS, "lat,lon\n-73.98,40.75\n")
        .hasMessageContaining("depots:swapped");
  }

  @Test
  void dataFromAnotherCityIsReadWithAWarning() {
    assertThat(read(DataKind.DEPOTS, "lat,lon\n40.75,-73.98\n").warnings())
        .singleElement()
        .asString()
        .contains("The depots are about 6,000 km from the sample's zones");
  }

  @Test
  void oneStrayPlaceIsNamed() {
    assertThat(
            read(DataKind.DEPOTS, "id,lat,lon\nA,49.6,6.1\nB,49.7,6.1\nOdd,6.1,49.6\n").warnings())
        .singleElement()
        .asString()
        .contains("Odd");
  }

  @Test
  void placesOnBothSidesOfTheDateLineAreNeighbours() {
    Scenario taveuni =
        ScenarioFile.sample()
            .withSource(
                DataKind.CHARGERS,
                source(CHARGER_HEADER + "A,-16.8,179.98,1,22\nB,-16.8,-179.98,1,22\n"))
            .withSource(DataKind.DEPOTS, source("lat,lon\n-16.8,-179.99\n"))
            .withSource(DataKind.TRIPS, source(TRIP_HEADER + "08:00,-16.8,179.97,-16.8,-179.97\n"))
            .load(Progress.NONE);

    assertThat(taveuni.inputs().warnings()).isEmpty();
  }
}
