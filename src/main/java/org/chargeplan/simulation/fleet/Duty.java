package org.chargeplan.simulation.fleet;

import java.util.List;
import org.chargeplan.scenario.fleet.Shift;

/**
 * A vehicle's shifts and breaks, and how far it is through them. Without shifts of its own it is on
 * duty in the service hours, and finishes its last tour however late.
 */
public final class Duty {
  private final List<Shift> shifts;
  private final boolean endsOnTime;
  private int current;
  private boolean onShift;
  private double breakDueMin = Double.POSITIVE_INFINITY;
  private double breakStartMin = Double.NEGATIVE_INFINITY;
  private double breakEndMin = Double.NEGATIVE_INFINITY;

  Duty(List<Shift> own, Rules rules) {
    endsOnTime = !own.isEmpty();
    shifts =
        endsOnTime
            ? own
            : List.of(Shift.withoutBreak((int) rules.openingMin(), (int) rules.closingMin()));
  }

  public List<Shift> shifts() {
    return shifts;
  }

  /** The shift that it is on, or else the next; after the last, their number. */
  public int current() {
    return current;
  }

  /** Whether it must be back at its depot when a shift ends. */
  public boolean endsOnTime() {
    return endsOnTime;
  }

  public boolean isOnShift() {
    return onShift;
  }

  public boolean isOver() {
    return current == shifts.size();
  }

  /** Of the current shift; after the last, of the next day's first. */
  public double startMin() {
    return isOver() ? shifts.get(0).startMin() + Rules.DAY_MIN : shifts.get(current).startMin();
  }

  /** Of the current shift. */
  public double endMin() {
    return shifts.get(current).endMin();
  }

  /** When the vehicle must be at its depot, so that a break still owed fits into the shift. */
  public double homeByMin(int shift) {
    boolean owesBreak = !onShift || shift > current || breakDueMin < Double.POSITIVE_INFINITY;
    return endsOnTime
        ? shifts.get(shift).endMin() - (owesBreak ? shifts.get(shift).breakMin() : 0)
        : Double.POSITIVE_INFINITY;
  }

  /** From when a break is owed; infinite if none is. */
  public double breakDueMin() {
    return breakDueMin;
  }

  /** The length of the current shift's break. */
  public double breakMin() {
    return shifts.get(current).breakMin();
  }

  /** Of the last break that was begun. */
  public double breakEndMin() {
    return breakEndMin;
  }

  public boolean isOnBreak(double nowMin) {
    return nowMin < breakEndMin;
  }

  /** How much of the time between two moments lay in the last break. */
  public double onBreakMin(double fromMin, double toMin) {
    return Math.max(0, Math.min(toMin, breakEndMin) - Math.max(fromMin, breakStartMin));
  }

  void beginShift() {
    Shift shift = shifts.get(current);
    onShift = true;
    breakDueMin = shift.hasBreak() ? shift.breakStartMin() : Double.POSITIVE_INFINITY;
  }

  void beginBreak(double nowMin) {
    breakDueMin = Double.POSITIVE_INFINITY;
    breakStartMin = nowMin;
    breakEndMin = Math.min(nowMin + breakMin(), endMin());
  }

  void endShift() {
    onShift = false;
    breakDueMin = Double.POSITIVE_INFINITY;
    current++;
  }
}
