package org.sonde.gp;

import java.util.function.ObjIntConsumer;
import org.sonde.numerics.Points;

/**
 * How a prior's covariance differs from its stationary kernel. The kriging equations use a structure only through this interface.
 */
interface CovarianceStructure {
    /** The kernel alone. */
    CovarianceStructure STATIONARY = new CovarianceStructure() {};

    /** Whether the kernel alone gives the covariance, which allows faster formulas. */
    default boolean isStationary() {
        return this == STATIONARY;
    }

    /**
     * Gives a function that applies the structure to a row with one number for each pair of a given run and an earlier run. Each
     * number is multiplied by the structure's factor for that pair.
     */
    default ObjIntConsumer<double[]> amongRuns(Points runs) {
        return (row, run) -> {};
    }

    /** The structure at the points. It also changes {@code correlations}, one row per run, from the kernel's into the prior's. */
    default StructureAtPoints at(Points points, KrigingSystem system, double[][] correlations) {
        return new StructureAtPoints() {};
    }

    /** The prior, adjusted if necessary so that a run can be added at the point. */
    default Prior readyFor(double[] point, Prior prior) {
        return prior;
    }
}
