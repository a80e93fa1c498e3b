package org.sonde.criteria.inference.internal.errors;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/**
 * The covariance of one output's errors. Each measurement has an independent error, and a few terms are shared by many.
 * The arrays must not be changed.
 *
 * @param own the standard deviation of each independent error
 * @param axes orthonormal directions of the shared terms, in units of those errors
 * @param sizes the standard deviation along each axis
 */
public record Covariance(double[] own, double[][] axes, double[] sizes) {
    /** A term of less than this share of an error changes nothing. */
    private static final double NEGLIGIBLE = 0.01;

    /** Each of the {@code terms} has a value for every measurement, and is added with a standard normal factor. */
    static Covariance of(double[] own, List<double[]> terms) {
        Svd svd = Svd.of(Rows.matrix(terms, term -> Rows.of(own.length, i -> term[i] / own[i])));
        int kept = Ranks.where(svd.values().length, k -> svd.values()[k] > NEGLIGIBLE).length;
        return new Covariance(own, Arrays.copyOf(svd.right(), kept), Arrays.copyOf(svd.values(), kept));
    }

    /** Turns errors into independent standard normal ones. */
    public double[] whitened(double[] errors) {
        return stretched(Rows.of(own.length, i -> errors[i] / own[i]), size -> 1 / Math.hypot(1, size));
    }

    /** The inverse of {@link #whitened}. */
    public double[] restored(double[] white) {
        double[] errors = stretched(white.clone(), size -> Math.hypot(1, size));
        Rows.multiply(errors, own);
        return errors;
    }

    private double[] stretched(double[] vector, DoubleUnaryOperator factor) {
        for (int k = 0; k < axes.length; k++) {
            Rows.addScaled(vector, (factor.applyAsDouble(sizes[k]) - 1) * Rows.dot(vector, axes[k]), axes[k]);
        }
        return vector;
    }

    /** The mean of the independent errors, given their sum with the shared terms. It is in units of {@link #own}. */
    public double[] ownPart(double[] errors) {
        return stretched(Rows.of(own.length, i -> errors[i] / own[i]), size -> 1 / (1 + size * size));
    }

    /** For each measurement, the share of its own error's variance that the shared terms would take up. */
    public double[] leverages() {
        double[] leverages = new double[own.length];
        IntStream.range(0, axes.length)
                .forEach(k -> Rows.addSquares(leverages, 1 - 1 / (1 + sizes[k] * sizes[k]), axes[k]));
        return leverages;
    }

    /** How many measurements are left to tell the size of the independent errors. */
    double freedom() {
        return own.length - Rows.sum(leverages());
    }

    double logDeterminant() {
        return Rows.sum(Rows.map(sizes, size -> Math.log1p(size * size)));
    }
}
