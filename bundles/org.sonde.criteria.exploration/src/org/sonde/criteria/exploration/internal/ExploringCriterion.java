package org.sonde.criteria.exploration.internal;

import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Criterion;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.Scope;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.sampling.Resampling;
import org.sonde.options.Settings;

/** The base of the criteria that serve any goal. They use only the models, and choose among likely inputs. */
abstract class ExploringCriterion implements CriterionType<Belief> {
    private static final int CANDIDATES = 1024;

    /** {@code pruned} is whether the scorer may use cheaper approximations. */
    abstract Scorer scorer(Scope scope, boolean pruned);

    /** The factor that makes the variances of several outputs comparable. */
    static double unit(Scope scope, Posterior model) {
        double spread = model.observations().spread();
        return scope.models().size() == 1 || spread == 0 ? 1 : 1 / (spread * spread);
    }

    @Override
    public final Class<Belief> beliefType() {
        return Belief.class;
    }

    @Override
    public final Criterion<Belief> create(Settings settings) {
        return new Criterion<>() {
            @Override
            public Scorer scorer(Belief belief) {
                return ExploringCriterion.this.scorer(belief.scope(), false);
            }

            @Override
            public Shortlist shortlist(Belief belief) {
                Scope scope = belief.scope();
                RandomStream random = scope.seed().derive("candidates").stream();
                Points candidates = scope.space()
                        .sample()
                        .map(sample -> Resampling.thin(sample, sample.weights(), CANDIDATES, random)
                                .points())
                        .orElseGet(() -> scope.space().draw(CANDIDATES, random));
                return new Shortlist(candidates, ExploringCriterion.this.scorer(scope, true));
            }
        };
    }
}
