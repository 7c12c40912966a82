package org.chargeplan.desktop.basemap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.chargeplan.desktop.WindowJourney;
import org.chargeplan.desktop.map.MapView;
import org.chargeplan.desktop.map.Viewport;
import org.chargeplan.scenario.LatLon;
import org.junit.jupiter.api.Test;

class AreaPickerTest extends WindowJourney {
  private static final LatLon MIDDLE = new LatLon(48, 8);

  /** A square, so many degrees from its middle to each side. */
  private record Square(String name, double reach) {
    List<List<LatLon>> outlines() {
      return List.of(
          Stream.of(45, 135, 225, 315, 45)
              .map(Math::toRadians)
              .map(
                  turn ->
                      new LatLon(
                          MIDDLE.lat() + reach * Math.signum(Math.cos(turn)),
                          MIDDLE.lon() + reach * Math.signum(Math.sin(turn))))
              .toList());
    }
  }

  @Test
  void eachClickTakesASmallerPart() {
    var country = new Square("Country", 5);
    var province = new Square("Province", 0.4);
    AreaPicker<Square> picker =
        onUi(
            () -> {
              var made =
                  new AreaPicker<Square>(bench, new BaseMap(bench), Square::name, Square::outlines);
              made.setAreas(List.of(province, country));
              bench.shell().showPage("Areas", made);
              return made;
            });
    var map = (MapView) find("#area-map");

    clickOn(onUi(() -> map.localToScreen(map.viewport().at(MIDDLE))));
    assertThat(onUi(() -> picker.chosenProperty().get())).contains(country);

    clickOn(onUi(() -> map.localToScreen(map.viewport().at(MIDDLE.moved(10, 10)))));
    assertThat(onUi(() -> picker.chosenProperty().get())).contains(province);

    interact(() -> picker.radiusKmProperty().set(5));
    Viewport before = onUi(map::viewport);
    LatLon outside = MIDDLE.moved(45, 0);
    clickOn(onUi(() -> map.localToScreen(before.at(outside))));
    assertThat(onUi(() -> picker.chosenProperty().get())).contains(country);
    assertThat(onUi(() -> picker.pointProperty().get()).orElseThrow().kmTo(outside)).isLessThan(1);
    assertThat(onUi(map::viewport)).isEqualTo(before);
  }
}
