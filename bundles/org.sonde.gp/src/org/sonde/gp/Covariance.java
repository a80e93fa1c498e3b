package org.sonde.gp;

import org.sonde.numerics.dense.Innovations;

/** The posterior covariance among the points of a {@link JointPrediction}. */
sealed interface Covariance permits JoinedCovariance, KrigingCovariance, PiecewiseCovariance {
    /** A new array with the covariance of each point here with one point of {@code other}, which has the same posterior. */
    double[] with(Covariance other, int point);

    /**
     * Rows g with Σ g gᵀ near to the covariance.
     *
     * @param pivots how many of the first points may be pivots
     * @param leftOver the share of the greatest variance among those points that may stay unexplained
     */
    double[][] root(double[] variances, int pivots, double leftOver);

    /** The noise of a new run, and the variance below which a run tells nothing. */
    Innovations innovations();

    /** The variance of a point, raised where a run there would reveal only a part of what is uncertain. */
    default double dilutedVariance(int point, double variance) {
        return variance;
    }
}
