package org.sonde.criteria.reliability.internal.pointwise;

import org.sonde.numerics.special.Normal;
import org.sonde.options.Settings;

/** The criterion of Ranjan, Bingham and Michailidis (2008): E max(0, κ²s² − (ξ − u)²). Higher is better. */
public final class Ranjan extends PointwiseCriterion {
    public Ranjan() {
        super("Like bichon, with more weight on uncertainty.", KAPPA, PRUNE);
    }

    /** The score is even in t, and is evaluated in the lower tail, for accuracy. */
    @Override
    Formula formula(Settings settings) {
        double kappa = settings.get(KAPPA);
        return (z, sd) -> {
            double t = -Math.abs(z);
            double band = (kappa * kappa - 1 - t * t) * (Normal.cdf(t + kappa) - Normal.cdf(t - kappa))
                    + (kappa - t) * Normal.density(t + kappa)
                    + (kappa + t) * Normal.density(t - kappa);
            return sd * sd * Math.max(0, band);
        };
    }
}
