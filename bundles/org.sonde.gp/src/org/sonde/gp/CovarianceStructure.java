package org.sonde.gp;

import java.util.function.ObjIntConsumer;
import org.sonde.numerics.Points;

/** How a prior's covariance differs from its stationary kernel. The kriging equations know a structure only through this. */
interface CovarianceStructure {
    /** The kernel alone. */
    CovarianceStructure STATIONARY = new CovarianceStructure() {};

    /** The structure at some points that are being predicted. */
    interface AtPoints {
        /** Changes the kernel's variance at each point into the prior's. */
        default void adjustVariances(double[] variances) {}

        /** The same for the covariance of each point with one point of {@code other}. */
        default void adjustCovariances(double[] covariances, AtPoints other, int point) {}
    }

    /** Whether the kernel alone gives the covariance, which allows faster formulas. */
    default boolean isStationary() {
        return this == STATIONARY;
    }

    /** Gives a function that multiplies a row of numbers, one for each pair of a run and an earlier run, by the pair's factor. */
    default ObjIntConsumer<double[]> amongRuns(Points runs) {
        return (row, run) -> {};
    }

    /** Also changes {@code correlations}, which has one row for each run, from the kernel's into the prior's. */
    default AtPoints at(Points points, KrigingSystem system, double[][] correlations) {
        return new AtPoints() {};
    }

    /** The prior, changed as far as is needed for it to take one more run at the point. */
    default Prior readyFor(double[] point, Prior prior) {
        return prior;
    }
}
