package org.sonde.criteria.exploration.internal;

import org.sonde.design.builtin.Scorers;
import org.sonde.design.goal.Scope;
import org.sonde.design.goal.Scorer;
import org.sonde.numerics.dense.Rows;

/**
 * The model's variance at the candidate. A batch scores the sum, each point as if the earlier ones had been run. Higher
 * is better.
 */
public final class MaxVariance extends ExploringCriterion {
    public MaxVariance() {
        super("Runs the point at which the model's variance is greatest.");
    }

    @Override
    Scorer scorer(Scope scope, boolean pruned) {
        return Scorers.sum(
                scope.models().values(),
                model -> Scorers.believing((earlier, points) -> {
                    double[] variances =
                            model.believing(earlier).predict(points).variances();
                    Rows.scale(variances, unit(scope, model));
                    return variances;
                }));
    }
}
