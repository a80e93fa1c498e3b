package org.sonde.gp.internal.pieces;

import org.sonde.gp.internal.kriging.KrigedProcess;
import org.sonde.gp.internal.kriging.Marginals;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/**
 * Shortens the tails of a process that is known, at some runs, only to lie beyond a bound. {@link
 * ExpectationPropagation} gives it a normal law, which crosses those bounds with a small probability. Over the bulk of
 * the inputs, that would outweigh a rare event. So the error is split in two: the part that would remain if the process
 * were known at those runs is normal, and the rest is bounded.
 */
final class BoundedTails {
    /** The bound, in standard deviations of that rest. */
    private static final double REACH = 2.5;

    /** Beyond this z-score, no tail matters. */
    private static final double SURE = 16;

    private BoundedTails() {}

    /** The prediction with a variance that gives the shortened tail beyond a threshold. */
    static Marginals towards(double threshold, Marginals normal, KrigedProcess process, Points points) {
        int[] tails = Ranks.where(
                normal.size(),
                i -> Math.abs(normal.mean(i) - threshold) > REACH * normal.sd(i)
                        && Math.abs(normal.mean(i) - threshold) < SURE * normal.sd(i));
        if (tails.length == 0 || process.pinned() == process) {
            return normal;
        }
        Marginals remaining = process.pinned().predict(points.select(tails));
        double[] variances = Rows.of(normal.size(), normal::variance);
        for (int k = 0; k < tails.length; k++) {
            int i = tails[k];
            double bounded = REACH * Math.sqrt(Math.max(0, variances[i] - remaining.variance(k)));
            double shortened = remaining.variance(k) / Math.pow(1 - bounded / Math.abs(normal.mean(i) - threshold), 2);
            variances[i] = Math.min(variances[i], Math.max(shortened, 1e-6 * variances[i]));
        }
        return new Marginals(normal.means(), variances);
    }
}
