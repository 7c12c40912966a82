package org.chargeplan.simulation.charging;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.chargeplan.simulation.fleet.Activity;
import org.chargeplan.simulation.fleet.Battery;
import org.chargeplan.simulation.fleet.Request;
import org.chargeplan.simulation.fleet.Rules;
import org.chargeplan.simulation.fleet.Vehicle;
import org.chargeplan.simulation.sites.ChargerGroup;
import org.chargeplan.simulation.sites.ChargingSites;
import org.jspecify.annotations.Nullable;

/**
 * {@code lookahead}: books plugs, so it knows who is on the way, and puts a price in minutes on a
 * kWh. A vehicle takes the charge whose energy is worth the most above the time that it costs.
 *
 * <p>One that must charge takes the best on offer. Any other tops up only if the charge is worth
 * its time at a lower price, which in effect means at a free, fast charger close by. Prices are
 * multiples of the minutes that a kWh takes at the fastest charger, so they carry over to any city.
 */
final class Lookahead implements ChargingPolicy {
  /** About what a kWh costs when charging cannot wait. A plug slower than this is "slow". */
  private static final double FORCED_PRICE = 1.4;

  /** What a top-up may cost above the fastest plug's time: this when low, and nothing when full. */
  private static final double TOP_UP_MARKUP = 0.25;

  /** The least top-up, as a share of the span from threshold to target. */
  private static final double LEAST_TOP_UP = 0.25;

  /** What a slow plug adds to the usable level, as a share of that span. */
  private static final double SLOW_HELPING = 0.15;

  /** A slow charge is made long enough that getting to it costs at most this share of its time. */
  private static final double SLOW_OVERHEAD = 0.15;

  /**
   * The share of the fleet that must have nothing to do for a vehicle to be spared for a top-up.
   */
  private static final double SPARE_SHARE = 0.1;

  private final Rules rules;
  private final Battery battery;
  private final ChargingSites plugs;
  private final ChargingState state;
  private final List<Vehicle> vehicles;
  private final Outlook outlook;
  private final double[] bookedUntilMin;
  private final double spanKwh;
  private final double fastestMinPerKwh;

  private record Quote(Order order, double endMin, double surplusMin) {}

  Lookahead(ChargingState state) {
    this.state = state;
    rules = state.rules();
    plugs = state.sites();
    vehicles = state.vehicles();
    battery = rules.battery();
    outlook = new Outlook(rules, vehicles.size());
    bookedUntilMin = new double[state.network().plugCount()];
    spanKwh = battery.targetKwh() - battery.thresholdKwh();
    fastestMinPerKwh =
        state.network().groupCount() == 0 ? 0 : 60 / state.network().group(0).powerKw();
  }

  @Override
  public void noteRequest(Request request) {
    outlook.note(request);
  }

  /** Looks again at the vehicles with nothing to do, emptiest first: a plug may have come free. */
  @Override
  public List<Order> atDecisionTime(double nowMin) {
    var waiting =
        new ArrayList<>(vehicles.stream().filter(each -> each.schedule().isUnoccupied()).toList());
    waiting.sort(Comparator.comparingDouble(vehicle -> vehicle.schedule().kwhAt(nowMin)));
    var orders = new ArrayList<Order>();
    for (Vehicle vehicle : waiting) {
      Order order = decide(vehicle, nowMin, orders.size());
      if (order != null) {
        orders.add(order);
      }
    }
    return orders;
  }

  @Override
  public @Nullable Order whenEmpty(Vehicle vehicle, double nowMin) {
    return decide(vehicle, nowMin, 0);
  }

  /**
   * @param leaving vehicles that still look unoccupied but have just been given an order
   */
  private @Nullable Order decide(Vehicle vehicle, double nowMin, int leaving) {
    Need need = Need.of(state, vehicle, nowMin);
    boolean low = vehicle.isLow(nowMin);
    boolean parked =
        vehicle.tour().totalKm() == 0 || vehicle.schedule().leg().activity() == Activity.IDLE;
    Quote quote =
        low || (parked && need.kwh() < outlook.usableKwh(battery))
            ? best(need, FORCED_PRICE, Double.NEGATIVE_INFINITY, nowMin)
            : topUp(need, nowMin, leaving);
    if (quote == null) {
      return low ? LastResorts.nearestPlug(need, nowMin) : null;
    }
    bookedUntilMin[quote.order().plug()] = quote.endMin();
    return quote.order();
  }

