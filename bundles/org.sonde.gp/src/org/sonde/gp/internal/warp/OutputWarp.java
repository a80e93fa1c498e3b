package org.sonde.gp.internal.warp;

import org.sonde.options.code.Term;

/**
 * An increasing map of an output: unit × asinh((y − centre) / scale). It is linear near its centre, and logarithmic far
 * from it.
 *
 * @param power if above 0, asinh gives way to this power of the distance from the centre, with its sign
 */
public record OutputWarp(double centre, double scale, double unit, double power) {
    public static final OutputWarp NONE = new OutputWarp(0, Double.POSITIVE_INFINITY, 1, 0);

    /** The warp whose slope is 1 at a level, so that distances near that level keep their unit. */
    public static OutputWarp of(double centre, double scale, double level) {
        return new OutputWarp(centre, scale, Math.hypot(scale, level - centre), 0);
    }

    public boolean isNone() {
        return Double.isInfinite(scale);
    }

    public double apply(double value) {
        double distance = (value - centre) / scale;
        return isNone() ? value : unit * (power > 0 ? raised(distance, power) : asinh(distance));
    }

    public Term apply(Term value) {
        Term distance = value.plus(-centre).over(scale);
        return isNone() ? value : (power > 0 ? raised(distance, power) : distance.apply("asinh")).times(unit);
    }

    public double invert(double warped) {
        if (power > 0) {
            return centre + scale * raised(warped / unit, 1 / power);
        }
        // The argument is limited, because an extreme value on a sample path could overflow.
        return isNone() ? warped : centre + scale * Math.sinh(Math.max(-100, Math.min(100, warped / unit)));
    }

    public Term invert(Term warped) {
        Term own = warped.over(unit);
        return isNone()
                ? warped
                : (power > 0
                                ? raised(own, 1 / power)
                                : own.atMost(100).atLeast(-100).apply("sinh"))
                        .times(scale)
                        .plus(centre);
    }

    /** The inverse, kept between a floor and a ceiling, which may be infinite. */
    public Term invert(Term warped, double floor, double ceiling) {
        Term below = Double.isInfinite(ceiling)
                ? invert(warped)
                : warped.is(">=", apply(ceiling)).choose(Term.of(ceiling), invert(warped));
        return Double.isInfinite(floor) ? below : warped.is("<=", apply(floor)).choose(Term.of(floor), below);
    }

    /** The logarithm of the slope. Its sum over the runs makes likelihoods under different warps comparable. */
    public double logSlope(double value) {
        if (power > 0) {
            return Math.log(unit * power / scale) + (power - 1) * Math.log(Math.abs(value - centre) / scale);
        }
        return isNone() ? 0 : Math.log(unit / Math.hypot(scale, value - centre));
    }

    private static double raised(double x, double exponent) {
        return Math.copySign(Math.pow(Math.abs(x), exponent), x);
    }

    private static Term raised(Term x, double exponent) {
        return Term.call("copysign", Term.call("pow", x.apply("fabs"), Term.of(exponent)), x);
    }

    /** Unlike the asinh of Hipparchus, this does not overflow when x² would. */
    private static double asinh(double x) {
        double size = Math.abs(x);
        return Math.copySign(Math.log1p(size + size * (size / (1 + Math.hypot(1, size)))), x);
    }
}
