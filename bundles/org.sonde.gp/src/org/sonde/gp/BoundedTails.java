package org.sonde.gp;

import java.util.stream.IntStream;
import org.sonde.numerics.Points;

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
    static Prediction towards(double threshold, Prediction normal, KrigedProcess process, Points points) {
        int[] tails = IntStream.range(0, normal.size())
                .filter(i -> Math.abs(normal.mean(i) - threshold) > REACH * normal.sd(i)
                        && Math.abs(normal.mean(i) - threshold) < SURE * normal.sd(i))
                .toArray();
        if (tails.length == 0 || process.pinned() == process) {
            return normal;
        }
        Prediction remaining = process.pinned().predict(points.select(tails));
        double[] variances = normal.variances();
        for (int k = 0; k < tails.length; k++) {
            int i = tails[k];
            double bounded = REACH * Math.sqrt(Math.max(0, variances[i] - remaining.variance(k)));
            double shortened = remaining.variance(k) / Math.pow(1 - bounded / Math.abs(normal.mean(i) - threshold), 2);
            variances[i] = Math.min(variances[i], Math.max(shortened, 1e-6 * variances[i]));
        }
        return new Prediction(normal.means(), variances);
    }
}
