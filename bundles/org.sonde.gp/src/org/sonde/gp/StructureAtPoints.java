package org.sonde.gp;

/** A {@link CovarianceStructure} at some points that are being predicted. */
interface StructureAtPoints {
    /** Changes the kernel's variance at each point into the prior's. */
    default void adjustVariances(double[] variances) {}

    /** The same for the covariance of each point with one point of {@code other}. */
    default void adjustCovariances(double[] covariances, StructureAtPoints other, int point) {}
}
