package org.chargeplan.simulation.charging;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import org.chargeplan.platform.Algebra;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;

/**
 * The study's integer programme, eq. 7-18, in ojAlgo. X says that a vehicle takes a plug, Y is the
 * energy that it charges there and W its wait.
 *
 * <p>Three things differ from the print, none in the optimum. Each big M is the least that is
 * valid. Eq. 10 is met by offering only pairs that keep the reserve. And eq. 8 and 18, which have
 * no solution when a vehicle reaches no plug, become "at most one" with a price on each vehicle
 * left out.
 */
public final class MilpAssigner implements Assigner {
  private static final Duration NO_LIMIT = Duration.ofDays(365);

  @SuppressWarnings("ArrayRecordComponent") // Read once, and never compared.
  record Solution(int[] plugs, boolean isOptimal) {}

  static {
    Algebra.silenceGreeting();
  }

  @Override
  public int[] assign(List<List<Option>> options) {
    Solution solution = solve(options, NO_LIMIT);
    if (!solution.isOptimal()) {
      throw new IllegalStateException("The assignment programme found no optimum");
    }
    return solution.plugs();
  }

  /** The best that was found within the limit; all are unassigned if nothing was. */
  static Solution solve(List<List<Option>> options, Duration limit) {
    int[] plugs = new int[options.size()];
    Arrays.fill(plugs, UNASSIGNED);
    if (options.stream().allMatch(List::isEmpty)) {
      return new Solution(plugs, true);
    }
    var model = new ExpressionsBasedModel();
    model.options.time_abort = limit.toMillis();
    model.options.time_suffice = limit.toMillis();
    // One thread, so that a tie is broken the same way in every run.
    model.options.integer(IntegerStrategy.DEFAULT.withParallelism(() -> 1));
    double penaltyMin = Assigner.penaltyMin(options);
    var oneVehicle = new HashMap<Integer, Expression>();
    var choices = new ArrayList<List<Variable>>();
    for (List<Option> ofVehicle : options) {
      Variable leftOut = model.addVariable().lower(0).weight(penaltyMin);
      Expression onePlug = model.addExpression().level(1).set(leftOut, 1); // eq. 8 and 17
      var own = new ArrayList<Variable>();
      for (Option option : ofVehicle) {
        Variable x = addPair(model, option);
        onePlug.set(x, 1);
        oneVehicle // eq. 9 and 18
            .computeIfAbsent(option.plug(), plug -> model.addExpression().upper(1))
            .set(x, 1);
        own.add(x);
      }
      choices.add(own);
    }
    Optimisation.Result result = model.minimise();
    if (!result.getState().isFeasible()) {
      return new Solution(plugs, false);
    }
    for (int vehicle = 0; vehicle < plugs.length; vehicle++) {
      for (int index = 0; index < options.get(vehicle).size(); index++) {
        if (result.doubleValue(model.indexOf(choices.get(vehicle).get(index))) > 0.5) {
          plugs[vehicle] = options.get(vehicle).get(index).plug();
        }
      }
    }
    return new Solution(plugs, result.getState().isOptimal());
  }

  /** Adds one pair's variables, with their weights in eq. 7, and returns its X. */
  private static Variable addPair(ExpressionsBasedModel model, Option option) {
    double minPerKwh = 60 / option.powerKw();
    double slowingMin = option.chargeMin() - option.neededKwh() * minPerKwh;
    Variable x = model.addVariable().binary().weight(option.accessMin() + slowingMin); // eq. 14
    Variable y = model.addVariable().lower(0).weight(minPerKwh); // eq. 15
    model.addExpression().level(0).set(y, 1).set(x, -option.neededKwh()); // eq. 11 and 12
    double waitMin = option.freeInMin() - option.accessMin();
    if (waitMin > 0) {
      Variable w = model.addVariable().lower(0).weight(1); // eq. 16
      model.addExpression().lower(0).set(w, 1).set(x, -waitMin); // eq. 13
    }
    return x;
  }
}
