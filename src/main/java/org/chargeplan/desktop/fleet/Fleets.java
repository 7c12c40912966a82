package org.chargeplan.desktop.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chargeplan.platform.InputException;
import org.chargeplan.report.Formats;
import org.chargeplan.scenario.Scenario;
import org.chargeplan.scenario.fleet.Depot;
import org.chargeplan.scenario.fleet.Fleet;
import org.chargeplan.scenario.fleet.FleetRow;
import org.chargeplan.scenario.fleet.Shift;
import org.chargeplan.scenario.fleet.VehicleSpec;
import org.chargeplan.scenario.settings.DailySpan;
import org.chargeplan.scenario.settings.Settings;

/** Questions about a scenario's fleet that the window may ask while the fleet is contradictory. */
public final class Fleets {
  private Fleets() {}

  /** Empty if the table contradicts itself, as it may after a change of the service hours. */
  public static Optional<Fleet> of(Scenario scenario) {
    try {
      return Optional.of(scenario).filter(each -> !each.depots().isEmpty()).map(Scenario::fleet);
    } catch (InputException contradiction) {
      return Optional.empty();
    }
  }

  /** The depot that a cell names, by the same rule as in the simulation. */
  public static Optional<Depot> depotNamed(String cell, List<Depot> depots) {
    try {
      Fleet one = Fleet.of(List.of(FleetRow.of("any", cell, 1)), depots, Settings.DEFAULTS);
      return Optional.of(depots.get(one.specs().get(0).depot()));
    } catch (InputException unknown) {
      return Optional.empty();
    }
  }

  /** Such as "60 vehicles of 2 types at 3 depots, in 2 shifts". */
  static String summary(Fleet fleet) {
    long types = fleet.specs().stream().map(VehicleSpec::model).distinct().count();
    long shifts =
        fleet.specs().stream()
            .flatMap(spec -> spec.shifts().stream())
            .map(Shift::span)
            .distinct()
            .count();
    return Formats.count(fleet.size(), "vehicle")
        + (types > 1 ? " of " + types + " types" : "")
        + " at "
        + Formats.count(fleet.vehicles().stream().filter(count -> count > 0).count(), "depot")
        + (shifts == 0 ? ", on duty all day" : ", in " + Formats.count(shifts, "shift"));
  }

  /** The parts of the service hours in which no vehicle is on duty. */
  static List<DailySpan> gaps(Fleet fleet, DailySpan service) {
    List<DailySpan> duties =
        fleet.specs().stream()
            .flatMap(
                spec ->
                    spec.shifts().isEmpty()
                        ? Stream.of(service)
                        : spec.shifts().stream().map(Shift::span))
            .distinct()
            .sorted(Comparator.comparingInt(DailySpan::startMin))
            .toList();
    var gaps = new ArrayList<DailySpan>();
    int coveredMin = service.startMin();
    for (DailySpan duty : duties) {
      gaps.add(new DailySpan(coveredMin, Math.min(duty.startMin(), service.endMin())));
      coveredMin = Math.max(coveredMin, duty.endMin());
    }
    gaps.add(new DailySpan(coveredMin, service.endMin()));
    return gaps.stream().filter(gap -> gap.minutes() > 0).toList();
  }
}
