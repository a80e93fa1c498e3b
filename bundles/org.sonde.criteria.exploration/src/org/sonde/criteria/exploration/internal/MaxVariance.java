package org.sonde.criteria.exploration.internal;

import java.util.Arrays;
import java.util.List;
import org.sonde.design.goal.Scope;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.SimpleScorer;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prediction;
import org.sonde.numerics.Points;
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
        return new SimpleScorer(
                false,
                candidates -> variances(scope, List.of(), candidates),
                batch -> Rows.sum(
                        batch.size(), k -> variances(scope, batch.slice(0, k).rows(), batch.select(k))[0]));
    }

    private static double[] variances(Scope scope, List<double[]> earlier, Points points) {
        double[] sums = new double[points.size()];
        for (Posterior model : scope.models().values()) {
            Prediction prediction = model.believing(earlier).predict(points);
            double unit = unit(scope, model);
            Arrays.setAll(sums, i -> sums[i] + unit * prediction.variance(i));
        }
        return sums;
    }
}
