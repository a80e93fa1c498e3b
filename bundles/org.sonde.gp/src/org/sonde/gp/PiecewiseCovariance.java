package org.sonde.gp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.sonde.numerics.dense.Innovations;

/** The covariance of a weighted sum of independent processes, whose weights differ from point to point. */
final class PiecewiseCovariance implements Covariance {
    private final List<JointPrediction> parts;

    /** One row for each process. */
    private final double[][] weights;

    private final IntToDoubleFunction revealed;

    /** {@code revealed} gives the share of a point's variance that a run there is expected to remove. */
    PiecewiseCovariance(List<JointPrediction> parts, double[][] weights, IntToDoubleFunction revealed) {
        this.parts = parts;
        this.weights = weights;
        this.revealed = revealed;
    }

    @Override
    public double[] with(Covariance there, int point) {
        if (!(there instanceof PiecewiseCovariance other)) {
            throw new IllegalArgumentException("The predictions come from different posteriors");
        }
        double[] sum = new double[weights[0].length];
        for (int k = 0; k < weights.length; k++) {
            double weight = other.weights[k][point];
            if (weight != 0) {
                double[] row = parts.get(k).covarianceWith(other.parts.get(k), point);
                double[] here = weights[k];
                for (int i = 0; i < sum.length; i++) {
                    sum[i] += weight * here[i] * row[i];
                }
            }
        }
        return sum;
    }

    /** Each process is factorised alone, because their rounding errors differ by many orders of magnitude. */
    @Override
    public double[][] root(double[] variances, int pivots, double leftOver) {
        List<double[]> rows = new ArrayList<>();
        for (int k = 0; k < weights.length; k++) {
            double[] here = weights[k];
            double[] own = parts.get(k).variances();
            Arrays.setAll(own, i -> here[i] == 0 ? 0 : own[i]);
            for (double[] row : parts.get(k).covariance.root(own, pivots, leftOver)) {
                Arrays.setAll(row, i -> row[i] * here[i]);
                rows.add(row);
            }
        }
        return rows.toArray(double[][]::new);
    }

    @Override
    public Innovations innovations() {
        return new Innovations(0, 0);
    }

    @Override
    public double dilutedVariance(int point, double variance) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k][point]
                    * weights[k][point]
                    * parts.get(k).covariance.innovations().noise();
        }
        return variance == 0 ? 0 : (variance + sum) / Math.max(1e-6, revealed.applyAsDouble(point));
    }
}
