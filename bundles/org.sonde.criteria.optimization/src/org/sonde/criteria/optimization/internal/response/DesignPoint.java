package org.sonde.criteria.optimization.internal.response;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.internal.problem.Robustness;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.search.Differences;

/**
 * The worst case of an output within a distance β of the medians, in standard normal variables: the design point of
 * inverse FORM (Tu, Choi and Park, 1999). If the limit state is a plane, the output passes its value there with the
 * probability Φ(−β).
 *
 * @param point the solver's inputs there
 * @param value of the model's mean there
 * @param slope about how much the output changes with one standard deviation of what is uncertain
 */
record DesignPoint(double[] point, double value, double slope) {
    private static final int MOST_ITERATIONS = 12;
    private static final double STEP = 1e-3;
    private static final double TOLERANCE = 1e-6;
    private static final double[] STRIDES = {1, 0.5, 0.2, 0.05};

    private record Trial(double[] normals, double value) {}

    /** For a negative index it is the best case. */
    static DesignPoint of(PlainResponse output, Robustness robustness, double[] design, double index) {
        int dimension = robustness.dimension();
        double sign = index < 0 ? -1 : 1;
        double radius = Math.abs(index);
        Function<List<double[]>, double[]> values = normals -> {
            double[] means = output.means(robustness.at(design, Points.of(dimension, normals)));
            Rows.scale(means, sign);
            return means;
        };
        // Long steps along each axis see a discrete law, and an output that is worst on both sides. A gradient sees
        // neither.
        double reach = Math.max(1, radius);
        List<double[]> axes =
                Differences.stencil(new double[dimension], j -> reach).rows();
        double[] ends = values.apply(axes);
        double[] secant = Differences.gradient(ends, reach);
        double slope = Math.max(Rows.length(secant), Moments.extent(ends) / (2 * reach));
        Trial best = best(
                Stream.concat(Stream.of(secant), axes.stream())
                        .map(way -> ofLength(way, radius))
                        .toList(),
                values);
        for (int iteration = 0; iteration < MOST_ITERATIONS && radius > 0; iteration++) {
            double[] gradient = Differences.at(best.normals, STEP, some -> values.apply(some.rows()))
                    .gradient();
            Trial next = best(towards(best.normals, ofLength(gradient, radius), radius), values);
            double gain = next.value - best.value;
            best = gain > 0 ? next : best;
            if (!(gain > TOLERANCE * slope)) {
                break;
            }
        }
        return new DesignPoint(robustness.at(design, Points.of(best.normals)).row(0), sign * best.value, slope);
    }

    /** Steps of the advanced mean value method. A full step would oscillate on a concave limit state. */
    private static List<double[]> towards(double[] from, double[] to, double radius) {
        return Arrays.stream(STRIDES)
                .mapToObj(stride -> Rows.between(from, to, stride))
                .flatMap(inside -> Stream.of(ofLength(inside, radius), inside))
                .toList();
    }

    private static Trial best(List<double[]> trials, Function<List<double[]>, double[]> values) {
        double[] losses = values.apply(trials);
        Rows.scale(losses, -1);
        int best = Ranks.least(losses);
        return new Trial(trials.get(best), -losses[best]);
    }

    private static double[] ofLength(double[] vector, double length) {
        double own = Rows.length(vector);
        return Rows.map(vector, each -> own > 0 ? each * (length / own) : 0);
    }
}
