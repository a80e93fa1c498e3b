package org.sonde.criteria.optimization.internal.criterion;

import java.util.List;
import org.sonde.criteria.optimization.internal.belief.Descent;
import org.sonde.criteria.optimization.internal.belief.OptimumBelief;
import org.sonde.design.goal.LocalStep;
import org.sonde.numerics.dense.Lists;

/** Expected improvement, which also offers the local steps of a {@link Descent}. */
public final class DescendingImprovement extends ExpectedImprovement {
    public DescendingImprovement() {
        super("Expected improvement, in turn with downhill steps in the best valley and then in the next best.");
    }

    @Override
    protected List<LocalStep> localSteps(OptimumBelief belief) {
        return Lists.concat(super.localSteps(belief), new Descent(belief).steps());
    }
}
