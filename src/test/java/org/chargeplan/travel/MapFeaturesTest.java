package org.chargeplan.travel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.chargeplan.testing.RoadMap.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.demand.Zone;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.sites.Candidate;
import org.chargeplan.testing.RoadMap;
import org.chargeplan.travel.region.RegionSurvey;
import org.junit.jupiter.api.Test;

class MapFeaturesTest extends RoadFixture {
  /** A town of 900 and, 10 km east, a village without a count; each has a kilometre of street. */
  private static RoadMap country() {
    return new RoadMap()
        .road("highway=primary name=Highway", at(0, 0), at(10, 0))
        .road("highway=residential name=Lane", at(0, 0), at(0, 0.5), at(0, 1))
        .road("highway=residential", at(10, 0), at(10, 0.5), at(10, 1))
        .road("highway=residential name=Unconnected", at(5, 5), at(5, 6))
        .point("place=village name=Easton", at(10, 0.4))
        .point("place=town name=Weston population=900", at(0.1, 0.5))
        .point("amenity=fuel", at(5, 0.02))
        .point("amenity=parking access=private", at(0.02, 0.2))
        .point("amenity=parking capacity=4", at(0.02, 0.3))
        .point("amenity=parking name=Remote", at(5, 5.5))
        .road("amenity=parking", square(0.01, 0.48, 0.05))
        .road("source=survey", at(2, 2), at(3, 2), at(3, 3))
        .road("source=survey", at(2, 2), at(2, 3), at(3, 3))
        .road("source=survey", square(2.4, 2.4, 0.2))
        .relation("type=multipolygon natural=water name=Lake", "outer", "outer", "inner")
        .road("source=survey", at(6, -1), at(6, 4))
        .relation("type=boundary boundary=administrative admin_level=2", "outer");
  }

  private static LatLon[] square(double east, double north, double side) {
    return new LatLon[] {
      at(east, north),
      at(east + side, north),
      at(east + side, north + side),
      at(east, north + side),
      at(east, north)
    };
  }

  private Path file() throws IOException {
    return country().writeTo(folder.resolve("country.osm"));
  }

  private RegionSurvey survey(Path file) {
    return library().survey(file, Settings.DEFAULTS, Progress.NONE);
  }

  @Test
  void linesComeInDrawingOrderFromEitherFormatAndFromTheCache() throws IOException {
    for (Path file :
        List.of(file(), Files.write(folder.resolve("country.pbf"), country().pbf()), file())) {
      MapFeatures map = library().features(file, Progress.NONE);

      assertThat(map.lines())
          .extracting(MapLine::kind, MapLine::name, MapLine::size)
          .containsExactly(
              tuple(MapLineKind.WATER, "Lake", 5),
              tuple(MapLineKind.ISLAND, "", 5),
              tuple(MapLineKind.BOUNDARY, "", 2),
              tuple(MapLineKind.STREET, "Lane", 3),
              tuple(MapLineKind.STREET, "", 3),
              tuple(MapLineKind.STREET, "Unconnected", 2),
              tuple(MapLineKind.PRIMARY, "Highway", 2));
      assertThat(map.places()).extracting(PlaceName::name).containsExactly("Weston", "Easton");
      assertThat(map.forecourts().get(0).spaces()).isCloseTo(100, within(1));
    }
  }

  @Test
  void candidatesArePublicRoomyReachableAndNamedByTheirStreet() throws IOException {
    assertThat(survey(file()).candidates())
        .extracting(Candidate::name)
        .containsExactly("Car park, Lane", "Fuel station, Highway");
  }

  @Test
  void zonesHoldTheResidentsAndTheDepotIsAmongThem() throws IOException {
    RegionPlaces region = survey(file()).places(file());

    assertThat(residents(region, "Weston")).isCloseTo(900, within(2.0));
    assertThat(residents(region, "Easton")).isCloseTo(150, within(2.0));
    assertThat(region.zones()).noneMatch(zone -> zone.position().kmTo(at(5, 5.5)) < 1);
    assertThat(region.depot().position().kmTo(at(0, 0.5))).isLessThan(0.6);
    assertThat(region.meanTripKm()).isBetween(2.0, 3.5);
  }

  @Test
  void aFileOfBareRoadsStillGivesAStudy() throws IOException {
    Path bare =
        new RoadMap()
            .road("highway=primary", at(0, 0), at(1, 0), at(2, 0))
            .writeTo(folder.resolve("bare.osm"));

    RegionPlaces region = survey(bare).places(bare);

    assertThat(region.zones()).hasSize(2);
    assertThat(region.candidates()).hasSize(2);
  }

  private static double residents(RegionPlaces region, String settlement) {
    return region.zones().stream()
        .filter(zone -> zone.name().startsWith(settlement))
        .mapToDouble(Zone::weight)
        .sum();
  }
}
