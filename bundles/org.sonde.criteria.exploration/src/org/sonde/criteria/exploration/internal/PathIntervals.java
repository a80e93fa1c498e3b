package org.sonde.criteria.exploration.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.goal.Estimate;
import org.sonde.gp.JointPrediction;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Rows;

/** Figures of a model's mean, with intervals from its sample paths and from the error of sampling. */
final class PathIntervals {
    /** Fitted parameters make a posterior too narrow, so its paths' departures from the mean are stretched. */
    private static final double STRETCH = 2;

    private static final int PATHS = 200;
    private static final int MOST_PIVOTS = 300;
    private static final double LEFT_OVER = 0.002;

    private PathIntervals() {}

    /**
     * The figures averaged over independent sets of points. A path's effect on them is taken on a smaller set.
     *
     * @param figures of the output's values at one set
     */
    static List<Estimate> of(
            Posterior model, List<double[]> large, Points small, UnaryOperator<double[]> figures, RandomStream random) {
        double[][] bySet = large.stream().map(figures).toArray(double[][]::new);
        JointPrediction joint = model.predictJointly(small);
        double[] means =
                IntStream.range(0, small.size()).mapToDouble(joint::mean).toArray();
        double[] plain = figures.apply(means);
        double[][] byPath = Stream.of(joint.departures(PATHS, Math.min(MOST_PIVOTS, small.size()), LEFT_OVER, random))
                .parallel()
                .map(departure -> {
                    double[] path = means.clone();
                    Rows.addScaled(path, STRETCH, departure);
                    return figures.apply(path);
                })
                .toArray(double[][]::new);
        return IntStream.range(0, plain.length)
                .mapToObj(k -> {
                    double[] values = Rows.column(bySet, k, 1);
                    double value = Arrays.stream(values).average().orElseThrow();
                    double error = Math.sqrt(Arrays.stream(values)
                                    .map(each -> (each - value) * (each - value))
                                    .sum()
                            / (values.length - 1)
                            / values.length);
                    double[] shifts = Arrays.stream(Rows.column(byPath, k, 1))
                            .map(each -> each - plain[k])
                            .toArray();
                    // Paths are rougher than the mean, which shifts some figures one way. The solver may be as smooth
                    // as the mean, so the interval also holds their scatter alone.
                    double bias = Arrays.stream(shifts).average().orElseThrow();
                    double[] draws = Arrays.stream(shifts)
                            .map(shift -> value + shift + STRETCH * error * random.normal())
                            .toArray();
                    Estimate shifted = Estimate.among(value, draws);
                    return new Estimate(
                            value, shifted.lower() - Math.max(0, bias), shifted.upper() - Math.min(0, bias));
                })
                .toList();
    }
}
