package org.chargeplan.study;

import java.util.List;
import org.chargeplan.demand.Day;
import org.chargeplan.platform.Progress;
import org.chargeplan.platform.Workers;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.simulation.Figure;
import org.chargeplan.simulation.Figures;
import org.chargeplan.simulation.Simulator;

/** The CO2 of the electric fleet and of a petrol fleet that is sent the same requests. */
public record Emissions(Figures electric, Figures petrol, int days, Settings settings) {
  /** Kilometres hardly differ from day to day, so more days would only cost time. */
  private static final int MOST_DAYS = 10;

  private static final double GRAMS_A_TONNE = 1e6;

  /** Simulates the petrol fleet on the first of the days for which the electric one is given. */
  public static Emissions of(
      Simulator simulator,
      List<Day> days,
      List<Figures> electric,
      Workers workers,
      Progress progress) {
    List<Day> used = days.subList(0, Math.min(MOST_DAYS, days.size()));
    List<Figures> petrol =
        workers.map(used, simulator::runOnPetrol, "Simulating a petrol fleet", progress);
    return new Emissions(
        Figures.mean(electric.subList(0, used.size())),
        Figures.mean(petrol),
        used.size(),
        simulator.scenario().settings());
  }

  public double petrolTonnes() {
    return yearlyTonnes(petrol.get(Figure.FLEET_KM), settings.get(Keys.PETROL_G_PER_KM));
  }

  /** From all the energy used, since what is missing at closing time is charged overnight. */
  public double electricTonnes() {
    return yearlyTonnes(electric.get(Figure.USED_KWH), settings.get(Keys.GRID_G_PER_KWH));
  }

  /** The CO2 of a year, from the kilometres or kWh of an operating day. */
  double yearlyTonnes(double dailyAmount, double gramsEach) {
    return dailyAmount * gramsEach * settings.get(Keys.OPERATING_DAYS) / GRAMS_A_TONNE;
  }
}
