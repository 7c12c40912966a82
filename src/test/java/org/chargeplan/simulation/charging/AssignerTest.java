package org.chargeplan.simulation.charging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chargeplan.demand.Day;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Seeds;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Policy;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.scenario.settings.Solver;
import org.chargeplan.simulation.Figures;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.simulation.fleet.Vehicle;
import org.chargeplan.simulation.kernel.Agenda;
import org.chargeplan.simulation.sites.ChargerNetwork;
import org.chargeplan.simulation.sites.ChargingSites;
import org.chargeplan.simulation.sites.PublicPlugs;
import org.chargeplan.simulation.sites.RangeCheck;
import org.chargeplan.simulation.sites.Tariff;
import org.chargeplan.testing.RandomScenarios;
import org.junit.jupiter.api.Test;

class AssignerTest {
  private static final List<Assigner> SOLVERS = List.of(new FastAssigner(), new MilpAssigner());

  @Test
  void moreVehiclesAssignedBeatsALowerCost() {
    var options = List.of(List.of(option(0, 1), option(1, 500)), List.of(option(0, 400)));

    assertThat(SOLVERS)
        .allSatisfy(solver -> assertThat(solver.assign(options)).containsExactly(1, 0));
  }

  @Test
  void withTooFewPlugsTheCheapestVehiclesGetThem() {
    var options = List.of(List.of(option(7, 30)), List.<Option>of(), List.of(option(7, 20)));

    assertThat(SOLVERS)
        .allSatisfy(solver -> assertThat(solver.assign(options)).containsExactly(-1, -1, 7));
  }

  @Test
  void theSolversAgreeOnRandomInstances() {
    for (long seed = 0; seed < 150; seed++) {
      Random random = Seeds.random(seed, 0);
      int plugs = random.nextInt(9);
      double reachable = random.nextDouble();
      List<List<Option>> options =
          Stream.generate(
                  () ->
                      IntStream.range(0, plugs)
                          .filter(plug -> random.nextDouble() < reachable + 0.2)
                          .mapToObj(plug -> anyOption(plug, random))
                          .toList())
              .limit(random.nextInt(9))
              .toList();

      List<Option> fast = chosen(new FastAssigner(), options);
      List<Option> milp = chosen(new MilpAssigner(), options);

      assertThat(fast)
          .as("seed %d", seed)
          .hasSameSizeAs(milp)
          .extracting(Option::plug)
          .doesNotHaveDuplicates();
      assertThat(costMin(fast)).as("seed %d", seed).isCloseTo(costMin(milp), within(1e-6));
    }
  }

  @Test
  void theShortlistsHoldTheOptimumOverAllPlugs() {
    for (long seed = 0; seed < 100; seed++) {
      Scenario scenario = RandomScenarios.scenario(seed).with(Keys.START_SOC, 0.199);
      Simulator simulator = Simulator.of(scenario, Progress.NONE);
      Rules rules = simulator.rules();
      var network = new ChargerNetwork(simulator.banks(scenario.layout()), rules.travel());
      Settings busy = scenario.settings().with("charging.public_occupancy", "0.5");
      var vehicle = new Vehicle(rules, 0, simulator.vehicles().get(0), 0, 0);
      var sites =
          new ChargingSites(
              network,
              PublicPlugs.of(busy),
              Tariff.of(busy),
              rules,
              List.of(vehicle),
              new Agenda());
      var state = new ChargingState(new RangeCheck(rules, network), sites, List.of(vehicle));
      double kwh = 0.199 * vehicle.battery().capacityKwh();
      boolean freeOnly = seed % 2 == 0;
      List<Need> needs =
          simulator.requests(Day.plain(1)).stream()
              .limit(4)
              .map(ride -> new Need(state, vehicle, ride.origin(), 600, kwh))
              .toList();
      IntFunction<List<Option>> best =
          most ->
              chosen(
                  new FastAssigner(),
                  needs.stream()
                      .map(need -> new Shortlist(need, freeOnly, 600).cheapest(most))
                      .toList());

      assertThat(costMin(best.apply(needs.size())))
          .as("seed %d", seed)
          .isCloseTo(costMin(best.apply(1000)), within(1e-6));
    }
  }

  @Test
  void aWholeDayIsTheSameWithEitherSolver() {
    for (long seed = 0; seed < 10; seed++) {
      Scenario scenario =
          RandomScenarios.scenario(seed).with(Keys.POLICY, Policy.OCP_A).with(Keys.START_SOC, 0.6);
      Function<Solver, Figures> day =
          solver ->
              Simulator.of(scenario.with(Keys.SOLVER, solver), Progress.NONE)
                  .run(scenario.layout(), Day.plain(1));

      assertThat(day.apply(Solver.MILP).idleMin())
          .as("seed %d", seed)
          .isCloseTo(day.apply(Solver.FAST).idleMin(), within(1e-6));
    }
  }

  private static Option option(int plug, double costMin) {
    return new Option(plug, 0, 0, costMin, 60, costMin);
  }

  /** Whole numbers, so that ties occur. */
  private static Option anyOption(int plug, Random random) {
    int kwh = 10 + random.nextInt(5);
    int minPerKwh = 1 + random.nextInt(3);
    return new Option(
        plug,
        random.nextInt(15),
        random.nextInt(25),
        kwh,
        60.0 / minPerKwh,
        kwh * minPerKwh + random.nextInt(3));
  }

  private static List<Option> chosen(Assigner solver, List<List<Option>> options) {
    int[] plugs = solver.assign(options);
    return IntStream.range(0, plugs.length)
        .boxed()
        .flatMap(
            vehicle ->
                options.get(vehicle).stream().filter(option -> option.plug() == plugs[vehicle]))
        .toList();
  }

  private static double costMin(List<Option> chosen) {
    return chosen.stream().mapToDouble(Option::costMin).sum();
  }
}