  private @Nullable Quote topUp(Need need, double nowMin, int leaving) {
    double emptiness = (battery.targetKwh() - need.kwh()) / spanKwh;
    if (emptiness < LEAST_TOP_UP
        || need.kwh() - outlook.stillNeededKwh(battery, nowMin) >= outlook.usableKwh(battery)) {
      return null;
    }
    Quote quote = best(need, 1 + TOP_UP_MARKUP * emptiness, 0, nowMin);
    return quote != null && spareBesides(need.vehicle()) - leaving >= SPARE_SHARE * vehicles.size()
        ? quote
        : null;
  }

  private long spareBesides(Vehicle vehicle) {
    return vehicles.stream()
        .filter(other -> other.schedule().isUnoccupied() && other.index() != vehicle.index())
        .count();
  }

  private @Nullable Quote best(Need need, double price, double leastSurplusMin, double nowMin) {
    double priceMinPerKwh = price * fastestMinPerKwh;
    double roomKwh = battery.targetKwh() - need.kwh();
    Quote best = null;
    double bestMin = leastSurplusMin;
    for (int bank = 0; bank < state.network().groupCount(); bank++) {
      double mostSurplusMin =
          roomKwh * Math.max(0, priceMinPerKwh - 60 / state.network().group(bank).powerKw());
      if (mostSurplusMin <= bestMin) {
        // Banks come in order of power: the rest are slower still.
        break;
      }
      double freeMin = rules.travel().minutes(need.place(), state.network().group(bank).place());
      double arrivalMin = rules.traffic().arrivalMin(need.readyMin(), freeMin);
      if (mostSurplusMin - (arrivalMin - need.readyMin()) > bestMin) {
        Quote quote = quote(need, bank, arrivalMin, priceMinPerKwh, nowMin);
        if (quote != null && quote.surplusMin() > bestMin) {
          best = quote;
          bestMin = quote.surplusMin();
        }
      }
    }
    return best;
  }

  private @Nullable Quote quote(
      Need need, int index, double arrivalMin, double priceMinPerKwh, double nowMin) {
    ChargerGroup bank = state.network().group(index);
    double km = rules.travel().km(need.place(), bank.place());
    if (!need.reaches(bank, km)) {
      return null;
    }
    int soonest = Order.NO_PLUG;
    double startMin = Double.POSITIVE_INFINITY;
    for (int plug = state.network().firstPlug(index);
        plug < state.network().firstPlug(index + 1) && startMin > arrivalMin;
        plug++) {
      double freeMin =
          Math.max(arrivalMin, Math.max(bookedUntilMin[plug], plugs.freeMin(plug, nowMin)));
      if (freeMin < startMin) {
        soonest = plug;
        startMin = freeMin;
      }
    }
    if (soonest == Order.NO_PLUG || !need.hasTimeAt(bank, startMin)) {
      return null;
    }
    double arrivalKwh = need.kwh() - km * battery.kwhPerKm();
    double targetKwh = targetKwh(bank, arrivalKwh, startMin - need.readyMin());
    double endMin = startMin + battery.chargeMin(arrivalKwh, targetKwh, bank.powerKw());
    double surplusMin = priceMinPerKwh * (targetKwh - need.kwh()) - (endMin - need.readyMin());
    return new Quote(new Order(need, soonest, targetKwh), endMin, surplusMin);
  }

  private double targetKwh(ChargerGroup bank, double arrivalKwh, double overheadMin) {
    double minPerKwh = 60 / bank.powerKw();
    if (minPerKwh <= FORCED_PRICE * fastestMinPerKwh) {
      return battery.targetKwh();
    }
    double worthwhileKwh = (overheadMin + battery.plugInMin()) / (SLOW_OVERHEAD * minPerKwh);
    return Math.min(
        battery.targetKwh(),
        Math.max(outlook.usableKwh(battery) + SLOW_HELPING * spanKwh, arrivalKwh + worthwhileKwh));
  }
}
