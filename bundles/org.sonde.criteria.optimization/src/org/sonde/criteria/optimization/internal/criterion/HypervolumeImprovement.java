package org.sonde.criteria.optimization.internal.criterion;

import org.sonde.criteria.optimization.internal.belief.OptimumBelief;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.options.Settings;

/** Expected hypervolume improvement, by extended domination (Feliot, Bect and Vazquez, 2015). Higher is better. */
public final class HypervolumeImprovement extends OptimumCriterion {

    public HypervolumeImprovement() {
        super(
                true,
                true,
                "Runs the design expected to improve the Pareto front most, or to come nearest to the limits while none meets them.");
    }

    @Override
    protected Scorer scorer(OptimumBelief belief, Settings settings) {
        return ExpectedImprovement.of(belief);
    }

    @Override
    protected Shortlist shortlist(OptimumBelief belief, Settings settings) {
        return belief.improvements();
    }
}
