package org.sonde.criteria.reliability.internal.pointwise;

import org.sonde.numerics.special.Normal;
import org.sonde.options.Settings;

/** The expected feasibility of Bichon et al. (2008): E max(0, κs − |ξ − u|). Higher is better. */
public final class Bichon extends PointwiseCriterion {
    public Bichon() {
        super("Runs a point that is both near the limit and uncertain.", KAPPA, PRUNE);
    }

    /** The triangle is a second difference of ramps. They are evaluated in the lower tail, for accuracy. */
    @Override
    Formula formula(Settings settings) {
        double kappa = settings.get(KAPPA);
        return (z, sd) -> {
            double t = -Math.abs(z);
            return sd * Math.max(0, ramp(t + kappa) - 2 * ramp(t) + ramp(t - kappa));
        };
    }

    /** E (z + Z)₊. */
    private static double ramp(double z) {
        return Math.exp(Normal.logExpectedExcess(z));
    }
}
