package org.sonde.design.goal;

import java.util.Arrays;
import org.sonde.options.text.Decimals;

/** A value and its 95% interval. */
public record Estimate(double value, double lower, double upper) {

    /**
     * A value, with the central 95% of some draws as its interval. There must be at least 40 draws. The array is sorted
     * in place.
     */
    public static Estimate among(double value, double[] draws) {
        Arrays.sort(draws);
        int tail = draws.length / 40;
        return new Estimate(value, Math.min(value, draws[tail - 1]), Math.max(value, draws[draws.length - tail]));
    }

    /** The distance from the value to the farther end of the interval. */
    public double errorBound() {
        return Math.max(value - lower, upper - value);
    }

    /**
     * The same distance.
     *
     * @deprecated use {@link #errorBound}
     */
    @Deprecated
    public double margin() {
        return errorBound();
    }

    public boolean covers(double other) {
        return lower <= other && other <= upper;
    }

    /** The significant digits to show: three, or as many as tell the ends of the interval apart. */
    public int digits() {
        return Decimals.digitsToResolve(value, upper - lower);
    }
}
