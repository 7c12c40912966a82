package org.chargeplan.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.sites.Candidate;
import org.chargeplan.scenario.sites.PlugGroup;
import org.chargeplan.scenario.sites.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChargersTest extends ReadingFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "22|22|false|",
        "22 kW|22|false|",
        "22KW|22|false|",
        "7,4 kW|7.4|false|",
        "22000 W|22|false|",
        "22,000 W|22|false|",
        "22 kVA|22|false|",
        "43|43|false|",
        "44|44|true|",
        "24 kW DC|24|true|",
        "50 kW AC|50|false|",
        "2 x 11 kW|11|false|",
        "22000|22|false|watts",
        "LEVEL_2|7.2|false|LEVEL_2 is taken to be 7.2 kW",
        "DCFC|50|true|DCFC is taken to be 50 kW",
        "''|22|false|22 kW is assumed"
      })
  void powersAreReadAsPeopleWriteThemAndAssumptionsAreStated(
      String power, double kw, boolean dc, String assumption) {
    Inputs inputs = chargers(CHARGER_HEADER + "A,49.6,6.1,2,\"" + power + "\"\n");

    assertThat(inputs.sites().get(0).plugs()).containsExactly(new PlugGroup(2, kw, dc));
    assertThat(inputs.warnings())
        .hasSize(assumption == null ? 0 : 1)
        .allMatch(warning -> warning.contains(assumption));
  }

  @Test
  void plugsAreSharedAmongSeveralPowersWithTheOddOneAtTheLowest() {
    Inputs inputs = chargers(CHARGER_HEADER + "A,49.6,6.1,5,350 kW;160 kW\n");

    assertThat(inputs.sites().get(0).plugs())
        .containsExactly(PlugGroup.of(3, 160), PlugGroup.of(2, 350));
    assertThat(inputs.warnings()).singleElement().asString().contains("shared evenly");
  }

  @Test
  void aTypeColumnSaysWhetherAChargerIsDc() {
    assertThat(
            chargers("id,lat,lon,plugs,power_w,type\nA,49.6,6.1,1,24000,DC\n")
                .sites()
                .get(0)
                .plugs())
        .containsExactly(new PlugGroup(1, 24, true));
  }

  @Test
  void aTableWithoutPowersNeedsOneForAll() {
    String table = "id,lat,lon,plugs\nA,49.6,6.1,2\n";

    assertRefused(DataKind.CHARGERS, table).hasMessageContainingAll("power_kw", "--default-power");
    assertThat(chargers(table, "default-power=11").sites().get(0).installedKw()).isEqualTo(22);
  }

  @Test
  void rowsThatShareASiteAreOneSite() {
    Inputs inputs =
        chargers(
            CHARGER_HEADER
                + "A,49.6,6.1,2,22\nB,49.7,6.1,1,22\nA,49.6001,6.1,1,50\nA,49.6,6.1,1,22\n");

    assertThat(inputs.sites()).extracting(Site::id).containsExactly("A", "B");
    assertThat(inputs.sites().get(0).plugs())
        .containsExactly(PlugGroup.of(3, 22), PlugGroup.of(1, 50));
  }

  @Test
  void sitesWithoutIdsAreKnownByTheirPositionInAnyOrder() {
    String header = "lat,lon,plugs,power_kw\n";
    String first = "49.6,6.1,1,22\n";
    String second = "49.7,6.2,1,22\n";

    List<Site> sites = chargers(header + first + second + first).sites();

    assertThat(sites)
        .extracting(Site::id, Site::plugCount)
        .containsExactly(tuple("N49.60000E6.10000", 2), tuple("N49.70000E6.20000", 1));
    assertThat(chargers(header + second + first + first).sites()).hasSameElementsAs(sites);
  }

  @Test
  void realChargersLoseTheLabelOfGeneratedOnes() {
    assertThat(SAMPLE.inputs().generatedSites()).isTrue();
    assertThat(chargers(CHARGER_HEADER).generatedSites()).isFalse();
  }

  @Test
  void candidatesKeepTheirLimitsAndCost() {
    Inputs inputs =
        read(
            DataKind.CANDIDATES,
            "id;lat;lon;max_chargers;grid_limit_kw;site_cost\nA;49,6;6,1;0;150 kW;12.500 €\nB;49,7;6,1;;;\n");

    assertThat(inputs.candidates().orElseThrow())
        .containsExactly(
            new Candidate(
                "A",
                "",
                new LatLon(49.6, 6.1),
                OptionalInt.of(0),
                OptionalDouble.of(150),
                OptionalDouble.of(12_500)),
            Candidate.at("B", "", new LatLon(49.7, 6.1)));
  }

  @Test
  void aDepotsStallsAreNotItsVehicles() {
    assertThat(
            read(DataKind.DEPOTS, "base_id,lon,lat,stall_count,station_id\nb1,6.1,49.6,1000,s1\n")
                .depots())
        .containsExactly(new Depot("b1", "", new LatLon(49.6, 6.1), OptionalInt.empty()));
  }
}
