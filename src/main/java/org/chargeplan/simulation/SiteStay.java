package org.chargeplan.simulation;

import java.util.Objects;
import org.chargeplan.simulation.charging.Order;
import org.chargeplan.simulation.fleet.Activity;
import org.chargeplan.simulation.fleet.Appointment;
import org.chargeplan.simulation.fleet.Battery;
import org.chargeplan.simulation.fleet.Duty;
import org.chargeplan.simulation.fleet.Inflow;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.simulation.fleet.Schedule;
import org.chargeplan.simulation.fleet.Vehicle;
import org.chargeplan.simulation.fleet.Whereabouts;
import org.chargeplan.simulation.kernel.Agenda;
import org.chargeplan.simulation.sites.ChargerGroup;
import org.chargeplan.simulation.sites.ChargingSites;
import org.chargeplan.simulation.sites.Visit;
import org.chargeplan.travel.Place;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Driver}'s side of a visit to a charging site. Each change that the site makes ends a leg
 * and starts another, so the log shows every spell at its own power.
 */
final class SiteStay {
  private final Operations day;
  private final Rules rules;
  private final ChargingSites sites;
  private final Vehicle vehicle;
  private final FreeTime freeTime;
  private final Agenda.Alarm alarm;
  private @Nullable Visit visit;

  /** Of the current leg. */
  private @Nullable Inflow inflow;

  /**
   * @param alarm the driver's, which rings when the visit is over or a break falls due
   */
  SiteStay(Operations day, Vehicle vehicle, FreeTime freeTime, Agenda.Alarm alarm) {
    this.day = day;
    this.vehicle = vehicle;
    this.freeTime = freeTime;
    this.alarm = alarm;
    rules = day.state().rules();
    sites = day.state().sites();
  }

  boolean isUnderWay() {
    return visit != null && visit.stage() != Visit.Stage.OVER;
  }

  /** Whether the site has let the vehicle go, and it has not left yet. */
  boolean isOver() {
    return visit != null && visit.stage() == Visit.Stage.OVER;
  }

  void begin(int plug, double targetKwh, double nowMin) {
    vehicle.schedule().stay(waiting(), Double.POSITIVE_INFINITY);
    var begun = new Visit(vehicle, plug, Math.max(targetKwh, leastKwh()), this::changed);
    visit = begun;
    day.observer().arrived(begun);
    takeBreakIfDue(nowMin);
    setDeadline(begun);
    sites.arrive(begun, nowMin);
  }

  /** At the moment when a break falls due. */
  void wake(double nowMin) {
    takeBreakIfDue(nowMin);
    reconsider(nowMin);
  }

  /** After a change to the vehicle's appointment. */
  void reconsider(double nowMin) {
    Visit current = Objects.requireNonNull(visit);
    setDeadline(current);
    sites.reconsider(current, nowMin);
  }

  /** Returns false if the site had no working plug for the vehicle. */
  boolean leave(double nowMin) {
    Visit over = Objects.requireNonNull(visit);
    visit = null;
    day.totals().left(over, nowMin);
    day.observer().left(over, nowMin);
    if (over.hasCharged()) {
      vehicle.noteCharged();
    }
    return !over.wasTurnedAway();
  }

  /** Only a charge that nothing can slow down is counted on. */
  Whereabouts whenFree(double nowMin) {
    Visit current = Objects.requireNonNull(visit);
    Place here = vehicle.schedule().leg().to();
    if (current.isOffDuty()) {
      return new Whereabouts(here, nowMin, current.kwhAt(nowMin));
    }
    boolean isCertain =
        current.inflow() != null
            && sites.network().groupOf(current.plug()).limitKw() == Double.POSITIVE_INFINITY;
    double endMin = Math.min(current.endMin(), sites.takenUntilMin(current, nowMin));
    return new Whereabouts(
        here,
        Math.max(endMin, vehicle.duty().breakEndMin()),
        current.kwhAt(isCertain ? endMin : nowMin));
  }

  /** The same for a vehicle that has yet to get to the plug of its order. */
  Whereabouts afterCharging(Whereabouts free, Order order, double nowMin) {
    ChargerGroup group = sites.network().groupOf(order.plug());
    Battery battery = vehicle.battery();
    double kwh = battery.afterKm(free.kwh(), rules.travel().km(free.place(), group.place()));
    double arrivalMin =
        rules.arrivalMin(Math.max(nowMin, free.timeMin()), free.place(), group.place());
    double chargeMin =
        battery.chargeMin(kwh, Math.max(kwh, order.targetKwh()), group.acceptedKw(battery));
    return new Whereabouts(group.place(), arrivalMin + chargeMin, kwh);
  }

  private void changed(double nowMin) {
    Visit current = Objects.requireNonNull(visit);
    Schedule schedule = vehicle.schedule();
    schedule.endStay(nowMin, current.kwhAt(nowMin));
    day.totals().finished(vehicle, current.plug(), inflow);
    day.observer().finished(vehicle, current.plug(), inflow);
    schedule.arrive();
    inflow = current.inflow();
    if (current.stage() == Visit.Stage.OVER) {
      alarm.set(nowMin);
    } else {
      schedule.stay(inflow == null ? waiting() : Activity.CHARGE, Double.POSITIVE_INFINITY);
    }
  }

  private Activity waiting() {
    return vehicle.duty().isOnShift() ? Activity.QUEUE : Activity.OFF_SHIFT;
  }

  private void takeBreakIfDue(double nowMin) {
    // It need not count on a further charge, as it is at a plug.
    double fullKwh = vehicle.battery().capacityKwh();
    if (freeTime.breakFits(vehicle.schedule().leg().to(), fullKwh, nowMin)) {
      vehicle.beginBreak(nowMin);
    } else if (vehicle.duty().breakDueMin() > nowMin) {
      alarm.set(vehicle.duty().breakDueMin());
    }
  }

  private void setDeadline(Visit current) {
    Duty duty = vehicle.duty();
    Appointment next = vehicle.appointment();
    if (current.isOffDuty()) {
      current.leaveBy(duty.isOver() ? rules.dayEndMin() : duty.startMin(), 0);
    } else if (next == null) {
      current.leaveBy(Double.POSITIVE_INFINITY, 0);
    } else {
      // Tomorrow's simulation would not know that a depot's plug is still taken.
      boolean endsWithDay =
          rules.chargesOvernight() && sites.network().groupOf(current.plug()).isDepot();
      double lastMin = endsWithDay ? rules.dayEndMin() : Double.POSITIVE_INFINITY;
      double leaveMin = next.leaveByMin(vehicle.schedule().leg().to(), rules);
      current.leaveBy(Math.min(lastMin, leaveMin), leastKwh());
    }
  }

  /** What it must leave with to get to its appointment. */
  private double leastKwh() {
    Appointment next = vehicle.appointment();
    if (next == null) {
      return 0;
    }
    Battery battery = vehicle.battery();
    double driveKwh = day.state().range().kwhTo(next, vehicle.schedule().leg().to(), battery);
    return Math.min(battery.capacityKwh(), next.leastKwh() + driveKwh);
  }
}
