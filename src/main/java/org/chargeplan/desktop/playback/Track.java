package org.chargeplan.desktop.playback;

import java.util.List;
import org.chargeplan.platform.Sorted;
import org.chargeplan.simulation.DayLog.Act;
import org.chargeplan.simulation.fleet.FleetVehicle;
import org.chargeplan.study.day.FleetState;

/** One vehicle's day, asked about by the second. */
final class Track {
  private final List<Act> acts;
  private final FleetVehicle vehicle;
  private final double[] startsS;

  Track(List<Act> acts, FleetVehicle vehicle) {
    this.acts = acts;
    this.vehicle = vehicle;
    startsS = acts.stream().mapToDouble(Act::startS).toArray();
  }

  List<Act> acts() {
    return acts;
  }

  FleetVehicle vehicle() {
    return vehicle;
  }

  /** The state of charge below which it is sent to charge. */
  double thresholdSoc() {
    return vehicle.battery().thresholdKwh() / vehicle.battery().capacityKwh();
  }

  Moment.Vehicle at(double timeS) {
    int index = Math.max(0, Sorted.countUpTo(startsS, timeS) - 1);
    Act act = acts.get(index);
    boolean over = timeS >= act.endS();
    FleetState state = over ? FleetState.after(act) : FleetState.during(act);
    boolean resting =
        (state == FleetState.FREE || state == FleetState.OFF_DUTY)
            && (over || act.from().equals(act.to()));
    return new Moment.Vehicle(
        act,
        acts.subList(index + 1, acts.size()),
        state,
        over ? 1 : Math.max(0, timeS - act.startS()) / (act.endS() - act.startS()),
        act.kwhAt(timeS) / vehicle.battery().capacityKwh(),
        over ? 0 : act.onboard(),
        resting && act.to().equals(vehicle.depot()));
  }
}
