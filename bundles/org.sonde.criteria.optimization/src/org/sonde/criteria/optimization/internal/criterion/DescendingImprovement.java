package org.sonde.criteria.optimization.internal.criterion;

import java.util.List;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.internal.belief.Descent;
import org.sonde.criteria.optimization.internal.belief.DescentRule;
import org.sonde.criteria.optimization.internal.belief.OptimumBelief;
import org.sonde.design.goal.LocalStep;

/** Expected improvement, which also offers the local steps of a {@link Descent}. */
public final class DescendingImprovement extends ExpectedImprovement {
    @Override
    public String summary() {
        return "Expected improvement, in turn with downhill steps in the best valley and then in the next best.";
    }

    @Override
    List<LocalStep> localSteps(OptimumBelief belief) {
        return Stream.concat(
                        super.localSteps(belief).stream(), new Descent(belief, DescentRule.DEFAULT).steps().stream())
                .toList();
    }
}
