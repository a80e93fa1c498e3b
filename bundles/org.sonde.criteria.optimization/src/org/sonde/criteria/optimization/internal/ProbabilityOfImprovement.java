package org.sonde.criteria.optimization.internal;

import java.util.function.Function;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.design.goal.SimpleScorer;
import org.sonde.options.Settings;

/** The probability of an improvement (Kushner, 1964): P(ξ(x) < min y). Higher is better. */
public final class ProbabilityOfImprovement extends OptimumCriterion {
    public ProbabilityOfImprovement() {
        super(true, false);
    }

    @Override
    public String summary() {
        return "Runs the design that is likeliest to improve on the best so far, however little.";
    }

    @Override
    Scorer scorer(OptimumBelief belief, Settings settings) {
        double threshold = belief.threshold();
        return new SimpleScorer(
                false,
                new GainScorer(belief, known -> Gains.chance(known.landscape, threshold), false)::score,
                batch -> Multipoint.average(
                        belief.landscape, batch, Multipoint.FINE, least -> least < threshold ? 1 : 0));
    }

    @Override
    Shortlist shortlist(OptimumBelief belief, Settings settings) {
        Function<OptimumBelief, Gain> chance = known -> Gains.chance(known.landscape, known.aim());
        return belief.runsFor(
                belief.landscape.points(belief.incumbents.search.candidates(chance.apply(belief))),
                new GainScorer(belief, chance, true));
    }
}
