package org.sonde.criteria.reliability.internal.pointwise;

import org.sonde.numerics.special.Normal;
import org.sonde.options.Settings;

/** The criterion of Echard, Gayton and Lemaire (2011): min(p, 1 − p) at the candidate. Higher is better. */
public final class Egl extends PointwiseCriterion {
    public Egl() {
        super("Runs the point that is likeliest to be on the wrong side of the limit.", PRUNE);
    }

    @Override
    Formula formula(Settings settings) {
        return (z, sd) -> Normal.cdf(-Math.abs(z));
    }

    /** Ranks by −|z|, which gives the same order as the probability and does not underflow. */
    @Override
    Formula ranking(Settings settings) {
        return (z, sd) -> -Math.abs(z);
    }
}
