package org.sonde.gp.internal.kriging;

import org.sonde.numerics.dense.Innovations;
import org.sonde.numerics.dense.Rows;

/** A law whose errors are those of another, each times a factor. */
public record ScaledJoint(JointNormal inner, double[] factors, Marginals marginals, Innovations innovations)
        implements JointNormal {
    public static ScaledJoint of(JointNormal inner, double[] means, double[] factors, Innovations innovations) {
        return new ScaledJoint(
                inner,
                factors,
                new Marginals(
                        means,
                        Rows.of(
                                means.length,
                                i -> factors[i] * factors[i] * inner.marginals().variance(i))),
                innovations);
    }

    @Override
    public double[] covariances(JointNormal there, int point) {
        ScaledJoint other = (ScaledJoint) there;
        return scaled(inner.covariances(other.inner, point), other.factors[point]);
    }

    @Override
    public double[][] root(double[] variances, int pivots, double leftOver) {
        return Rows.matrix(
                inner.root(
                        Rows.of(
                                factors.length,
                                i -> variances[i] > 0 ? inner.marginals().variance(i) : 0),
                        pivots,
                        leftOver),
                row -> scaled(row, 1));
    }

    @Override
    public double dilutedVariance(int point) {
        return factors[point] * factors[point] * inner.dilutedVariance(point);
    }

    @Override
    public double[][] updatesFromDerivatives(JointNormal there, int point) {
        return Rows.matrix(inner.updatesFromDerivatives(((ScaledJoint) there).inner, point), row -> scaled(row, 1));
    }

    private double[] scaled(double[] row, double factor) {
        Rows.multiply(row, factors);
        Rows.scale(row, factor);
        return row;
    }
}
