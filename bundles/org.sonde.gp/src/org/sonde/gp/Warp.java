package org.sonde.gp;

/**
 * An increasing map of an output that is linear near a centre and logarithmic far from it: unit × asinh((y − centre) / scale).
 * Centred on a limit, it keeps huge values from dominating the model there. Centred beyond all the values, it is their logarithm.
 */
public record Warp(double centre, double scale, double unit) {
    /** Leaves the output as it is. */
    public static final Warp NONE = new Warp(0, Double.POSITIVE_INFINITY, 1);

    /** The warp whose slope is 1 at a level, so that distances near that level keep their units. */
    static Warp of(double centre, double scale, double level) {
        return new Warp(centre, scale, Math.hypot(scale, level - centre));
    }

    public boolean isNone() {
        return Double.isInfinite(scale);
    }

    public double apply(double value) {
        return isNone() ? value : unit * asinh((value - centre) / scale);
    }

    public double invert(double warped) {
        // The argument is limited, because an extreme value on a sample path could overflow.
        return isNone() ? warped : centre + scale * Math.sinh(Math.max(-100, Math.min(100, warped / unit)));
    }

    /** The logarithm of the slope. Its sum over the runs makes likelihoods under different warps comparable. */
    double logSlope(double value) {
        return isNone() ? 0 : Math.log(unit / Math.hypot(scale, value - centre));
    }

    /** Unlike the asinh of Hipparchus, this does not overflow when x² would. */
    private static double asinh(double x) {
        double size = Math.abs(x);
        return Math.copySign(Math.log1p(size + size * (size / (1 + Math.hypot(1, size)))), x);
    }
}
