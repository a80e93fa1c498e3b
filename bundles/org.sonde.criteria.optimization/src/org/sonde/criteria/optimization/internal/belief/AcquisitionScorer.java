package org.sonde.criteria.optimization.internal.belief;

import java.util.function.Function;
import org.sonde.criteria.optimization.internal.acquisition.Acquisition;
import org.sonde.design.goal.Scorer;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;

/**
 * Scores designs by an acquisition function. A batch scores the sum of its points, each as if the earlier ones had
 * returned their means.
 *
 * @param logarithmic whether to leave the scores as logarithms
 */
public record AcquisitionScorer(OptimumBelief belief, Function<OptimumBelief, Acquisition> gain, boolean logarithmic)
        implements Scorer {
    @Override
    public boolean lowerIsBetter() {
        return false;
    }

    @Override
    public boolean isLogarithmic() {
        return logarithmic;
    }

    @Override
    public double[] score(Points candidates) {
        return Rows.map(
                gain.apply(belief).at(belief.surface().at(candidates)), value -> logarithmic ? value : Math.exp(value));
    }

    @Override
    public double scoreTogether(Points batch) {
        double sum = Rows.sum(
                batch.size(),
                k -> new AcquisitionScorer(belief.after(batch.slice(0, k).rows()), gain, false)
                        .score(batch.select(k))[0]);
        return logarithmic ? Math.log(sum) : sum;
    }
}
