package org.sonde.criteria.exploration.internal;

import java.util.List;
import java.util.function.UnaryOperator;
import org.sonde.design.goal.Estimate;
import org.sonde.design.interval.PathInterval;
import org.sonde.gp.OutputModel;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Moments;

/** Statistics of a model's mean, with intervals from its sample paths and from the sampling error. */
record OutputFigures(OutputModel model, double inflation) {

    private static final PathInterval METHOD = PathInterval.lowRank(300);

    /**
     * The figures averaged over independent sets of points. A path's effect on them is computed on a smaller set.
     *
     * @param figures computes the figures from the output's values on one set
     */
    List<Estimate> of(List<double[]> large, Points small, UnaryOperator<double[]> figures, RandomStream random) {
        double[][] bySet = Rows.matrix(large, figures);
        double[] plain = figures.apply(model.latent().means(small));
        double[][] paths = METHOD.paths(model, inflation, small, random);
        double[][] byPath = Parallel.rows(paths.length, k -> figures.apply(paths[k]));
        return Lists.of(plain.length, k -> {
            double[] values = Rows.column(bySet, k, 1);
            double value = Moments.mean(values);
            double error = Moments.standardError(values);
            double[] shifts = Rows.map(Rows.column(byPath, k, 1), each -> each - plain[k]);
            // Paths are rougher than the mean, which biases some figures. The solver may be as smooth as the
            // mean, so the interval also covers the spread of the paths without that bias.
            double bias = Moments.mean(shifts);
            Estimate shifted =
                    PathInterval.interval(value, Rows.map(shifts, shift -> value + shift), 2 * error, random);
            return new Estimate(value, shifted.lower() - Math.max(0, bias), shifted.upper() - Math.min(0, bias));
        });
    }
}
