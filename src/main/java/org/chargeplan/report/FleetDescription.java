package org.chargeplan.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.chargeplan.report.document.Cell;
import org.chargeplan.report.document.ReportTable;
import org.chargeplan.scenario.fleet.Fleet;
import org.chargeplan.scenario.fleet.Shift;
import org.chargeplan.scenario.fleet.VehicleSpec;

/** The types of vehicle in a fleet, and their shifts. */
public final class FleetDescription {
  private FleetDescription() {}

  private record Kind(VehicleSpec.Model model, String hours) {}

  /** Such as "60 vehicles of 2 types at 3 depots, in 2 shifts". */
  public static String summary(Fleet fleet) {
    long shifts =
        fleet.specs().stream()
            .flatMap(spec -> spec.shifts().stream())
            .map(Shift::span)
            .distinct()
            .count();
    long types = fleet.specs().stream().map(VehicleSpec::model).distinct().count();
    return Formats.count(fleet.size(), "vehicle")
        + (types > 1 ? " of " + types + " types" : "")
        + " at "
        + Formats.count(fleet.vehicles().stream().filter(count -> count > 0).count(), "depot")
        + (shifts == 0 ? ", on duty all day" : ", in " + Formats.count(shifts, "shift"));
  }

  /**
   * A row for the vehicles of one type that work the same hours, whatever their depots and breaks.
   */
  static ReportTable table(Fleet fleet) {
    Map<Kind, List<VehicleSpec>> kinds =
        fleet.specs().stream()
            .collect(
                Collectors.groupingBy(
                    spec -> new Kind(spec.model(), hours(spec)),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return ReportTable.of("The fleet", List.copyOf(kinds.values()))
        .number("Vehicles", 0, List::size)
        .number("Seats", 0, like -> like.get(0).seats())
        .column("Battery (kWh)", like -> Cell.brief(like.get(0).batteryKwh()))
        .column("Use (kWh/km)", like -> Cell.brief(like.get(0).kwhPerKm()))
        .column("AC (kW)", like -> Cell.brief(like.get(0).maxAcKw()))
        .column("DC (kW)", like -> Cell.brief(like.get(0).maxDcKw()))
        .text("On duty", like -> hours(like.get(0)))
        .build();
  }

  private static String hours(VehicleSpec spec) {
    return spec.shifts().isEmpty()
        ? "All service hours"
        : spec.shifts().stream()
            .map(shift -> shift.span().text())
            .collect(Collectors.joining(", "));
  }
}
