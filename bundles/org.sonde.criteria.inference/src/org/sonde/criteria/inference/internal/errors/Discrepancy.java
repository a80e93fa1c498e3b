package org.sonde.criteria.inference.internal.errors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sonde.criteria.inference.internal.data.Measured;
import org.sonde.design.Curve;
import org.sonde.design.posterior.Experiments;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Resampling;

/**
 * What the solver lacks, as a Gaussian process along the abscissa and across the tests (Kennedy and O'Hagan, 2001). It
 * is linear between some knots. Its covariance is averaged over sizes and length scales, by their restricted
 * likelihood. The likeliest alone would be too sure: the parameters take up most of a smooth term, and hide it.
 */
public final class Discrepancy {
    private static final int MOST_KNOTS = 90;
    private static final int MOST_OF_A_TEST = 40;
    private static final int FEWEST_OF_A_TEST = 3;

    /** The length scales, as shares of the extent of the abscissa, and of the settings. */
    private static final double[] ALONG = {0.05, 0.1, 0.2, 0.4, 0.8, 1.6, 3.2, 6.4};

    private static final double[] ACROSS = {0.3, 1.5, 7};

    /**
     * The sizes go from a tenth of an error to the size of the data. Their prior is even (Gelman, 2006): one that is
     * even in the logarithm would take a term that the parameters hide to be absent.
     */
    private static final int SIZES = 30;

    private static final double LEAST_SIZE = 0.1;

    private final Measured output;
    private final Experiments tests;
    private final List<Knot> knots = new ArrayList<>();

    /** {@code basis} is 1 at the knot, and falls to 0 at its neighbours. */
    private record Knot(int test, double position, double[] basis) {}

    private record Weighed(double[][] correlation, double variance, double logLikelihood) {}

    public Discrepancy(Measured output, Experiments tests) {
        this.output = output;
        this.tests = tests;
        double[] positions = positions();
        int most = Math.max(FEWEST_OF_A_TEST, Math.min(MOST_OF_A_TEST, MOST_KNOTS / tests.size()));
        for (int test = 0; test < tests.size(); test++) {
            int[] rows = output.rows(test);
            double[] all =
                    Arrays.stream(Rows.select(positions, rows)).distinct().toArray();
            double[] at = Rows.select(all, Ranks.evenly(all.length, most));
            for (int k = 0; k < at.length; k++) {
                double[] basis = new double[positions.length];
                for (int i : rows) {
                    int next = Math.max(0, Math.min(at.length - 1, positions[i] < at[k] ? k - 1 : k + 1));
                    basis[i] = next == k ? 1 : Math.max(0, 1 - (positions[i] - at[k]) / (at[next] - at[k]));
                }
                knots.add(new Knot(test, at[k], basis));
            }
        }
    }

    /** Whether the measurements have enough places to show a term apart from the parameters. */
    public boolean canBeSeen() {
        return knots.size() >= FEWEST_OF_A_TEST;
    }

    /** From 0 to 1. The loops of all tests are taken to be alike, whatever their lengths. */
    private double[] positions() {
        double[] all = output.joined(track -> track.loops() ? spread(track.distances()) : track.x());
        double[] sorted = Ranks.sorted(all);
        return spread(all.length > 1 && new Curve(sorted, sorted).isLogarithmic() ? Rows.map(all, Math::log) : all);
    }

    private static double[] spread(double[] values) {
        double least = Rows.min(values);
        double extent = Moments.extent(values);
        return Rows.map(values, value -> extent > 0 ? (value - least) / extent : 0);
    }

    /**
     * Terms whose sum, with standard normal factors, is the discrepancy.
     *
     * @param others the errors without it, with all that the parameters can change as shared terms
     */
    List<double[]> terms(double[] misfit, Covariance others) {
        double[][] bases = Rows.matrix(knots, knot -> others.whitened(knot.basis));
        double[] white = others.whitened(misfit);
        // Only the misfit along the knots' bases tells one covariance from another. So all else is in those few axes.
        Svd span = Svd.of(bases);
        double[][] reduced = Rows.matrix(
                bases.length, j -> Rows.of(span.values().length, k -> span.values()[k] * span.left()[k][j]));
        double[] within = Rows.of(span.values().length, k -> Rows.dot(span.right()[k], white));
        double total = Rows.dot(white, white);
        double most = Rows.length(output.values()) / Math.sqrt(misfit.length);
        double least = Math.min(most, LEAST_SIZE * Ranks.median(others.own())) + Double.MIN_NORMAL;
        List<Weighed> all = new ArrayList<>();
        for (double along : output.curve().isPresent() ? ALONG : new double[] {1}) {
            for (double across : tests.size() > 1 ? ACROSS : new double[] {1}) {
                double[][] correlation = correlation(along, across);
                Svd seen = Svd.of(Svd.times(Svd.of(correlation).root(), reduced));
                double[] gains = Rows.map(seen.values(), value -> value * value);
                double[] data = Rows.of(gains.length, k -> Math.pow(Rows.dot(seen.right()[k], within), 2));
                for (double share : Rows.of(SIZES, k -> k / (SIZES - 1.0))) {
                    double variance = Math.pow(least * Math.pow(most / least, share), 2);
                    double squares = Math.max(
                            Double.MIN_NORMAL,
                            total
                                    - Rows.sum(
                                            gains.length,
                                            k -> variance * gains[k] * data[k] / (1 + variance * gains[k])));
                    double fit = output.error().isEstimated() ? others.freedom() * Math.log(squares) : squares;
                    all.add(new Weighed(
                            correlation,
                            variance,
                            -0.5
                                    * (fit
                                            - Math.log(variance)
                                            + Rows.sum(gains.length, k -> Math.log1p(variance * gains[k])))));
                }
            }
        }
        double[] weights = Resampling.weights(Rows.of(all, Weighed::logLikelihood), 1);
        Rows.scale(weights, 1 / Rows.sum(weights));
        double[][] mean = new double[knots.size()][knots.size()];
        for (int k = 0; k < weights.length; k++) {
            for (int j = 0; j < mean.length; j++) {
                Rows.addScaled(mean[j], weights[k] * all.get(k).variance, all.get(k).correlation[j]);
            }
        }
        return List.of(Svd.times(Svd.of(mean).root(), Rows.matrix(knots, Knot::basis)));
    }

    /** Matérn 5/2. */
    private double[][] correlation(double along, double across) {
        double[] point =
                new double[tests.inputs().stream().mapToInt(j -> j + 1).max().orElse(0)];
        double[][] apart = Rows.matrix(
                tests.size(), test -> Rows.of(tests.size(), other -> tests.distance(tests.at(point, test), other)));
        return Rows.matrix(
                knots,
                first -> Rows.of(knots, second -> {
                    double r = Math.sqrt(5)
                            * Math.hypot(
                                    (first.position - second.position) / along,
                                    apart[first.test][second.test] / across);
                    return (1 + r + r * r / 3) * Math.exp(-r);
                }));
    }
}
