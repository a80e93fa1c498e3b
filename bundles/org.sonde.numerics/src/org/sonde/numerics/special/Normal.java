package org.sonde.numerics.special;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal law, with full relative accuracy in the lower tail. For the upper tail, negate. */
public final class Normal {

    private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    private Normal() {}

    public static double density(double x) {
        return Math.exp(-0.5 * x * x - LOG_ROOT_TWO_PI);
    }

    public static double cdf(double x) {
        if (!(x < -8)) {
            return 0.5 * Erfc.value(-x / Math.sqrt(2));
        }
        if (x < -39) {
            return 0;
        }
        // This far in the tail, rounding x / √2 would cost three digits. The square of a float is exact in a double.
        double head = (float) x;
        return 0.5
                * Erfcx.value(-x / Math.sqrt(2))
                * Math.exp(-0.5 * (x - head) * (x + head))
                * Math.exp(-0.5 * head * head);
    }

    /** log Φ(x), which stays accurate where Φ underflows. */
    public static double logCdf(double x) {
        return x > 0 ? Math.log1p(-cdf(-x)) : Math.log(0.5 * Erfcx.value(-x / Math.sqrt(2))) - 0.5 * x * x;
    }

    /** p(1 − p) for p = Φ(x), accurate in both tails. */
    public static double bernoulliVariance(double x) {
        double tail = cdf(-Math.abs(x));
        return tail * (1 - tail);
    }

    public static double quantile(double probability) {
        return -Math.sqrt(2) * InverseErfc.value(2 * probability);
    }

    /** log E(z + Z)₊ = log(φ(z) + z Φ(z)) for a standard normal Z: the logarithm of an expected improvement. */
    public static double logExpectedExcess(double z) {
        if (z > -1) {
            return Math.log(density(z) + z * cdf(z));
        }
        // The two terms cancel, so factor φ out. Far in the tail, the remaining factor comes from its asymptotic
        // series.
        double inverse = 1 / (z * z);
        double remainder = z > -100
                ? 1 + z * Math.sqrt(Math.PI / 2) * Erfcx.value(-z / Math.sqrt(2))
                : inverse * (1 - 3 * inverse * (1 - 5 * inverse * (1 - 7 * inverse)));
        return Math.log(remainder) - 0.5 * z * z - LOG_ROOT_TWO_PI;
    }
}
