package org.sonde.numerics.search;

import java.util.function.Supplier;

/**
 * A function's value and gradient at a point. An infinite value marks a point where it cannot be computed.
 *
 * @param slopes gives the gradient, which a search does not need at a point that it rejects
 */
public record Slope(double[] point, double value, Supplier<double[]> slopes) {
    public Slope(double[] point, double value, double[] gradient) {
        this(point, value, () -> gradient);
    }

    public double[] gradient() {
        return slopes.get();
    }
}
