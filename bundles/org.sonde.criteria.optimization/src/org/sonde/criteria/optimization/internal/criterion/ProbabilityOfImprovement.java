package org.sonde.criteria.optimization.internal.criterion;

import java.util.function.Function;
import org.sonde.criteria.optimization.internal.acquisition.Acquisition;
import org.sonde.criteria.optimization.internal.acquisition.Acquisitions;
import org.sonde.criteria.optimization.internal.acquisition.MultipointImprovement;
import org.sonde.criteria.optimization.internal.belief.AcquisitionScorer;
import org.sonde.criteria.optimization.internal.belief.OptimumBelief;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.design.goal.SimpleScorer;
import org.sonde.options.Settings;

/** The probability of an improvement (Kushner, 1964): P(ξ(x) < min y). Higher is better. */
public final class ProbabilityOfImprovement extends OptimumCriterion {

    public ProbabilityOfImprovement() {
        super(true, false, "Runs the design that is likeliest to improve on the best so far, however little.");
    }

    @Override
    protected Scorer scorer(OptimumBelief belief, Settings settings) {
        double threshold = belief.threshold();
        return new SimpleScorer(
                false,
                new AcquisitionScorer(belief, known -> Acquisitions.chance(known.surface(), threshold), false)::score,
                batch -> MultipointImprovement.average(
                        belief.surface(), batch, MultipointImprovement.FINE, least -> least < threshold ? 1 : 0));
    }

    @Override
    protected Shortlist shortlist(OptimumBelief belief, Settings settings) {
        Function<OptimumBelief, Acquisition> chance = known -> Acquisitions.chance(known.surface(), known.aim());
        return belief.runsFor(
                belief.surface().points(belief.incumbents().search().candidates(chance.apply(belief))),
                new AcquisitionScorer(belief, chance, true));
    }
}
