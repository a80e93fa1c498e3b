package org.sonde.criteria.optimization.internal.belief;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sonde.criteria.optimization.internal.acquisition.Acquisition;
import org.sonde.design.goal.Scorer;
import org.sonde.numerics.Points;

/**
 * Scores designs by an acquisition function. A batch scores the sum of its points, each as if the earlier ones had returned their
 * means.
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
        return Arrays.stream(gain.apply(belief).at(belief.surface().at(candidates)))
                .map(value -> logarithmic ? value : Math.exp(value))
                .toArray();
    }

    @Override
    public double scoreTogether(Points batch) {
        double sum = IntStream.range(0, batch.size())
                .mapToDouble(k -> new AcquisitionScorer(
                                belief.after(batch.slice(0, k).rows()), gain, false)
                        .score(batch.select(k))[0])
                .sum();
        return logarithmic ? Math.log(sum) : sum;
    }
}
