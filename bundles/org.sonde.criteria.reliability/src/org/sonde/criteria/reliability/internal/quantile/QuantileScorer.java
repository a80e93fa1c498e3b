package org.sonde.criteria.reliability.internal.quantile;

import java.util.List;
import java.util.stream.IntStream;
import org.sonde.criteria.reliability.QuantileExcursion;
import org.sonde.design.builtin.Scorers;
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
record QuantileScorer(QuantileExcursion belief, QuantileExcursion.Contenders contenders, int pathCount) {
    /** The variance hardly depends on a run's result, so few nodes are enough. */
    private static final WeightedPoints ONE_RUN = Quadrature.hermite(5, 1);

    private static final int BATCH_OUTCOMES = 32;

    Scorer scorer() {
        return Scorers.of(true, this::singly, this::together);
    }

    private double[] singly(Points candidates) {
        SamplePaths paths = pathsThrough(candidates);
        int first = contenders.points().size();
        return Rows.of(candidates.size(), k -> expectedVariance(paths.after(first + k), ONE_RUN));
    }

    private double together(Points batch) {
        int first = contenders.points().size();
        Points outcomes = new Sobol(BATCH_OUTCOMES, batch.size()).normal(belief.seed().derive("outcomes").stream());
        int[] runs = IntStream.range(first, first + batch.size()).toArray();
        return expectedVariance(pathsThrough(batch).after(runs), WeightedPoints.equal(outcomes));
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
