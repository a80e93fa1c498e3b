package org.sonde.gp;

/**
 * A rising map of an output that is linear near a centre and logarithmic far from it: unit × asinh((y − centre) /
 * scale). Centred on a limit, it keeps huge values from swamping the model there. Centred beyond all the values, it is
 * their logarithm.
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
        // A sample path may stray so far that its value overflows.
        return isNone() ? warped : centre + scale * Math.sinh(Math.max(-100, Math.min(100, warped / unit)));
    }

    /** The logarithm of the slope. Its sum over the runs makes likelihoods under different warps comparable. */
    double logSlope(double value) {
        return isNone() ? 0 : Math.log(unit / Math.hypot(scale, value - centre));
    }

    /** Unlike Hipparchus's, it does not overflow in the square. */
    private static double asinh(double x) {
        double size = Math.abs(x);
        return Math.copySign(Math.log1p(size + size * (size / (1 + Math.hypot(1, size)))), x);
    }
}
