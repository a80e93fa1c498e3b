package org.sonde.criteria.reliability.internal.quantile;

import java.util.List;
import java.util.stream.IntStream;
import org.sonde.criteria.reliability.QuantileExcursion;
import org.sonde.design.goal.Scorer;
import org.sonde.gp.uncertainty.SamplePaths;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.special.Quadrature;

/** Conditions one set of sample paths on each outcome of the runs, and takes the variance of their quantiles. */
record QuantileScorer(QuantileExcursion belief, QuantileExcursion.Contenders contenders, int pathCount)
        implements Scorer {
    /** The variance hardly depends on a run's result, so few nodes are enough. */
    private static final WeightedPoints ONE_RUN = Quadrature.hermite(5, 1);

    private static final int BATCH_OUTCOMES = 32;

    /** Candidates are drawn along with the contenders, at a cost that grows as the cube of their number together. */
    private static final int BLOCK = 256;

    @Override
    public boolean lowerIsBetter() {
        return true;
    }

    @Override
    public double[] score(Points candidates) {
        double[] scores = new double[candidates.size()];
        for (int from = 0; from < scores.length; from += BLOCK) {
            Points block = candidates.slice(from, Math.min(scores.length, from + BLOCK));
            SamplePaths paths = pathsThrough(block);
            for (int k = 0; k < block.size(); k++) {
                scores[from + k] =
                        expectedVariance(paths.after(contenders.points().size() + k), ONE_RUN);
            }
        }
        return scores;
    }

    @Override
    public double scoreTogether(Points batch) {
        int first = contenders.points().size();
        WeightedPoints outcomes = batch.size() == 1
                ? ONE_RUN
                : WeightedPoints.equal(
                        new Sobol(BATCH_OUTCOMES, batch.size()).normal(belief.seed().derive("outcomes").stream()));
        return expectedVariance(
                pathsThrough(batch)
                        .after(IntStream.range(first, first + batch.size()).toArray()),
                outcomes);
    }

    private SamplePaths pathsThrough(Points candidates) {
        return new SamplePaths(
                belief.boundaries().get(0).posterior(),
                Points.concat(List.of(contenders.points().points(), candidates)),
                pathCount,
                belief.seed().derive("quantile-sur"));
    }

    private double expectedVariance(SamplePaths.Conditioned conditioned, WeightedPoints outcomes) {
        if (contenders.points().size() == 0) {
            return 0;
        }
        return outcomes.integrate(outcome -> {
            double[] quantiles = Parallel.doubles(pathCount, path -> {
                double[] moved = conditioned.paths()[path].clone();
                Rows.addCombination(moved, outcomes.points().row(outcome), conditioned.updates());
                return contenders.quantile(moved);
            });
            return Moments.squares(quantiles) / (pathCount - 1);
        });
    }
}
