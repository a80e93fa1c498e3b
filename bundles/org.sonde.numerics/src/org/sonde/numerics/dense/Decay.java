package org.sonde.numerics.dense;

/**
 * exp(−t) over an array, in arithmetic that vectorises; a call to {@code Math.exp} does not. The error is absolute,
 * below 5e-16, which suits correlations and not tail probabilities.
 */
public final class Decay {
    /** exp(−64) is 2e-28, which is negligible compared with a correlation of 1. */
    public static final double LARGEST_ARGUMENT = 64;

    private Decay() {}

    /** Replaces each t, from 0 to {@link #LARGEST_ARGUMENT}, by exp(−t). */
    public static void inPlace(double[] values) {
        // Taylor's series for expm1(−t / 2⁹), then nine doublings. Seven of them stay in the form of expm1, where
        // rounding errors do not double. Each pass is kept small enough for the compiler to unroll.
        for (int i = 0; i < values.length; i++) {
            double x = values[i] * (-1.0 / 512);
            values[i] = x * (1 + x * (1.0 / 2 + x * (1.0 / 6 + x * (1.0 / 24 + x * (1.0 / 120 + x * (1.0 / 720))))));
        }
        for (int i = 0; i < values.length; i++) {
            double e = values[i];
            e *= 2 + e;
            e *= 2 + e;
            e *= 2 + e;
            e *= 2 + e;
            values[i] = e;
        }
        for (int i = 0; i < values.length; i++) {
            double e = values[i];
            e *= 2 + e;
            e *= 2 + e;
            e = 1 + e * (2 + e);
            e *= e;
            values[i] = e * e;
        }
    }
}
