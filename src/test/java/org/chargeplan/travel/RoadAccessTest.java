package org.chargeplan.travel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.chargeplan.testing.RoadMap.KM_A_MINUTE;
import static org.chargeplan.testing.RoadMap.at;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.testing.RoadMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoadAccessTest extends RoadFixture {
  private static final String DESTINATION = KM_A_MINUTE + " access=destination";

  /** A kilometre with the tags, and seven round about. */
  private static RoadMap shortCut(String tags) {
    return new RoadMap()
        .road(tags, at(0, 0), at(0.5, 0), at(1, 0))
        .road(KM_A_MINUTE, at(0, 0), at(0, 3), at(1, 3), at(1, 0));
  }

  private double km(RoadMap map, boolean taxi, LatLon from, LatLon to) throws IOException {
    Travel travel = travel(library(), scenario(map, NO_TRIPS).with(Keys.TAXI_ACCESS, taxi));
    return travel.km(travel.place(from), travel.place(to));
  }

  @ParameterizedTest
  @CsvSource({
    "highway=primary access=destination, 7, 7",
    "highway=primary motor_vehicle=destination, 7, 7",
    "highway=primary access=destination motorcar=yes, 1, 1",
    "highway=primary motor_vehicle=destination taxi=yes, 7, 1",
    "highway=primary access=no psv=yes, 7, 1",
    "highway=primary access=no psv=yes taxi=no, 7, 7",
    "highway=primary access=no bus=yes, 7, 7",
    "highway=busway taxi=designated, 7, 1",
    "highway=primary oneway=-1 oneway:psv=no, 7, 1"
  })
  void aShortCutIsTakenOnlyByThoseWhoMay(String tags, double carKm, double taxiKm)
      throws IOException {
    assertThat(km(shortCut(tags), false, at(0, 0), at(1, 0))).isCloseTo(carKm, within(0.01));
    assertThat(km(shortCut(tags), true, at(0, 0), at(1, 0))).isCloseTo(taxiKm, within(0.01));
  }

  @Test
  void aBollardSinksForATaxi() throws IOException {
    RoadMap map = shortCut(KM_A_MINUTE).point("barrier=bollard psv=yes", at(0.5, 0));

    assertThat(km(map, false, at(0, 0), at(1, 0))).isCloseTo(7, within(0.01));
    assertThat(km(map, true, at(0, 0), at(1, 0))).isCloseTo(1, within(0.01));
  }

  @Test
  void aHouseInADestinationStreetIsReachedAndLeftByItsNearerEnd() throws IOException {
    for (String tags : List.of(DESTINATION, DESTINATION + " oneway=yes")) {
      assertThat(km(shortCut(tags), false, at(0, 0), at(0.3, 0))).isCloseTo(0.3, within(0.06));
      assertThat(km(shortCut(tags), false, at(0.3, 0), at(0, 0))).isCloseTo(0.3, within(0.06));
      assertThat(km(shortCut(tags), false, at(1, 0), at(0.7, 0))).isCloseTo(0.3, within(0.06));
    }
  }

  @Test
  void aVillageBetweenTwoDestinationStreetsStaysWholeAndIsNoShortCut() throws IOException {
    RoadMap map =
        new RoadMap()
            .road(KM_A_MINUTE, at(0, 0), at(0, 3), at(1, 3), at(1, 0))
            .road(DESTINATION, at(0, 0), at(0.1, 0))
            .road(KM_A_MINUTE, at(0.1, 0), at(0.8, 0))
            .road(DESTINATION, at(0.8, 0), at(1, 0));

    assertThat(km(map, false, at(0, 0), at(1, 0))).isCloseTo(7, within(0.01));
    assertThat(km(map, false, at(0.1, 0), at(0.8, 0))).isCloseTo(0.7, within(0.01));
  }

  @Test
  void aFileOfNothingButDestinationStreetsCanBeDriven() throws IOException {
    RoadMap map = new RoadMap().road(DESTINATION, at(0, 0), at(1, 0));

    assertThat(km(map, false, at(0, 0), at(1, 0))).isCloseTo(1, within(0.01));
  }

  @Test
  void withAnyMixOfRulesEveryPlaceIsReachedAndNoThirdPlaceIsAShortCut() throws IOException {
    for (int seed = 0; seed < 6; seed++) {
      var random = new Random(seed);
      String xml =
          Pattern.compile("</way>|(?<=lon='[\\d.]{9}')/>")
              .matcher(RoadMap.town(7, 0.1, seed).xml())
              .replaceAll(
                  end ->
                      random.nextInt(4) > 0
                          ? end.group()
                          : end.group().equals("/>")
                              ? "><tag k='highway' v='traffic_signals'/></node>"
                              : "<tag k='access' v='destination'/></way>");
      Scenario scenario =
          RoadMap.scenario(Files.writeString(folder.resolve("mix.osm"), xml), NO_TRIPS);
      Travel travel = travel(library(), scenario);
      List<Place> places = scattered(40, 0.65, seed).stream().map(travel::place).toList();
      double mostGainedMin = 0;
      for (Place from : places) {
        for (Place to : places) {
          assertThat(travel.km(from, to)).isGreaterThanOrEqualTo(from.chordKm(to)).isLessThan(6);
          for (Place via : places) {
            double viaMin = travel.minutes(from, via) + travel.minutes(via, to);
            mostGainedMin = Math.max(mostGainedMin, travel.minutes(from, to) - viaMin);
          }
        }
      }
      assertThat(xml).contains("traffic_signals", "destination");
      assertThat(mostGainedMin).isLessThan(1e-9);
    }
  }
}
