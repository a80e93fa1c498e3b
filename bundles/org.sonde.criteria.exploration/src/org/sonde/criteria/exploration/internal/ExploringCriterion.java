package org.sonde.criteria.exploration.internal;

import org.sonde.design.builtin.BuiltInCriterion;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Scope;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.gp.Posterior;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.sampling.Resampling;
import org.sonde.options.Settings;

/** The base of the criteria that serve any goal. They use only the models, and choose among likely inputs. */
abstract class ExploringCriterion extends BuiltInCriterion<Belief> {
    private static final int CANDIDATES = 1024;

    /** {@code pruned} is whether the scorer may use cheaper approximations. */
    abstract Scorer scorer(Scope scope, boolean pruned);

    /** The factor that makes the variances of several outputs comparable. */
    static double unit(Scope scope, Posterior model) {
        double spread = model.observations().spread();
        return scope.models().size() == 1 || spread == 0 ? 1 : 1 / (spread * spread);
    }

    ExploringCriterion(String summary) {
        super(Belief.class, summary);
    }

    @Override
    protected final Scorer scorer(Belief belief, Settings settings) {
        return scorer(belief.scope(), false);
    }

    @Override
    protected final Shortlist shortlist(Belief belief, Settings settings) {
        return new Shortlist(likely(belief.scope(), CANDIDATES, "candidates").points(), scorer(belief.scope(), true));
    }

    /** At most {@code count} points of the user's sample, or so many under the inputs' laws. */
    static WeightedPoints likely(Scope scope, int count, String purpose) {
        RandomStream random = scope.seed().derive(purpose).stream();
        return scope.space()
                .sample()
                .map(sample -> Resampling.thin(sample, sample.weights(), count, random))
                .orElseGet(() -> WeightedPoints.equal(scope.space().draw(count, random)));
    }
}
