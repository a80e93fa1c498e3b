package org.sonde.criteria.optimization.internal.criterion;

import java.util.List;
import java.util.Optional;
import org.sonde.criteria.optimization.internal.belief.OptimumBelief;
import org.sonde.criteria.optimization.internal.belief.SafeStep;
import org.sonde.criteria.optimization.internal.goal.Optimization;
import org.sonde.criteria.optimization.internal.problem.Problem;
import org.sonde.design.builtin.BuiltInCriterion;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.LocalStep;
import org.sonde.design.goal.Turns;
import org.sonde.options.Option;

/** The base of the optimisation criteria. Some of them accept only one objective, or no constraints. */
abstract class OptimumCriterion extends BuiltInCriterion<OptimumBelief> {
    /**
     * False for criteria that seek information. Those accept no constraints, and never choose a design just because it
     * is better.
     */
    private final boolean seeksImprovement;

    private final boolean takesFronts;

    OptimumCriterion(boolean seeksImprovement, boolean takesFronts, String summary, Option<?>... options) {
        super(OptimumBelief.class, summary, options);
        this.seeksImprovement = seeksImprovement;
        this.takesFronts = takesFronts;
    }

    @Override
    protected List<LocalStep> localSteps(OptimumBelief belief) {
        return List.of(new LocalStep(
                Turns.ALWAYS, seeksImprovement ? new SafeStep(belief)::point : new SafeStep(belief)::sureImprovement));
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
}
