package org.chargeplan.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A price at which another plan that meets the target becomes the cheaper one.
 *
 * @param item whose price changes, with all others as they are; maintenance goes with the chargers
 * @param factor on that price: above 1 for a rise, below for a fall
 */
public record PriceSwitch(CostItem item, double factor, MeasuredPlan then) {
  /** A price further off than this factor is no forecast that a planner needs. */
  private static final double FURTHEST = 10;

  /** For each item, the nearest fall and the nearest rise that change the choice, if any. */
  public static List<PriceSwitch> of(MeasuredPlan chosen, List<MeasuredPlan> others) {
    var switches = new ArrayList<PriceSwitch>();
    for (CostItem item : CostItem.values()) {
      List<PriceSwitch> crossings =
          others.stream()
              .map(other -> other.against(chosen.targetShare()))
              .filter(other -> other.meetsTarget() && !other.plan().equals(chosen.plan()))
              .map(other -> crossing(item, chosen, other))
              .filter(each -> each.factor() >= 1 / FURTHEST && each.factor() <= FURTHEST)
              .sorted(Comparator.comparingDouble(each -> Math.abs(each.factor() - 1)))
              .toList();
      crossings.stream().filter(each -> each.factor() < 1).findFirst().ifPresent(switches::add);
      crossings.stream().filter(each -> each.factor() > 1).findFirst().ifPresent(switches::add);
    }
    return List.copyOf(switches);
  }

  /** Each cost is a straight line in the factor. Parallel lines give no finite one. */
  private static PriceSwitch crossing(CostItem item, MeasuredPlan chosen, MeasuredPlan other) {
    double lead = other.cost().total() - chosen.cost().total();
    return new PriceSwitch(item, 1 + lead / (spent(item, chosen) - spent(item, other)), other);
  }

  private static double spent(CostItem item, MeasuredPlan plan) {
    return switch (item) {
      case CHARGERS -> plan.cost().of(item) + plan.cost().of(CostItem.MAINTENANCE);
      case MAINTENANCE -> 0;
      default -> plan.cost().of(item);
    };
  }
}
