package org.sonde.criteria.reliability.internal.event;

import org.sonde.numerics.rare.Integral;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.special.Normal;

/** Summaries of a random set by the level sets of its coverage probability (Chevalier et al., 2013). */
public final class Vorobev {
    private Vorobev() {}

    /**
     * The level whose set has the expected volume. A sum over points jumps past that volume at one of them, so the
     * level is interpolated between that point's coverage and the next lower one, as KrigInv does.
     */
    static double level(Integral integral) {
        double[] zScores = integral.zScores();
        int[] rising = Ranks.rising(zScores);
        int rank = rising.length - 1;
        // The volume must come from these same points: the sampling error can exceed the uncertainty of a precise
        // model.
        double left = Integral.over(integral.points(), zScores).value();
        while (rank > 0 && left >= integral.points().weight(rising[rank])) {
            left -= integral.points().weight(rising[rank--]);
        }
        double share =
                Math.min(1, left / Math.max(Double.MIN_VALUE, integral.points().weight(rising[rank])));
        // For the complement, the order is reversed and the next lower coverage is the next higher z-score.
        int start = integral.opposite() ? Math.min(rank + 1, rising.length - 1) : rank;
        double sign = integral.opposite() ? -1 : 1;
        double level = (1 - share) * Normal.cdf(sign * zScores[rising[start]])
                + share * Normal.cdf(sign * zScores[rising[Math.max(0, start - 1)]]);
        // If the model is certain at every point, any level fits. 0 or 1 would include all the points or none, so 0.5
        // is used.
        return level > 0 && level < 1 ? level : 0.5;
    }

    /** The expected volume of the symmetric difference between the set and the level set. */
    public static double deviation(Integral integral, double level) {
        double sign = integral.opposite() ? -1 : 1;
        return integral.points().integrate(i -> {
            double z = sign * integral.zScores()[i];
            return Normal.cdf(Normal.cdf(z) >= level ? -z : z);
        });
    }
}
