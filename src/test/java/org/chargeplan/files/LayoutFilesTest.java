package org.chargeplan.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.scenario.sites.Placement;
import org.chargeplan.scenario.sites.Site;
import org.junit.jupiter.api.Test;

class LayoutFilesTest extends ReadingFixture {
  private static final Site FIRST = SAMPLE.sites().get(0);
  private final List<String> warnings = new ArrayList<>();

  private Layout layout(Object content) {
    return Scenarios.readLayout(source(content), SAMPLE, warnings::add);
  }

  @Test
  void aSiteIsFoundByItsIdOrByItsPositionAndGetsThePlansPower() {
    Layout expected = Layout.NONE.plus(FIRST, 2, 50);

    assertThat(layout("site,chargers\n" + FIRST.id() + ",2\n")).isEqualTo(expected);
    assertThat(
            layout(
                "lat,lon,chargers\n"
                    + FIRST.position().lat()
                    + ","
                    + FIRST.position().lon()
                    + ",2\n"))
        .isEqualTo(expected);
    assertThat(warnings).isEmpty();
  }

  @Test
  void everyFormatGivesTheSameLayoutWithNamesAsText() throws IOException {
    var expected = new Layout(List.of(new Placement("-x", "=1+1", new LatLon(49.6, 6.1), 3, 150)));
    String header = "site,lat,lon,chargers,power_kw,name\n";
    String kml =
        """
        <kml><Placemark><name>=1+1</name><ExtendedData><SchemaData><SimpleData name="site">-x</SimpleData>
        <SimpleData name="chargers">3</SimpleData><SimpleData name="power_kw">150</SimpleData></SchemaData></ExtendedData>
        <Point><coordinates>6.1,49.6</coordinates></Point></Placemark></kml>
        """;

    assertThat(layout(header + "'-x,49.6,6.1,3,150,'=1+1\n")).isEqualTo(expected);
    assertThat(layout(workbook(Map.of("Layout", header + "-x,49.6,6.1,3,150,=1+1\n"))))
        .isEqualTo(expected);
    assertThat(layout(kml)).isEqualTo(expected);
    assertThat(
            layout(
                MapFilesTest.geoJson(
                    "",
                    "'site':'-x','name':'=1+1','chargers':3,'power_kw':150",
                    "{'type':'Point','coordinates':[6.1,49.6]}")))
        .isEqualTo(expected);
  }

  @Test
  void aLayoutWithoutChargersIsNone() {
    assertThat(layout("site,lat,lon,chargers\n")).isEqualTo(Layout.NONE);
    assertThat(layout("{\"type\":\"FeatureCollection\",\"features\":[]}")).isEqualTo(Layout.NONE);
  }

  @Test
  void aBrokenLimitIsPointedOut() {
    assertThat(layout("site,chargers\n" + FIRST.id() + ",11\n").chargers()).isEqualTo(11);
    assertThat(warnings).singleElement().asString().contains("limit", FIRST.id());
  }

  @Test
  void anUnknownSiteOrSwappedPositionIsRefused() {
    assertThatThrownBy(() -> layout("site,chargers\nnowhere,1\n"))
        .hasMessageContaining("no candidate \"nowhere\"");
    assertThatThrownBy(() -> layout("site,lat,lon,chargers\nA,6.1,49.6,1\n"))
        .hasMessageContaining("layout:swapped");
  }
}
