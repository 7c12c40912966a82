package org.chargeplan.desktop.basemap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.chargeplan.files.Scenarios;
import org.chargeplan.scenario.DataKind;
import org.chargeplan.scenario.Inputs;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.testing.RoadMap;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

class StudyExtentTest {
  private static final LatLon MIDTOWN = new LatLon(40.75, -73.98);
  private static final Scenario SAMPLE = Scenarios.sample();

  @Test
  void theSampleIsShownWithAllItsSites() {
    List<LatLon> corners = StudyExtent.of(SAMPLE, List.of(), Set.of());

    assertThat(SAMPLE.sites()).allMatch(site -> holds(corners, site.position()));
  }

  @Test
  void anotherCitysTripsLeaveTheOldSitesAndAStrayTripOutOfView() {
    var trips = new ArrayList<LatLon>();
    IntStream.range(0, 400).forEach(step -> trips.add(MIDTOWN.moved(step / 100.0, step / 50.0)));
    trips.add(MIDTOWN.moved(300, 0));
    trips.add(MIDTOWN);
    Scenario moved =
        SAMPLE.withInputs(Inputs.of(SAMPLE.sites(), SAMPLE.depots(), RoadMap.trips(trips)));

    List<LatLon> corners = StudyExtent.of(moved, List.of(), Set.of(DataKind.TRIPS));

    assertThat(holds(corners, MIDTOWN.moved(2, 4))).isTrue();
    assertThat(corners.get(0).kmTo(corners.get(1))).isLessThan(10);
  }

  @Test
  void whatWasJustImportedIsShownThoughTheDemandLiesElsewhere() {
    List<LatLon> roads = List.of(MIDTOWN, MIDTOWN.moved(5, 5));

    assertThat(StudyExtent.of(SAMPLE, roads, Set.of(DataKind.ROADS))).isEqualTo(roads);
  }

  @Test
  void aCitysRoadsNarrowTheViewAndAContinentsDoNotWidenIt() {
    List<LatLon> city = List.of(new LatLon(49.57, 6.07), new LatLon(49.65, 6.2));
    List<LatLon> continent = List.of(new LatLon(36, -10), new LatLon(70, 30));

    assertThat(StudyExtent.of(SAMPLE, city, Set.of(DataKind.ROADS))).isEqualTo(city);
    assertThat(StudyExtent.of(SAMPLE, continent, Set.of(DataKind.ROADS)))
        .isEqualTo(StudyExtent.of(SAMPLE, List.of(), Set.of()));
  }

  private static boolean holds(List<LatLon> corners, LatLon at) {
    return new Envelope(
            corners.get(0).lon(), corners.get(1).lon(), corners.get(0).lat(), corners.get(1).lat())
        .contains(at.lon(), at.lat());
  }
}
