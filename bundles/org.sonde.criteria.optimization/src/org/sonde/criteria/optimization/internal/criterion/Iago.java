package org.sonde.criteria.optimization.internal.criterion;

import org.sonde.criteria.optimization.internal.acquisition.MinimiserEntropy;
import org.sonde.criteria.optimization.internal.belief.OptimumBelief;
import org.sonde.design.builtin.Scorers;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;

/** IAGO (Villemonteix et al., 2009): the expected entropy of the minimiser after a run, in bits. Lower is better. */
public final class Iago extends OptimumCriterion {
    private static final Option<Integer> CANDIDATES =
            Option.withDefault("candidates", ValueTypes.count(1, 5000), "1000", "How many designs are scored.");
    private static final Option<Integer> GRID = Option.withDefault(
            "grid",
            ValueTypes.count(2, 2000),
            "200",
            "The number of designs on which the law of the minimiser is computed.");
    private static final Option<Integer> PATHS = Option.withDefault(
            "paths",
            ValueTypes.count(10, 5000),
            "500",
            "The number of sample paths from which the law of the minimiser is computed.");

    public Iago() {
        super(
                false,
                false,
                "Runs the design that tells most about where the optimum lies. It finds several optima of equal value.",
                CANDIDATES,
                GRID,
                PATHS);
    }

    @Override
    protected Scorer scorer(OptimumBelief belief, Settings settings) {
        MinimiserEntropy entropy = new MinimiserEntropy(
                belief.response(),
                belief.possibleOptima().grid(settings.get(GRID)),
                settings.get(PATHS),
                belief.seed().derive("entropy"));
        return Scorers.of(true, entropy::singly, entropy::together);
    }

    @Override
    protected Shortlist shortlist(OptimumBelief belief, Settings settings) {
        return belief.runsFor(belief.possibleOptima().candidates(settings.get(CANDIDATES)), scorer(belief, settings));
    }
}
