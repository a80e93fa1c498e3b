package org.sonde.criteria.inference.internal.model;

import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/**
 * Shrinks the misfits beyond a knee to their logarithm, by the inverse hyperbolic sine. Near a pole, a few runs give
 * results that would otherwise set the model's variance everywhere. Small misfits stay, and so does the posterior.
 */
record Squash(double knee) {
    static final Squash NONE = new Squash(Double.POSITIVE_INFINITY);

    /** The best runs' misfits are this far below the knee, where they change by less than 1%. */
    private static final double MARGIN = 5;

    /** The knee is the largest misfit of the median run. */
    static Squash of(double[][] all, double[][] best) {
        return new Squash(Math.max(Ranks.median(peaks(all)), MARGIN * Rows.max(peaks(best)) + Double.MIN_NORMAL));
    }

    private static double[] peaks(double[][] misfits) {
        return Rows.of(misfits.length, k -> Math.max(Rows.max(misfits[k]), -Rows.min(misfits[k])));
    }

    double apply(double misfit) {
        double size = Math.abs(misfit) / knee;
        return size == 0
                ? misfit
                : Math.copySign(knee * Math.log1p(size + size * size / (1 + Math.hypot(1, size))), misfit);
    }

    double undo(double squashed) {
        return squashed / knee == 0 ? squashed : knee * Math.sinh(squashed / knee);
    }
}
