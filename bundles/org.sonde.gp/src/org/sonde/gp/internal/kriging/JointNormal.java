package org.sonde.gp.internal.kriging;

import java.util.Arrays;
import org.sonde.numerics.dense.Innovations;
import org.sonde.numerics.dense.PivotedCholesky;

/** The joint law of a process at some points. */
public interface JointNormal {
    Marginals marginals();

    /** A new array with the covariance of each point here with one point of {@code other}, from the same process. */
    double[] covariances(JointNormal other, int point);

    /** The noise of a new run, and the variance below which a run tells nothing. */
    Innovations innovations();

    /**
     * Rows g with Σ g gᵀ near to the covariance. A point whose variance is given as 0 is left out: its entries are 0.
     *
     * @param pivots how many of the first points may be pivots
     * @param leftOver the share of the greatest variance among those points that may stay unexplained
     */
    default double[][] root(double[] variances, int pivots, double leftOver) {
        double negligible = Math.max(
                innovations().negligible(),
                leftOver * Arrays.stream(variances, 0, pivots).max().orElse(0));
        return PivotedCholesky.factor(variances, i -> covariances(this, i), negligible, pivots);
    }

    /** The variance of a point, raised where a run there would reveal only a part of what is uncertain. */
    default double dilutedVariance(int point) {
        return marginals().variance(point);
    }

    /**
     * How the derivatives of a run at one point of {@code other} would move the means here, beyond what its value does:
     * by each row, times a standard normal variable of its own. None if runs have no derivatives.
     */
    default double[][] updatesFromDerivatives(JointNormal other, int point) {
        return new double[0][];
    }
}
