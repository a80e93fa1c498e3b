package org.sonde.study.file;

import java.util.Optional;
import org.sonde.design.engine.Strategy;
import org.sonde.design.goal.CriterionType;

/**
 * A question with the way in which runs are spent on it.
 *
 * @param strategy its budget is the one that holds if the study gives none
 * @param budget the most runs that this question may add, if it says so
 * @param digest of all that its answer depends on, except the seed and the solver
 * @param spentByOthers the cost of the runs that it did not choose
 */
public record Asked(
        Question question,
        Chosen<CriterionType<?>> criterion,
        Strategy strategy,
        Optional<Integer> budget,
        String digest,
        int spentByOthers) {
    /** The strategy of its engine, which counts all the runs. {@code total} is the study's own budget. */
    Strategy within(Optional<Integer> total) {
        return new Strategy(
                strategy.criterion(),
                strategy.initial(),
                Math.min(
                        total.orElse(Strategy.LARGEST_BUDGET),
                        spentByOthers + budget.or(() -> total).orElse(strategy.budget())),
                strategy.tolerance(),
                strategy.stopWhenConverged());
    }
}
