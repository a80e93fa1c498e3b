package org.sonde.design.engine;

import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Criterion;
import org.sonde.gp.Model;

/**
 * How runs are spent.
 *
 * @param initial how many runs fill the space before the criterion takes over
 * @param budget the most runs, failed ones included
 * @param tolerance the relative error at which the answer counts as precise
 * @param stopWhenConverged false to spend the whole budget
 */
public record Strategy(
        Criterion<Belief> criterion, int initial, int budget, double tolerance, boolean stopWhenConverged) {
    /** The budget is limited because a fit to n runs takes O(n³) time and O(n²) memory. */
    public static final int LARGEST_BUDGET = 10_000;

    /** Five runs per input (Bect, Li and Vazquez, 2017), fewer for many inputs, and enough to fit the model. */
    public static int defaultInitial(Model model, int dimension) {
        return Math.max(Math.min(5 * dimension, 2 * dimension + 8), model.fewestRuns(dimension) + 3);
    }
}
