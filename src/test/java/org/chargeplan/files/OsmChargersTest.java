package org.chargeplan.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chargeplan.scenario.sites.PlugGroup;
import org.chargeplan.scenario.sites.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OsmChargersTest extends ReadingFixture {
  private static final String STATION = "amenity=charging_station ";
  private static final String POINT = "man_made=charge_point ";

  private static String tags(String pairs) {
    return Stream.of(pairs.strip().split(" ", -1))
        .map(pair -> "<tag k='" + pair.replace("=", "' v='") + "'/>")
        .collect(Collectors.joining());
  }

  private static String node(int id, double lat, String pairs) {
    return "<node id='" + id + "' lat='" + lat + "' lon='6.1'>" + tags(pairs) + "</node>";
  }

  private List<Site> stations(String... elements) {
    return sites("<osm version='0.6'>" + String.join("", elements) + "</osm>").value();
  }

  @ParameterizedTest
  @CsvSource({
    "bus=designated socket:type2_combo=2,false",
    "hgv=yes,false",
    "boat=yes,false",
    "socket:mcs=2,false",
    "access=private,false",
    "operational_status=broken,false",
    "construction=yes,false",
    "hgv=yes motorcar=yes,true",
    "bicycle=yes socket:type2=2,true",
    "access=customers,true"
  })
  void onlyWorkingStationsForCarsCount(String pairs, boolean counts) {
    assertThat(stations(node(1, 49.6, STATION + pairs), node(2, 49.7, STATION)))
        .hasSize(counts ? 2 : 1);
  }

  @Test
  void aPowerTagHidesNoOutput() {
    List<Site> sites =
        stations(
            node(
                1,
                49.6,
                STATION + "power=outlet socket:type2=1 socket:type2:output=11kW socket:chademo=1"),
            node(2, 49.7, STATION + "charging_station:output=150kW"),
            node(3, 49.8, STATION + "power=50kW"));

    assertThat(sites).extracting(Site::highestKw).containsExactly(50.0, 150.0, 50.0);
    assertThat(sites.get(0).plugs()).contains(PlugGroup.of(1, 11));
  }

  @Test
  void nacsIsDcUnlessItIsKnownToBeSlow() {
    assertThat(
            stations(
                node(1, 49.6, STATION + "socket:nacs=8"),
                node(2, 49.7, STATION + "socket:nacs=2 socket:nacs:output=11kW")))
        .flatExtracting(Site::plugs)
        .containsExactly(new PlugGroup(8, 50, true), new PlugGroup(2, 11, false));
  }

  @Test
  void chargePointsCountOnceWithOrWithoutTheirStation() {
    List<Site> sites =
        stations(
            node(1, 49.6, STATION + "socket:type2=4"),
            node(2, 49.6001, POINT + "socket:type2=2"),
            node(3, 49.7, STATION + "name=Hub"),
            node(4, 49.7001, POINT + "socket:type2=2"),
            node(5, 49.7002, POINT + "socket:type2=1"),
            node(6, 49.8, POINT + "capacity=2"),
            node(7, 49.9, POINT + "capacity=2"),
            node(8, 49.902, STATION + "capacity=2"),
            "<relation id='9'><member type='node' ref='7' role=''/><member type='node' ref='8' role=''/>"
                + tags(STATION + "type=site")
                + "</relation>");

    assertThat(sites)
        .extracting(Site::id, Site::plugCount)
        .containsExactly(
            tuple("node/1", 4), tuple("node/3", 3), tuple("node/6", 2), tuple("relation/9", 4));
  }
}
