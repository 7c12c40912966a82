package org.chargeplan.desktop.playback;

import java.util.List;
import org.chargeplan.platform.Sorted;
import org.chargeplan.simulation.DayLog.Act;
import org.chargeplan.simulation.fleet.Activity;
import org.chargeplan.simulation.fleet.Battery;
import org.chargeplan.study.day.FleetState;

/** One vehicle's day, asked about by the second. */
final class Track {
  private final List<Act> acts;
  private final Battery battery;
  private final double[] startsS;

  Track(List<Act> acts, Battery battery) {
    this.acts = acts;
    this.battery = battery;
    startsS = acts.stream().mapToDouble(Act::startS).toArray();
  }

  List<Act> acts() {
    return acts;
  }

  /** The position among the acts of the one under way, or of the last when all are over. */
  int indexAt(double timeS) {
    return Math.max(0, Sorted.countUpTo(startsS, timeS) - 1);
  }

  /** The battery's level: it falls with the distance, and rises along the charging curve. */
  double kwhAt(double timeS) {
    Act act = acts.get(indexAt(timeS));
    if (act.activity() == Activity.CHARGE && act.plug() != null && timeS < act.endS()) {
      return battery.kwhAfter(
          act.kwhStart(), (timeS - act.startS()) / 60, act.plug().bank().powerKw());
    }
    return act.kwhStart() + share(act, timeS) * (act.kwhEnd() - act.kwhStart());
  }

  Moment.Vehicle at(double timeS) {
    int index = indexAt(timeS);
    Act act = acts.get(index);
    boolean over = timeS >= act.endS();
    FleetState state = over ? FleetState.after(act) : FleetState.during(act);
    boolean standing =
        over || (act.from().equals(act.to()) && act.plug() == null && act.request().isEmpty());
    return new Moment.Vehicle(
        act,
        acts.subList(index + 1, acts.size()),
        state,
        share(act, timeS),
        kwhAt(timeS) / battery.capacityKwh(),
        over ? 0 : act.onboard(),
        standing && state != FleetState.STRANDED && act.to().equals(acts.get(0).from()));
  }

  private static double share(Act act, double timeS) {
    return timeS >= act.endS()
        ? 1
        : Math.max(0, timeS - act.startS()) / (act.endS() - act.startS());
  }
}
