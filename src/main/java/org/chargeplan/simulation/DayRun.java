package org.chargeplan.simulation;

import java.util.List;
import org.chargeplan.scenario.settings.Keys;
import org.chargeplan.scenario.settings.Settings;
import org.chargeplan.simulation.charging.ChargingPolicy;
import org.chargeplan.simulation.charging.Order;
import org.chargeplan.simulation.charging.Plugs;
import org.chargeplan.simulation.dispatch.Dispatcher;
import org.chargeplan.simulation.dispatch.Insertion;
import org.chargeplan.simulation.dispatch.Promises;
import org.chargeplan.simulation.dispatch.Rejection;
import org.chargeplan.simulation.fleet.Activity;
import org.chargeplan.simulation.fleet.Leg;
import org.chargeplan.simulation.fleet.Request;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.simulation.fleet.Stop;
import org.chargeplan.simulation.fleet.Vehicle;
import org.chargeplan.simulation.sites.ChargerGroup;
import org.jspecify.annotations.Nullable;

/**
 * The discrete-event simulation of one day. At one instant, vehicles arrive first, then the
 * charging decision is made, then requests are taken.
 */
final class DayRun {
  /** After a charge, so that a target just above the threshold cannot make a vehicle dither. */
  private static final double LEAST_DRIVE_MIN = 1;

  private final Rules rules;
  private final double epochMin;
  private final PreparedDay day;
  private final List<Vehicle> vehicles;
  private final Plugs plugs;
  private final ChargingPolicy policy;
  private final Dispatcher dispatcher;
  private final Promises promises;
  private final Agenda agenda;
  private final DayTotals tally;
  private final @Nullable Order[] orders;
  private final DayObserver observer;

  DayRun(
      Rules rules,
      Settings settings,
      PreparedDay day,
      List<Vehicle> vehicles,
      Plugs plugs,
      Dispatcher dispatcher,
      DayObserver observer) {
    this.rules = rules;
    this.day = day;
    this.vehicles = vehicles;
    this.plugs = plugs;
    this.dispatcher = dispatcher;
    this.observer = observer;
    epochMin = settings.get(Keys.EPOCH_MIN);
    policy = ChargingPolicy.of(settings, rules, plugs, vehicles);
    promises =
        new Promises(
            rules, settings.get(Keys.MAX_WAIT_MIN), settings.get(Keys.MAX_DETOUR_MIN), day.trips());
    agenda = new Agenda(vehicles.size());
    tally = new DayTotals(rules);
    orders = new Order[vehicles.size()];
  }

  Figures run() {
    tally.addRejected(Rejection.OFF_NETWORK, day.trips() - day.requests().size());
    vehicles.forEach(vehicle -> agenda.set(vehicle.index(), rules.openingMin()));
    List<Request> requests = day.requests();
    int taken = 0;
    for (int epoch = 0; decisionMin(epoch) < rules.closingMin(); epoch++) {
      double nowMin = decisionMin(epoch);
      runUntil(nowMin);
      policy.atDecisionTime(nowMin).forEach(order -> book(order, nowMin));
      while (taken < requests.size() && requests.get(taken).timeMin() < decisionMin(epoch + 1)) {
        take(requests.get(taken++));
      }
    }
    runUntil(Double.MAX_VALUE);
    return tally.figures(day.trips(), vehicles);
  }

  private double decisionMin(int epoch) {
    return rules.openingMin() + epoch * epochMin;
  }

  private void runUntil(double timeMin) {
    while (agenda.nextMin() <= timeMin) {
      Vehicle vehicle = vehicles.get(agenda.nextVehicle());
      double nowMin = agenda.nextMin();
      if (nowMin < vehicle.leg().endMin()) {
        fallLow(vehicle, nowMin);
      } else {
        finishLeg(vehicle, nowMin);
      }
    }
  }

  private void take(Request request) {
    runUntil(request.timeMin());
    Insertion insertion = dispatcher.cheapest(request, promises);
    if (insertion == null) {
      Rejection reason = Rejection.of(request, rules, vehicles, dispatcher, promises);
      tally.addRejected(reason, 1);
      observer.rejected(request, reason);
    } else {
      Vehicle vehicle = insertion.vehicle();
      rouse(vehicle, request.timeMin());
      vehicle.accept(request, insertion.pickupLeg(), insertion.dropoffLeg());
      dispatcher.changed(vehicle);
    }
    policy.noteRequest(request);
  }

