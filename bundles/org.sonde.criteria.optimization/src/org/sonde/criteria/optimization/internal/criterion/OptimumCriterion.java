package org.sonde.criteria.optimization.internal.criterion;

import java.util.List;
import java.util.Optional;
import org.sonde.criteria.optimization.internal.belief.OptimumBelief;
import org.sonde.criteria.optimization.internal.goal.Optimization;
import org.sonde.criteria.optimization.internal.problem.Problem;
import org.sonde.design.goal.Criterion;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.LocalStep;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.design.goal.Turns;
import org.sonde.options.Settings;

/** The base of the optimisation criteria. Some of them accept only one objective, or no constraints. */
abstract class OptimumCriterion implements CriterionType<OptimumBelief> {
    /**
     * False for criteria that seek information. Those accept no constraints, and never choose a design just because it is better.
     */
    private final boolean seeksImprovement;

    private final boolean takesFronts;

    OptimumCriterion(boolean seeksImprovement, boolean takesFronts) {
        this.seeksImprovement = seeksImprovement;
        this.takesFronts = takesFronts;
    }

    abstract Scorer scorer(OptimumBelief belief, Settings settings);

    abstract Shortlist shortlist(OptimumBelief belief, Settings settings);

    List<double[]> batch(OptimumBelief belief, Settings settings, int size) {
        return List.of();
    }

    List<LocalStep> localSteps(OptimumBelief belief) {
        return List.of(new LocalStep(Turns.ALWAYS, seeksImprovement ? belief::safeStep : belief::sureImprovement));
    }

    @Override
    public final Class<OptimumBelief> beliefType() {
        return OptimumBelief.class;
    }

    @Override
    public final Optional<String> objection(Goal goal) {
        Problem optimization = ((Optimization) goal).problem();
        if (optimization.isFront() && !takesFronts) {
            return Optional.of("takes only one objective");
        }
        return optimization.limits().isEmpty() || seeksImprovement
                ? Optional.empty()
                : Optional.of("takes no constraints");
    }

    @Override
    public final Criterion<OptimumBelief> create(Settings settings) {
        return new Criterion<>() {
            @Override
            public Scorer scorer(OptimumBelief belief) {
                return OptimumCriterion.this.scorer(belief, settings);
            }

            @Override
            public Shortlist shortlist(OptimumBelief belief) {
                return OptimumCriterion.this.shortlist(belief, settings);
            }

            @Override
            public List<double[]> batch(OptimumBelief belief, int size) {
                return OptimumCriterion.this.batch(belief, settings, size);
            }

            @Override
            public List<LocalStep> localSteps(OptimumBelief belief) {
                return OptimumCriterion.this.localSteps(belief);
            }
        };
    }
}
