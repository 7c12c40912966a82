package org.chargeplan.simulation;

import java.util.List;
import java.util.function.Consumer;
import org.chargeplan.simulation.dispatch.BookingDesk;
import org.chargeplan.simulation.dispatch.Insertion;
import org.chargeplan.simulation.dispatch.Rejection;
import org.chargeplan.simulation.dispatch.ShortOfEnergy;
import org.chargeplan.simulation.fleet.Request;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.simulation.fleet.Vehicle;
import org.chargeplan.simulation.fleet.Whereabouts;
import org.chargeplan.simulation.kernel.Agenda;
import org.jspecify.annotations.Nullable;

/** Takes a day's requests as they come in, and gives each to a driver or turns it down. */
final class RequestDesk {
  private final Operations day;
  private final Rules rules;
  private final List<Driver> drivers;
  private final List<Request> requests;
  private final Consumer<Request> onRequest;
  private final Agenda.Alarm alarm;
  private final BookingDesk bookings;
  private final ShortOfEnergy shortOfEnergy;
  private boolean hasAppointments;
  private int taken;
  private double nextMin;

  /**
   * @param requests in the order in which they come in
   * @param onRequest is told of each once it is decided
   */
  RequestDesk(
      Operations day,
      List<Driver> drivers,
      List<Request> requests,
      Consumer<Request> onRequest,
      Agenda agenda,
      int rank) {
    this.day = day;
    this.drivers = drivers;
    this.requests = requests;
    this.onRequest = onRequest;
    rules = day.state().rules();
    bookings = new BookingDesk(rules, day.state().vehicles(), day.promises(), this::whenFree);
    shortOfEnergy = new ShortOfEnergy(day.state().range(), day.state().vehicles(), day.promises());
    hasAppointments =
        rules.chargesOvernight()
            || day.state().vehicles().stream().anyMatch(each -> each.duty().endsOnTime());
    alarm = agenda.alarm(rank, this::take);
    awaitNext();
  }

  /** Infinite when none is left. Bookings may come before the day starts. */
  double nextMin() {
    return nextMin;
  }

  private void awaitNext() {
    nextMin = taken < requests.size() ? requests.get(taken).bookedMin() : Double.POSITIVE_INFINITY;
    alarm.set(nextMin);
  }

  private @Nullable Whereabouts whenFree(Vehicle vehicle) {
    return drivers.get(vehicle.index()).whenFree(nextMin());
  }

  private void take(double nowMin) {
    Request request = requests.get(taken);
    Rejection reason = request.timeMin() > nowMin ? book(request, nowMin) : dispatch(request);
    if (reason != null) {
      day.totals().rejected(request, reason);
      day.observer().rejected(request, reason);
      for (Vehicle vehicle : shortOfEnergy.of(request, nowMin)) {
        drivers.get(vehicle.index()).seekCharge(nowMin);
      }
    }
    onRequest.accept(request);
    taken++;
    awaitNext();
  }

  private @Nullable Rejection dispatch(Request request) {
    Insertion insertion = day.dispatcher().cheapest(request, day.promises());
    if (insertion == null) {
      return Rejection.of(
          request,
          rules,
          day.state().vehicles(),
          day.dispatcher(),
          day.promises(),
          hasAppointments);
    }
    drivers.get(insertion.vehicle().index()).accept(request, insertion);
    return null;
  }

  private @Nullable Rejection book(Request request, double nowMin) {
    BookingDesk.Booking booking = bookings.cheapest(request);
    if (booking == null) {
      return bookings.refusal();
    }
    hasAppointments = true;
    drivers.get(booking.vehicle().index()).accept(booking, nowMin);
    return null;
  }
}
