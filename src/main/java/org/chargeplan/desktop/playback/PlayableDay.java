package org.chargeplan.desktop.playback;

import java.util.List;
import java.util.stream.Stream;
import org.chargeplan.demand.Day;
import org.chargeplan.demand.ServiceCalendar;
import org.chargeplan.demand.ServiceDate;
import org.chargeplan.scenario.demand.TripSource;
import org.chargeplan.simulation.Simulator;

/** A day that can be chosen, under the name that the planner knows it by. */
record PlayableDay(Day day, String name) {
  /** The dates of a trips file, and the days that the figures are measured on. */
  static List<PlayableDay> of(Simulator simulator) {
    List<Day> measured = simulator.validationDays();
    if (!(simulator.scenario().inputs().trips() instanceof TripSource.Recorded recorded)) {
      // Generated days are the same for every use but the search.
      return Day.Use.PLAIN.first(measured.size()).stream()
          .map(day -> new PlayableDay(day, "Day " + day.number()))
          .toList();
    }
    List<ServiceDate> all = ServiceCalendar.of(recorded, simulator.scenario().settings()).all();
    Stream<PlayableDay> dates =
        Day.Use.PLAIN.first(all.size()).stream()
            .map(
                day -> {
                  String date = all.get(day.number() - 1).label();
                  return new PlayableDay(day, date.isEmpty() ? "The file's day" : date);
                });
    return Stream.concat(
            dates,
            measured.stream().map(day -> new PlayableDay(day, "Validation day " + day.number())))
        .toList();
  }
}
