package org.chargeplan.desktop.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.input.KeyCode;
import javafx.stage.PopupWindow;
import org.chargeplan.desktop.SmallSample;
import org.chargeplan.desktop.WindowJourney;
import org.chargeplan.files.ScenarioFile;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.scenario.sites.Placement;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ImportJourneyTest extends WindowJourney {
  @BeforeEach
  void openTheSample() {
    open(SmallSample.scenario());
  }

  @Test
  void aColumnThatWasNotRecognisedIsPointedOutAndTheFileCanBeRemovedAgain() throws IOException {
    click("#step-data");
    assertThat(textOf("#data-chargers")).contains("generated", "814 plugs on 302 sites");
    chosenFiles.add(
        file(
            "bornes.csv",
            "id;oben;lon;plugs;power_kw",
            "a;49,61;6,13;2;22",
            "b;49,50;5,98;1;50",
            "c;0;0;1;22"));

    click("#choose-chargers");
    settle();
    assertThat(find("#import").isDisabled()).isTrue();
    choose("#role-1", "Latitude");
    assertThat(textOf("#import-outcome")).contains("3 plugs on 2 sites", "row 4");
    assertThat(scenario().inputs().generatedSites()).isTrue();
    click("#import");

    assertThat(scenario().sites())
        .extracting(site -> site.position().lat())
        .containsExactly(49.61, 49.50);
    assertThat(textOf("#data-chargers"))
        .contains("bornes.csv", "1 row left out")
        .doesNotContain("generated");

    click("#remove-chargers");
    settle();
    assertThat(scenario().sites()).hasSize(302);
  }

  @Test
  void droppedFilesAreRecognisedAndTheirAmbiguitiesAskedAbout() throws IOException {
    String ends = ",49.61,6.13,49.50,5.98";
    drop(
        file(
            "rides.csv",
            "time,origin_lat,origin_lon,destination_lat,destination_lon",
            "03/04/2024 08:00" + ends,
            "04/03/2024 09:00" + ends,
            "05/04/2024 09:00" + ends),
        file("garages.csv", "id,x,y,vehicles", "north,77000,75000,3"));

    assertThat(textOf("#import-outcome")).contains("Order of dates").doesNotContain("--");
    choose("#option-date-order", "month first");
    click("#import");
    settle();
    assertThat(textOf("#import-outcome")).contains("EPSG code");
    enter("#option-epsg", "2169");
    settle();
    click("#import");

    assertThat(((TripSource.Recorded) scenario().inputs().trips()).days())
        .extracting(TripSource.RecordedDay::date)
        .containsExactly("2024-03-04", "2024-04-03", "2024-05-04");
    assertThat(scenario().depots().get(0).position().kmTo(new LatLon(49.61, 6.13))).isLessThan(1);
  }

  @Test
  void swappedCoordinatesAreSettledInThePreviewAndALayoutBecomesThePlan() throws IOException {
    drop(file("plan.csv", "site,lat,lon,chargers", "gare,6.13,49.60,4"));

    choose("#import-kind", "Layout of new chargers");
    assertThat(textOf("#import-outcome")).contains("seem to be swapped");
    choose("#option-coordinates", "swapped");
    click("#import");

    assertThat(scenario().layout().placements())
        .containsExactly(new Placement("gare", "", new LatLon(49.60, 6.13), 4, 50));
  }

  @Test
  void enterImportsAFileThatWasUnderstood() throws IOException {
    drop(file("depots.csv", "id,lat,lon,vehicles", "a,49.6,6.1,3"));
    find("#import");

    push(KeyCode.ENTER);

    assertThat(scenario().depots()).hasSize(1);
  }

  @Test
  void aCancelledImportAndAWrongRoadFileChangeNothing() throws IOException {
    Scenario before = scenario();

    drop(file("depots.csv", "id,lat,lon,vehicles", "a,49.6,6.1,3"));
    click("Cancel");
    click("#step-data");
    chosenFiles.add(file("roads.osm", "<html>Not found</html>"));
    click("#choose-roads");
    settle();

    assertThat(textOf("#notice")).contains("Reading the roads failed", "roads.osm");
    assertThat(scenario()).isSameAs(before);
  }

  @Test
  void anotherCityLeavesTheSamplesPlanAndNameBehindUntilItIsUndone() throws IOException {
    Scenario before =
        SmallSample.scenario().withLayout(Layout.NONE.plus(SmallSample.loneSite(), 1, 50));
    open(before);

    drop(
        file(
            "rides.csv",
            "time,origin_lat,origin_lon,destination_lat,destination_lon",
            "08:00,40.75,-73.99,40.78,-73.96",
            "09:00,40.72,-74.0,40.76,-73.97"));
    assertThat(textOf("#import-outcome")).contains("another area");
    click("#import");

    assertThat(scenario().layout()).isEqualTo(Layout.NONE);
    assertThat(scenario().name()).isEqualTo(ScenarioFile.UNTITLED);
    assertThat(scenario().sites()).isEmpty();
    assertThat(scenario().depots()).singleElement().matches(depot -> depot.position().lon() < -70);
    click("#undo");
    assertThat(scenario()).isEqualTo(before);
  }

  /** Picks from a list's pop-up, where the same words may also stand elsewhere in the dialog. */
  private void choose(String list, String words) {
    click(list);
    clickOn(
        (Node node) ->
            node instanceof ListCell<?> cell
                && words.equals(cell.getText())
                && cell.getScene().getWindow() instanceof PopupWindow
                && cell.isVisible());
    settle();
  }

  private void drop(Path... files) {
    interact(() -> bench.shell().drop(List.of(files)));
    settle();
  }

  private Path file(String name, String... lines) throws IOException {
    return Files.write(folder.resolve(name), List.of(lines));
  }
}
