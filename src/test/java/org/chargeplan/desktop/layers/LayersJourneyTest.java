package org.chargeplan.desktop.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chargeplan.testing.Line.line;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import org.chargeplan.desktop.WindowJourney;
import org.chargeplan.desktop.map.Hit;
import org.chargeplan.desktop.map.Viewport;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.sites.PlugGroup;
import org.chargeplan.scenario.sites.Site;
import org.chargeplan.simulation.DayLog;
import org.chargeplan.testing.Line;
import org.chargeplan.testing.RoadMap;
import org.junit.jupiter.api.Test;

class LayersJourneyTest extends WindowJourney {
  @Test
  void aSiteOffTheRoadsSaysSoAndTakesNoCharger() throws IOException {
    Path roads =
        new RoadMap()
            .road(RoadMap.KM_A_MINUTE, RoadMap.at(0, 0), RoadMap.at(8, 0), RoadMap.at(8, 8))
            .writeTo(folder.resolve("roads.osm"));
    var lost = new Site("lost", "Lost", RoadMap.at(3, 5), List.of(PlugGroup.of(2, 22)));
    open(
        RoadMap.scenario(
                roads,
                List.of(lost),
                List.of(new Depot("d", "", RoadMap.at(0, 0), OptionalInt.of(1))),
                RoadMap.trips(List.of(RoadMap.at(0, 0), RoadMap.at(8, 8))))
            .with(Keys.VALIDATION_DAYS, 2));

    clickOn(onMap(lost.position()));

    assertThat(textOf("#site-details")).contains("Off the road network");
    assertThat(find("#add-charger").isDisabled()).isTrue();
    assertThat(textOf(".legend")).contains("Off the roads");
  }

  @Test
  void aCellGivesTheMeanOfItsWaits() {
    var rides = new SimpleObjectProperty<List<DayLog.Ride>>(List.of());
    WaitLayer layer = onUi(() -> new WaitLayer(bench.map(), rides));
    var view = new Viewport(Viewport.world(Line.at(6)), 10, 600, 400);
    // Each time, the vehicle comes the 6 km from its depot; a group of 99 is turned down.
    Line day = line().vehicle(0).group(5, 6, 7, 99);
    IntStream.range(0, 5).forEach(hour -> day.trip(60 * hour + 10, 6, 7));

    interact(() -> rides.set(day.run().rides()));

    assertThat(layer.hit(view, view.middle()).orElseThrow())
        .extracting(Hit::title, Hit::lines)
        .containsExactly("Mean wait 6.0 min", List.of("Of 5 pickups; the longest 6 min"));
    assertThat(layer.hit(view, view.at(Line.at(20)))).isEmpty();
  }
}
