package org.chargeplan.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.chargeplan.demand.Day;
import org.chargeplan.scenario.demand.Trip;
import org.chargeplan.simulation.charging.Order;
import org.chargeplan.simulation.charging.Plugs;
import org.chargeplan.simulation.dispatch.Rejection;
import org.chargeplan.simulation.fleet.Activity;
import org.chargeplan.simulation.fleet.Leg;
import org.chargeplan.simulation.fleet.Request;
import org.chargeplan.simulation.fleet.Stop;
import org.chargeplan.simulation.fleet.Vehicle;
import org.chargeplan.simulation.sites.ChargerGroup;
import org.chargeplan.simulation.sites.Plug;
import org.jspecify.annotations.Nullable;

/** Writes a day down as it runs. */
final class Recorder implements DayObserver {
  private final List<Trip> trips;
  private final Plugs plugs;
  private final List<List<DayLog.Act>> acts = new ArrayList<>();
  private final List<DayLog.Charge> charges = new ArrayList<>();
  private final DayLog.Ride[] rides;
  private final double[] pickupsS;
  private final double[] decisionsS;

  Recorder(List<Trip> trips, Plugs plugs, int vehicles) {
    this.trips = trips;
    this.plugs = plugs;
    pickupsS = new double[trips.size()];
    decisionsS = new double[vehicles];
    rides = new DayLog.Ride[trips.size()];
    // Those off the network never reach the dispatcher, so they keep this outcome.
    Arrays.setAll(rides, index -> rejection(index, Rejection.OFF_NETWORK));
    while (acts.size() < vehicles) {
      acts.add(new ArrayList<>());
    }
  }

  @Override
  public void finished(Vehicle vehicle, @Nullable Stop stop, @Nullable Order order) {
    Leg leg = vehicle.leg();
    Activity activity = leg.activity();
    boolean isAimless = activity == Activity.IDLE || activity == Activity.TO_DEPOT;
    if (isAimless && leg.endMin() == leg.startMin() && leg.km() == 0) {
      return;
    }
    boolean atPlug =
        activity == Activity.TO_CHARGER
            || activity == Activity.QUEUE
            || activity == Activity.CHARGE;
    Plug plug = atPlug && order != null ? plugs.describe(order.plug()) : null;
    var act =
        new DayLog.Act(
            vehicle.index(),
            activity,
            60 * leg.startMin(),
            60 * leg.endMin(),
            leg.from(),
            leg.to(),
            leg.km(),
            leg.kwhStart(),
            leg.kwhEnd(),
            leg.onboard(),
            stop == null ? "" : trips.get(stop.request().index()).id(),
            plug);
    if (stop != null) {
      noteStop(stop, act);
    } else if (plug != null && activity == Activity.CHARGE) {
      noteCharge(plug, act);
    }
    acts.get(vehicle.index()).add(act);
  }

  @Override
  public void ordered(Order order, double nowMin) {
    decisionsS[order.need().vehicle().index()] = 60 * nowMin;
  }

  @Override
  public void rejected(Request request, Rejection reason) {
    rides[request.index()] = rejection(request.index(), reason);
  }

  DayLog log(Day day, Figures figures, List<ChargerGroup> banks) {
    charges.sort(Comparator.comparingDouble(DayLog.Charge::pluggedInS));
    return new DayLog(
        day,
        figures,
        acts.stream().map(List::copyOf).toList(),
        List.of(rides),
        List.copyOf(charges),
        banks);
  }

  private DayLog.Ride rejection(int index, Rejection reason) {
    return new DayLog.Ride(trips.get(index), -1, Double.NaN, Double.NaN, reason);
  }

  private void noteStop(Stop stop, DayLog.Act act) {
    int index = stop.request().index();
    if (stop.isPickup()) {
      pickupsS[index] = act.endS();
    } else {
      rides[index] =
          new DayLog.Ride(trips.get(index), act.vehicle(), pickupsS[index], act.endS(), null);
    }
  }

  private void noteCharge(Plug plug, DayLog.Act charge) {
    List<DayLog.Act> earlier = acts.get(charge.vehicle());
    DayLog.Act previous = earlier.get(earlier.size() - 1);
    DayLog.Act drive =
        previous.activity() == Activity.QUEUE ? earlier.get(earlier.size() - 2) : previous;
    charges.add(
        new DayLog.Charge(
            charge.vehicle(),
            plug,
            decisionsS[charge.vehicle()],
            drive.startS(),
            drive.from(),
            drive.kwhStart(),
            drive.endS(),
            charge.startS(),
            charge.endS(),
            charge.kwhStart(),
            charge.kwhEnd()));
  }
}
