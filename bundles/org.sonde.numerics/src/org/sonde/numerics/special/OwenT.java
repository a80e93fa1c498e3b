package org.sonde.numerics.special;

import org.sonde.numerics.WeightedPoints;

/** Owen's (1956) T(h, a) = (1/2π) ∫₀ᵃ exp(−h²(1 + x²)/2) / (1 + x²) dx, to an absolute error of about 1e-16. */
public final class OwenT {
    private static final WeightedPoints RULE = Quadrature.legendre(13);
    private static final double[] NODES = RULE.points().column(0);

    private OwenT() {}

    /** T(h, a), where a may be infinite. */
    public static double value(double h, double a) {
        if (a < 0) {
            return -value(h, -a);
        }
        double level = Math.abs(h);
        if (a <= 1) {
            return integral(level, a);
        }
        // Owen's reflection brings a back into [0, 1]. It is written in upper tails, which keep their digits.
        double reflected = level == 0 ? 0 : a * level;
        double tail = Normal.cdf(-level);
        double reflectedTail = Normal.cdf(-reflected);
        return 0.5 * (tail + reflectedTail) - tail * reflectedTail - integral(reflected, 1 / a);
    }

    private static double integral(double h, double a) {
        double exponent = -0.5 * h * h;
        double sum = 0;
        for (int k = 0; k < NODES.length; k++) {
            double square = 1 + a * a * NODES[k] * NODES[k];
            sum += RULE.weight(k) * Math.exp(exponent * square) / square;
        }
        return sum * a / (2 * Math.PI);
    }
}
