package org.chargeplan.siting.search;

import org.chargeplan.scenario.sites.Layout;

/**
 * One point of a convergence chart. Values are means over the search's own days, so they flatter
 * the best layout: only a {@link Validation} may be quoted as a gain. They are idle minutes a day,
 * riders served a day or yearly cost, according to {@code plan.objective}.
 *
 * @param number from 1
 * @param bestValue of {@code best}, the layout that the search would choose if it stopped here
 */
public record ConvergencePoint(
    int number, Layout layout, double value, Layout best, double bestValue, double kmeansValue) {}
