package org.chargeplan.simulation.fleet;

import java.util.List;
import org.chargeplan.travel.Place;
import org.jspecify.annotations.Nullable;

/** One vehicle during one day: its schedule, battery, duty and bookings, and what they allow. */
public final class Vehicle {
  private final Rules rules;
  private final int index;
  private final FleetVehicle fixed;
  private final Battery battery;
  private final double plugFromDepotKm;
  private final Schedule schedule;
  private final Duty duty;
  private final Bookings bookings;
  private @Nullable Appointment appointment;
  private boolean ordered;
  private double wantsChargeSinceMin = Double.POSITIVE_INFINITY;

  /**
   * @param plugFromDepotKm the drive from its depot to the nearest plug that it may use
   */
  public Vehicle(Rules rules, int index, FleetVehicle fixed, double kwh, double plugFromDepotKm) {
    this.rules = rules;
    this.index = index;
    this.fixed = fixed;
    this.plugFromDepotKm = plugFromDepotKm;
    battery = fixed.battery();
    schedule = new Schedule(rules, battery, fixed.depot(), kwh);
    duty = new Duty(fixed.spec().shifts(), rules);
    bookings = new Bookings(duty.shifts().size());
  }

  public int index() {
    return index;
  }

  public int depotIndex() {
    return fixed.depotIndex();
  }

  public Place depot() {
    return fixed.depot();
  }

  /** Infinite if there is no plug. */
  public double plugFromDepotKm() {
    return plugFromDepotKm;
  }

  public int seats() {
    return fixed.spec().seats();
  }

  public Battery battery() {
    return battery;
  }

  public Schedule schedule() {
    return schedule;
  }

  public Tour tour() {
    return schedule.tour();
  }

  public Duty duty() {
    return duty;
  }

  public Bookings bookings() {
    return bookings;
  }

  /** Null off shift, and if it need not be anywhere. */
  public @Nullable Appointment appointment() {
    return appointment;
  }

  /** Whether it is booked to charge, or stranded. */
  public boolean hasOrder() {
    return ordered;
  }

  public void setHasOrder(boolean has) {
    ordered = has;
  }

  /** From when it turns requests down, as things stand: a break that is owed must find it empty. */
  public double takesRequestsUntilMin() {
    return ordered || !duty.isOnShift() || schedule.leg().activity() == Activity.BREAK
        ? Double.NEGATIVE_INFINITY
        : duty.breakDueMin();
  }

  /** Whether a charging policy may give it an order. */
  public boolean takesOrders(double nowMin) {
    return !ordered && duty.isOnShift() && !duty.isOnBreak(nowMin);
  }

  /** Whether it needs a charger. */
  public boolean isLow(double nowMin) {
    return wantsChargeSinceMin <= nowMin || schedule.isBelowThreshold(nowMin);
  }

  /** When an unoccupied vehicle is first low during its current leg; infinite if it never is. */
  public double firstLowMin() {
    return Math.min(
        Math.max(wantsChargeSinceMin, schedule.leg().startMin()), schedule.belowThresholdMin());
  }

  /** Makes it count as low, whatever the threshold says, until it has charged. */
  public void wantCharge(double nowMin) {
    wantsChargeSinceMin = Math.min(wantsChargeSinceMin, nowMin);
  }

  public void noteCharged() {
    wantsChargeSinceMin = Double.POSITIVE_INFINITY;
  }

  public void beginShift() {
    duty.beginShift();
    findAppointment();
  }

  public void beginBreak(double nowMin) {
    duty.beginBreak(nowMin);
    findAppointment();
  }

  public void endShift() {
    duty.endShift();
    findAppointment();
  }

  /** Replaces the booked stops of a shift. */
  public void book(int shift, List<Stop> stops) {
    bookings.replace(shift, stops);
    findAppointment();
  }

  /** Makes the next booked ride, and those pooled with it, the tour of an empty vehicle. */
  public void startBookedRun() {
    for (Stop stop : bookings.takeFirstRun(duty.current())) {
      tour().insert(tour().stops(), stop);
    }
    findAppointment();
  }

  /** The level to come home with: the reserve, or what it takes to reach a plug from there. */
  public double homeKwh() {
    return Math.max(battery.reserveKwh(), plugFromDepotKwh());
  }

  /** Nothing if no charge could provide for the way home and back. */
  private double plugFromDepotKwh() {
    boolean canProvide = battery.lasts(battery.targetKwh(), 2 * plugFromDepotKm);
    return canProvide ? plugFromDepotKm * battery.kwhPerKm() : 0;
  }

  private void findAppointment() {
    int shift = duty.current();
    // With more duty to come and no refill, coming home too empty to leave is as bad as not coming.
    boolean goesOutAgain = rules.chargesOvernight() || shift + 1 < duty.shifts().size();
    double leastKwh = goesOutAgain ? plugFromDepotKwh() : 0;
    if (!duty.isOnShift()) {
      appointment = null;
    } else if (!bookings.isEmpty()) {
      List<Stop> booked = bookings.of(shift);
      Place place = booked.isEmpty() ? depot() : booked.get(0).place();
      double dueMin = booked.isEmpty() ? duty.homeByMin(shift) : booked.get(0).earliestMin();
      double kwh = battery.kwhPerKm() * bookings.km(place, shift, depot(), rules.travel());
      appointment =
          new Appointment(place, dueMin, kwh + homeKwh(), kwh + leastKwh, !booked.isEmpty(), true);
    } else if (duty.endsOnTime() || rules.chargesOvernight()) {
      appointment =
          new Appointment(depot(), duty.homeByMin(shift), homeKwh(), leastKwh, false, false);
    } else {
      appointment = null;
    }
  }
}
