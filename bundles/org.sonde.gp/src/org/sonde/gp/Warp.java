package org.sonde.gp;

import org.sonde.gp.internal.warp.OutputWarp;

/**
 * An increasing map of an output that is linear near a centre and logarithmic far from it: unit × asinh((y − centre) /
 * scale). Centred on a limit, it keeps huge values from dominating the model there. Centred beyond all the values, it
 * is their logarithm.
 *
 * @param power 0 for that map. Otherwise asinh is replaced by this power of the distance from the centre, with its
 *     sign. That suits an output that leaves a floor as a power law
 */
public record Warp(double centre, double scale, double unit, double power) {
    /** Leaves the output as it is. */
    public static final Warp NONE = new Warp(0, Double.POSITIVE_INFINITY, 1);

    /** A warp by asinh. */
    public Warp(double centre, double scale, double unit) {
        this(centre, scale, unit, 0);
    }

    public boolean isNone() {
        return Double.isInfinite(scale);
    }

    public double apply(double value) {
        return new OutputWarp(centre, scale, unit, power).apply(value);
    }

    public double invert(double warped) {
        return new OutputWarp(centre, scale, unit, power).invert(warped);
    }
}
