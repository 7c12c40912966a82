package org.chargeplan.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.demand.Zone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DemandTablesTest extends ReadingFixture {
  private static final String ZONES =
      "id,name,lat,lon,population\n1,Nord,49.62,6.1,3000\n2,Süd,49.6,6.1,1000\n";

  private Scenario withZones() {
    return Scenarios.withSource(SAMPLE, DataKind.ZONES, source(ZONES), Progress.NONE);
  }

  private List<String> flows(String table, String... options) {
    Inputs inputs =
        Scenarios.withSource(withZones(), DataKind.FLOWS, source(table, options), Progress.NONE)
            .inputs();
    return ((TripSource.Flows) inputs.trips())
        .flows().stream()
            .map(
                flow ->
                    flow.origin().position().lat()
                        + ">"
                        + flow.destination().position().lat()
                        + ":"
                        + flow.weight())
            .toList();
  }

  @Test
  void zonesAreWeightedByPopulationAndSizedByTheirSpacing() {
    List<Zone> zones = ((TripSource.Zones) withZones().inputs().trips()).zones();

    assertThat(zones).extracting(Zone::weight).containsExactly(3000.0, 1000.0);
    assertThat(zones.get(0).radiusKm()).isCloseTo(0.4 * 0.02 * LatLon.KM_PER_DEGREE, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "origin,destination,trips\n1.0,2,30\n2,1,10.5\n1,1,0\n",
        "Von;Nach;Fahrten\nnord;SUD;30\nSüd;Nord;10,5\n",
        ",1,2,Total\n1,0,30,30\n2,10.5,,10.5\nTotal,10.5,30,40.5\n",
        "o_lat,o_lon,d_lat,d_lon,weight\n49.62,6.1,49.6,6.1,30\n49.6,6.1,49.62,6.1,10.5\n"
      })
  void pairsComeAsAListAMatrixOrCoordinates(String table) {
    assertThat(flows(table)).containsExactly("49.62>49.6:30.0", "49.6>49.62:10.5");
  }

  @Test
  void anUnknownZoneIsNamed() {
    assertThatThrownBy(() -> flows("origin,destination,trips\n1,West,3\n"))
        .hasMessageContainingAll("row 2", "\"West\"", "--zones");
  }

  @Test
  void aMarkThatNothingElseExplainsIsAsked() {
    String table = "origin;destination;trips\n1;2;1.250\n";

    assertThatThrownBy(() -> flows(table)).hasMessageContainingAll("1.250", "--decimal");
    assertThat(flows(table, "decimal=comma")).containsExactly("49.62>49.6:1250.0");
    assertThat(flows(table, "decimal=point")).containsExactly("49.62>49.6:1.25");
  }

  @Test
  void theLatestSourceOfDemandIsTheOneInUse() {
    Scenario real =
        Scenarios.withSource(
            withZones(), DataKind.TRIPS, source(TRIP_HEADER + "07:00" + RIDE), Progress.NONE);
    Scenario generated = Scenarios.withSource(real, DataKind.ZONES, source(ZONES), Progress.NONE);

    assertThat(real.inputs().generatedTrips()).isFalse();
    assertThat(generated.inputs().trips()).isEqualTo(withZones().inputs().trips());
  }
}
