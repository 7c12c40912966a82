package org.chargeplan.simulation;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.chargeplan.simulation.dispatch.Rejection;
import org.chargeplan.simulation.fleet.Leg;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.simulation.fleet.Stop;
import org.chargeplan.simulation.fleet.Vehicle;
import org.jspecify.annotations.Nullable;

/** Adds a day up from the same legs that the log shows. */
final class DayTotals {
  private final Rules rules;
  private final Map<Rejection, Double> rejections = new EnumMap<>(Rejection.class);
  private int served;
  private int riders;
  private int charges;
  private int breaches;
  private int stranded;
  private double waitMin;
  private double journeyMin;
  private double accessMin;
  private double queueMin;
  private double chargeMin;
  private double heldMin;
  private double chargedKwh;
  private double km;

  DayTotals(Rules rules) {
    this.rules = rules;
    for (Rejection reason : Rejection.values()) {
      rejections.put(reason, 0.0);
    }
  }

  void add(Leg leg, @Nullable Stop stop) {
    double minutes = leg.endMin() - leg.startMin();
    km += leg.km();
    if (stop != null) {
      add(stop, leg.endMin() - stop.request().timeMin());
    }
    switch (leg.activity()) {
      case TO_CHARGER -> accessMin += minutes;
      case QUEUE -> queueMin += minutes;
      case CHARGE -> {
        charges++;
        chargeMin += minutes;
        chargedKwh += leg.kwhEnd() - leg.kwhStart();
        breaches += rules.keepsReserve(leg.kwhStart(), 0) ? 0 : 1;
      }
      case STRANDED -> stranded++;
      default -> {}
    }
  }

  private void add(Stop stop, double sinceRequestMin) {
    if (stop.isPickup()) {
      waitMin += sinceRequestMin;
    } else {
      journeyMin += sinceRequestMin;
      served++;
      riders += stop.request().passengers();
    }
  }

  /** Counts the time up to now that an unoccupied vehicle was low while the service was open. */
  void addHeld(Vehicle vehicle, double nowMin) {
    heldMin += Math.max(0, Math.min(nowMin, rules.closingMin()) - vehicle.firstLowMin());
  }

  void addRejected(Rejection reason, int count) {
    rejections.merge(reason, (double) count, Double::sum);
  }

  Figures figures(int requests, List<Vehicle> vehicles) {
    double idleMin = accessMin + queueMin + chargeMin;
    double endKwh = vehicles.stream().mapToDouble(vehicle -> vehicle.leg().kwhEnd()).sum();
    var values = new EnumMap<Figure, Double>(Figure.class);
    for (Figure figure : Figure.values()) {
      double value =
          switch (figure) {
            case REQUESTS -> requests;
            case SERVED -> served;
            case SERVED_SHARE -> requests == 0 ? 1 : ratio(served, requests);
            case RIDER_WAIT_MIN -> ratio(waitMin, served);
            case RIDER_JOURNEY_MIN -> ratio(journeyMin, served);
            case CHARGES -> charges;
            case ACCESS_MIN -> accessMin;
            case QUEUE_MIN -> queueMin;
            case CHARGE_MIN -> chargeMin;
            case IDLE_MIN -> idleMin;
            case HELD_MIN -> heldMin;
            case CHARGED_KWH -> chargedKwh;
            case IDLE_MIN_PER_KWH -> ratio(idleMin, chargedKwh);
            case FLEET_KM -> km;
            case END_SOC -> ratio(endKwh, vehicles.size() * rules.battery().capacityKwh());
            case RESERVE_BREACHES -> breaches;
            case STRANDED -> stranded;
            case RIDERS_SERVED -> riders;
            case USED_KWH -> km * rules.battery().kwhPerKm();
          };
      values.put(figure, value);
    }
    return new Figures(values, rejections);
  }

  private static double ratio(double sum, double count) {
    return count == 0 ? 0 : sum / count;
  }
}
