package org.chargeplan.desktop.playback;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chargeplan.desktop.map.Viewport;
import org.chargeplan.platform.Sorted;
import org.chargeplan.simulation.DayLog;
import org.chargeplan.simulation.DayLog.Ride;
import org.chargeplan.simulation.Simulator;
import org.chargeplan.simulation.fleet.Battery;
import org.chargeplan.simulation.sites.ChargerGroup;
import org.chargeplan.simulation.sites.Plug;
import org.chargeplan.study.day.FleetSeries;
import org.chargeplan.study.day.PowerDraw;

/** A recorded day, indexed so that any moment of it is found at once. Slow to build. */
final class DayTimeline {
  /** About one bin for every two pixels of the timeline. */
  private static final int TIMELINE_BINS = 360;

  /** Long enough to be noticed at the usual speed. */
  private static final double REJECTION_SHOWN_S = 600;

  private static final int USUAL_ROWS = 6;

  private final Simulator simulator;
  private final DayLog log;
  private final FleetSeries series;
  private final List<Track> tracks;
  private final Map<String, List<Plug>> plugsBySite = new HashMap<>();
  private final List<PowerDraw> draws;
  private final double[] requestsS;
  private final double longestShownS;
  private final double spacingKm;

  DayTimeline(Simulator simulator, DayLog log) {
    this.simulator = simulator;
    this.log = log;
    series = FleetSeries.of(log, TIMELINE_BINS);
    tracks = log.acts().stream().map(acts -> new Track(acts, battery())).toList();
    draws = PowerDraw.bySite(log, battery());
    for (ChargerGroup bank : log.banks()) {
      List<Plug> plugs = plugsBySite.computeIfAbsent(bank.id(), id -> new ArrayList<>());
      IntStream.range(0, bank.plugs()).forEach(offset -> plugs.add(new Plug(bank, offset)));
    }
    spacingKm = Detail.spacingKm(log.rides(), tracks.size());
    requestsS = log.rides().stream().mapToDouble(ride -> ride.trip().timeS()).toArray();
    longestShownS =
        log.rides().stream()
            .mapToDouble(ride -> shownUntilS(ride) - ride.trip().timeS())
            .max()
            .orElse(0);
  }

  Simulator simulator() {
    return simulator;
  }

  DayLog log() {
    return log;
  }

  Battery battery() {
    return simulator.rules().battery();
  }

  FleetSeries series() {
    return series;
  }

  Detail detailAt(Viewport view) {
    return Detail.forSpacing(spacingKm * view.pxPerKm());
  }

  Track track(int vehicle) {
    return tracks.get(vehicle);
  }

  /** Existing and new ones, fastest first; none if the site has no charger that can be used. */
  List<Plug> plugsAt(String siteId) {
    return plugsBySite.getOrDefault(siteId, List.of());
  }

  /** The plugs worth a row in a schedule: those that the fleet uses, and a few of the others. */
  List<Plug> plugsToChart(String siteId) {
    Set<Plug> shown =
        chargesAt(siteId).stream()
            .map(DayLog.Charge::plug)
            .collect(Collectors.toCollection(HashSet::new));
    for (Plug plug : plugsAt(siteId)) {
      if (shown.size() < USUAL_ROWS) {
        shown.add(plug);
      }
    }
    return plugsAt(siteId).stream().filter(shown::contains).toList();
  }

  /** In order of plugging in. */
  List<DayLog.Charge> chargesAt(String siteId) {
    return log.charges().stream()
        .filter(charge -> charge.plug().bank().id().equals(siteId))
        .toList();
  }

  Optional<PowerDraw> drawAt(String siteId) {
    return draws.stream().filter(draw -> draw.siteId().equals(siteId)).findFirst();
  }

  /** The nearest time within the day. */
  double clamp(double timeS) {
    return Math.max(series.startS(), Math.min(series.endS(), timeS));
  }

  Moment at(double timeS) {
    Map<Boolean, List<Ride>> byServed =
        log
            .rides()
            .subList(
                Sorted.countUpTo(requestsS, timeS - longestShownS - 1),
                Sorted.countUpTo(requestsS, timeS))
            .stream()
            .filter(ride -> timeS < shownUntilS(ride))
            .collect(Collectors.groupingBy(Ride::served));
    return new Moment(
        this,
        timeS,
        tracks.stream()
            .filter(track -> !track.acts().isEmpty())
            .map(track -> track.at(timeS))
            .toList(),
        byServed.getOrDefault(true, List.of()),
        byServed.getOrDefault(false, List.of()));
  }

  private static double shownUntilS(Ride ride) {
    return ride.served() ? ride.pickupS() : ride.trip().timeS() + REJECTION_SHOWN_S;
  }
}
