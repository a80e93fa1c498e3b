package org.sonde.gp.kernel;

import java.util.Arrays;

/**
 * A stationary correlation function, equal to 1 at distance 0, or a generalised covariance, equal to 0 there. It sees
 * coordinates that are already divided by their length scales. Implementations are immutable, and work on one point
 * against many so that their loops can vectorise.
 */
public interface Kernel {
    /**
     * The correlation of {@code point} with each of the first {@code count} points of {@code columns}.
     *
     * @param columns one array per input
     * @return a new array
     */
    double[] correlations(double[] point, double[][] columns, int count);

    /**
     * Adds Σᵢ weights[i] × ∂r(point, i) / ∂ log lengthScale[j] to each {@code gradient[j]}, over the first
     * {@code weights.length} points of {@code columns}. By default it comes from {@link #pointGradients}.
     */
    default void addRangeGradient(double[] point, double[][] columns, double[] weights, double[] gradient) {
        double[][] slopes = pointGradients(point, columns, weights.length);
        for (int j = 0; j < point.length; j++) {
            for (int i = 0; i < weights.length; i++) {
                gradient[j] -= weights[i] * (point[j] - columns[j][i]) * slopes[j][i];
            }
        }
    }

    /**
     * The derivative of each of those correlations by each coordinate of {@code point}: one new array per input. By
     * default it comes from central differences.
     */
    default double[][] pointGradients(double[] point, double[][] columns, int count) {
        double step = 1e-5;
        double[][] gradients = new double[point.length][];
        for (int j = 0; j < point.length; j++) {
            double[] moved = point.clone();
            moved[j] = point[j] + step;
            double[] ahead = correlations(moved, columns, count);
            moved[j] = point[j] - step;
            double[] behind = correlations(moved, columns, count);
            Arrays.setAll(ahead, i -> (ahead[i] - behind[i]) / (2 * step));
            gradients[j] = ahead;
        }
        return gradients;
    }

    /** For a generalised covariance, the degree that the trend must have; −1 for a correlation. */
    default int intrinsicOrder() {
        return -1;
    }
}
