package org.sonde.criteria.exploration.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sonde.design.goal.Estimate;
import org.sonde.design.interval.PathInterval;
import org.sonde.gp.JointPrediction;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Moments;

/** Statistics of a model's mean, with intervals from its sample paths and from the sampling error. */
final class OutputFigures {

    private static final int PATHS = 200;
    private static final PathInterval METHOD = PathInterval.lowRank(PathInterval.INFLATION, 300);

    private OutputFigures() {}

    /**
     * The figures averaged over independent sets of points. A path's effect on them is computed on a smaller set.
     *
     * @param figures computes the figures from the output's values on one set
     */
    static List<Estimate> of(
            Posterior model, List<double[]> large, Points small, UnaryOperator<double[]> figures, RandomStream random) {
        double[][] bySet = large.stream().map(figures).toArray(double[][]::new);
        JointPrediction joint = model.predictJointly(small);
        double[] plain = figures.apply(joint.means());
        double[][] paths = METHOD.paths(model, joint, PATHS, random);
        double[][] byPath = Parallel.rows(PATHS, k -> figures.apply(paths[k]));
        return IntStream.range(0, plain.length)
                .mapToObj(k -> {
                    double[] values = Rows.column(bySet, k, 1);
                    double value = Moments.mean(values);
                    double error = Moments.standardError(values);
                    double[] shifts = Arrays.stream(Rows.column(byPath, k, 1))
                            .map(each -> each - plain[k])
                            .toArray();
                    // Paths are rougher than the mean, which biases some figures. The solver may be as smooth as the
                    // mean, so the interval also covers the spread of the paths without that bias.
                    double bias = Moments.mean(shifts);
                    Estimate shifted = PathInterval.interval(
                            value,
                            Arrays.stream(shifts).map(shift -> value + shift).toArray(),
                            METHOD.inflation() * error,
                            random);
                    return new Estimate(
                            value, shifted.lower() - Math.max(0, bias), shifted.upper() - Math.min(0, bias));
                })
                .toList();
    }
}
