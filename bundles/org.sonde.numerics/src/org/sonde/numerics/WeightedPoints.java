package org.sonde.numerics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** An integration rule: the integral is the sum of weight × value over the points. */
public final class WeightedPoints {
    private final Points points;
    private final double[] weights;

    public WeightedPoints(Points points, double[] weights) {
        if (weights.length != points.size()) {
            throw new IllegalArgumentException(points.size() + " points have " + weights.length + " weights");
        }
        this.points = points;
        this.weights = weights.clone();
    }

    /** The points, with their weights rescaled to sum to 1. */
    public static WeightedPoints normalised(Points points, double[] weights) {
        double total = Arrays.stream(weights).sum();
        return new WeightedPoints(
                points, Arrays.stream(weights).map(weight -> weight / total).toArray());
    }

    public Points points() {
        return points;
    }

    public int size() {
        return weights.length;
    }

    public double weight(int point) {
        return weights[point];
    }

    /** The weighted sum of a value that is given for each point's index. */
    public double integrate(IntToDoubleFunction value) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * value.applyAsDouble(i);
        }
        return sum;
    }

    /** A copy of the weights. */
    public double[] weights() {
        return weights.clone();
    }

    /** The points with equal weights that sum to 1. */
    public static WeightedPoints equal(Points points) {
        double[] weights = new double[points.size()];
        Arrays.fill(weights, 1.0 / weights.length);
        return new WeightedPoints(points, weights);
    }
}
