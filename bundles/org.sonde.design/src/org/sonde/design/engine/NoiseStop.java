package org.sonde.design.engine;

import org.sonde.design.goal.NoiseLimit;
import org.sonde.options.text.Decimals;

/**
 * Ends a study whose tolerance is out of reach within its budget, because of noise or few digits. It waits until the
 * interval is useful, or until the rest of the budget would hardly narrow it.
 *
 * @param costOfARun on average, in runs of the finest level of fidelity
 */
record NoiseStop(NoiseLimit limit, Strategy strategy, double costOfARun) {

    /** After this share of the budget, the rest would narrow the interval by less than a tenth. */
    private static final double MOST_OF_THE_BUDGET = 0.85;

    /** A number of runs beyond this many times the budget is too rough to state. */
    private static final int HOPELESS = 100;

    /** Whether a step is a place to stop. */
    boolean accepts(Step step) {
        return runsNeeded(step) > budget()
                && (step.estimate().errorBound() <= limit.usefulError()
                        || step.runs() >= MOST_OF_THE_BUDGET * budget());
    }

    /**
     * With noise, the error falls as 1/√n in the n runs after the initial design. With few digits it falls as 1/n,
     * because runs are placed where the printed value changes.
     */
    private double runsNeeded(Step step) {
        double excess = step.estimate().errorBound() / limit.allowedError();
        return strategy.initial() + (step.runs() - strategy.initial()) * (limit.digits() ? excess : excess * excess);
    }

    /** In runs of any level. */
    private double budget() {
        return strategy.budget() / costOfARun;
    }

    /** The value of the result's key {@code limited-by}. */
    String cause() {
        return limit.digits() ? "digits" : "noise";
    }

    String warning(Step step) {
        return (limit.digits()
                        ? "The few digits of '" + limit.output() + "' limit"
                        : "The noise in '" + limit.output() + "' limits")
                + " the answer: the tolerance would take "
                + (runsNeeded(step) > HOPELESS * budget()
                        ? "over " + HOPELESS + " times the budget. "
                        : "about " + Decimals.rounded(Math.max(runsNeeded(step), step.runs() + 1), 2) + " runs. ")
                + (limit.digits()
                        ? "Print more digits"
                        : "Reduce the noise, as by a finer mesh or a tighter tolerance in the solver")
                + ", or else accept this interval or raise the budget.";
    }
}
