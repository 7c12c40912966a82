package org.chargeplan.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.chargeplan.sample.SampleChargers.FOLDER;
import static org.chargeplan.sample.SampleChargers.number;
import static org.chargeplan.sample.SampleChargers.position;
import static org.chargeplan.sample.SampleChargers.rows;
import static org.chargeplan.sample.SampleChargers.towns;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import org.chargeplan.demand.Day;
import org.chargeplan.files.ScenarioFile;
import org.chargeplan.platform.Progress;
import org.chargeplan.scenario.Sample;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.sites.Layout;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.testing.SharedData;
import org.junit.jupiter.api.Test;

class SampleTest {
  @Test
  void theChargersAreWhatTheGeneratorMakes() throws IOException {
    String generated = SampleChargers.csv(towns());
    Files.writeString(Path.of("target", "sample-chargers.csv"), generated);

    assertThat(Files.readString(FOLDER.resolve("chargers.csv"))).isEqualTo(generated);
  }

  @Test
  void theOperatorServesMostRequestsAndChargesBothByDayAndOvernight() {
    Scenario operator = ScenarioFile.sample(Sample.OPERATOR).load(Progress.NONE);

    Figures day =
        Simulator.of(operator, Progress.NONE).run(Layout.NONE, new Day(Day.Use.VALIDATION, 1));

    assertThat(day.get(Figure.SERVED)).isGreaterThan(900);
    assertThat(day.get(Figure.CHARGED_KWH)).isGreaterThan(500);
    assertThat(day.get(Figure.OVERNIGHT_KWH)).isGreaterThan(500);
  }

  @Test
  void theCountsAreTheStudys() throws IOException {
    var sites = rows(FOLDER.resolve("chargers.csv"));
    var depots = rows(FOLDER.resolve("depots.csv"));

    assertThat(sites).hasSize(302).allMatch(site -> site.getField("name").endsWith("(generated)"));
    assertThat(sites.stream().mapToDouble(site -> number(site, "plugs")).sum()).isEqualTo(814);
    assertThat(depots).hasSize(13);
    assertThat(depots.stream().mapToDouble(depot -> number(depot, "vehicles")).sum()).isEqualTo(50);
  }

  @Test
  void townsLieInTheCountryAndWeighTheRootOfTheirPopulation() throws IOException {
    assertThat(towns())
        .hasSize(100)
        .allSatisfy(
            town -> {
              assertThat(SampleChargers.isInTheCountry(town.position())).isTrue();
              assertThat(town.weight()).isCloseTo(Math.sqrt(town.population()), within(0.051));
            });
  }

  @Test
  void townsStandWhereOpenStreetMapHasThem() throws IOException {
    var places = rows(SharedData.file("places/luxembourg-places-2019.csv"));
    var errorsKm = new HashMap<String, Double>();
    for (var town : towns()) {
      places.stream()
          .filter(place -> place.getField("name").equals(town.name()))
          .forEach(
              place ->
                  errorsKm.merge(town.name(), position(place).kmTo(town.position()), Math::min));
    }

    assertThat(errorsKm).hasSizeGreaterThanOrEqualTo(80);
    assertThat(errorsKm.entrySet()).filteredOn(error -> error.getValue() > 1.5).isEmpty();
  }
}