  private void fallLow(Vehicle vehicle, double nowMin) {
    agenda.set(vehicle.index(), vehicle.leg().endMin());
    consultPolicy(vehicle, nowMin);
  }

  private void consultPolicy(Vehicle vehicle, double nowMin) {
    Order order = nowMin < rules.closingMin() ? policy.whenEmpty(vehicle, nowMin) : null;
    if (order != null) {
      book(order, nowMin);
    }
  }

  private void book(Order order, double nowMin) {
    Vehicle vehicle = order.need().vehicle();
    rouse(vehicle, nowMin);
    orders[vehicle.index()] = order;
    vehicle.setBooked(true);
    dispatcher.changed(vehicle);
    observer.ordered(order, nowMin);
  }

  private void rouse(Vehicle vehicle, double nowMin) {
    if (vehicle.isUnoccupied()) {
      tally.addHeld(vehicle, nowMin);
      vehicle.interrupt(nowMin);
      agenda.set(vehicle.index(), vehicle.leg().endMin());
    }
  }

  private void finishLeg(Vehicle vehicle, double nowMin) {
    Leg leg = vehicle.leg();
    Order order = orders[vehicle.index()];
    if (vehicle.isUnoccupied()) {
      tally.addHeld(vehicle, nowMin);
    }
    tally.add(leg, vehicle.heading());
    observer.finished(vehicle, vehicle.heading(), order);
    vehicle.arrive();
    boolean isLast =
        leg.activity() == Activity.STRANDED
            || (leg.activity() == Activity.IDLE && nowMin >= rules.closingMin());
    if (!isLast) {
      startNextLeg(vehicle, order, nowMin);
      dispatcher.changed(vehicle);
    }
    agenda.set(vehicle.index(), isLast ? Double.POSITIVE_INFINITY : nextEventMin(vehicle, leg));
  }

  private double nextEventMin(Vehicle vehicle, Leg finished) {
    Leg leg = vehicle.leg();
    if (leg.activity() != Activity.TO_DEPOT) {
      return leg.endMin();
    }
    double lowMin = vehicle.firstLowMin();
    double earliestMin =
        leg.startMin() + (finished.activity() == Activity.CHARGE ? LEAST_DRIVE_MIN : 0);
    return lowMin > leg.startMin()
        ? Math.min(leg.endMin(), Math.max(lowMin, earliestMin))
        : leg.endMin();
  }

  private void startNextLeg(Vehicle vehicle, @Nullable Order order, double nowMin) {
    if (vehicle.heading() != null && rules.boardingMin() > 0) {
      vehicle.stay(Activity.BOARDING, vehicle.readyMin(), vehicle.readyKwh());
    } else if (vehicle.tour().stops() > 0) {
      Stop stop = vehicle.driveToStop();
      if (stop.isPickup()) {
        promises.pickUp(stop.request(), vehicle.leg().endMin());
      }
    } else if (order != null) {
      followOrder(vehicle, order, nowMin);
    } else {
      consultPolicy(vehicle, nowMin);
      Order given = orders[vehicle.index()];
      if (given == null) {
        vehicle.standDown();
      } else {
        followOrder(vehicle, given, nowMin);
      }
    }
  }

  /** Takes the next step of drive, queue, charge and leave. */
  private void followOrder(Vehicle vehicle, Order order, double nowMin) {
    double kwh = vehicle.readyKwh();
    if (order.plug() == Order.NO_PLUG) {
      vehicle.stay(Activity.STRANDED, Math.max(nowMin, rules.closingMin()), kwh);
      return;
    }
    ChargerGroup bank = plugs.bankOf(order.plug());
    double chargeMin = rules.battery().chargeMin(kwh, order.targetKwh(), bank.powerKw());
    switch (vehicle.leg().activity()) {
      case TO_CHARGER -> {
        double startMin = plugs.join(order.plug(), nowMin, chargeMin);
        if (startMin > nowMin) {
          vehicle.stay(Activity.QUEUE, startMin, kwh);
        } else {
          vehicle.stay(Activity.CHARGE, nowMin + chargeMin, order.targetKwh());
        }
      }
      case QUEUE -> vehicle.stay(Activity.CHARGE, nowMin + chargeMin, order.targetKwh());
      case CHARGE -> {
        orders[vehicle.index()] = null;
        vehicle.setBooked(false);
        vehicle.standDown();
      }
      default -> vehicle.driveToCharger(bank.place());
    }
  }
}
