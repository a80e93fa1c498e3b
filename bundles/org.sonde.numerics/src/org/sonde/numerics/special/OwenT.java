package org.sonde.numerics.special;

import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Decay;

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
        return a <= 1 ? integral(h, a) : reflection(h, a) - integral(h == 0 ? 0 : a * h, 1 / a);
    }

    /** T(h, a) for each pair, with a ≥ 0, in loops that vectorise. The absolute error is below 1e-14. */
    public static double[] values(double[] h, double[] a) {

        double[] exponents = new double[h.length];
        double[] ends = new double[h.length];
        for (int i = 0; i < h.length; i++) {
            double level = a[i] > 1 && h[i] != 0 ? a[i] * h[i] : h[i];
            // The exponent at the last node is at most twice this, and must stay in the range of Decay.
            exponents[i] = Math.min(0.5 * level * level, 0.5 * Decay.LARGEST_ARGUMENT);
            ends[i] = a[i] > 1 ? 1 / a[i] : a[i];
        }
        double[] sums = new double[h.length];
        double[] squares = new double[h.length];
        double[] decays = new double[h.length];
        for (int k = 0; k < RULE.size(); k++) {
            double node = Math.pow(RULE.points().get(k, 0), 2);
            double weight = RULE.weight(k) / (2 * Math.PI);
            for (int i = 0; i < h.length; i++) {
                squares[i] = 1 + ends[i] * ends[i] * node;
                decays[i] = exponents[i] * squares[i];
            }
            Decay.inPlace(decays);
            for (int i = 0; i < h.length; i++) {
                sums[i] += weight * ends[i] * decays[i] / squares[i];
            }
        }
        for (int i = 0; i < h.length; i++) {
            double integral = exponents[i] < 0.5 * Decay.LARGEST_ARGUMENT ? sums[i] : 0;
            sums[i] = a[i] > 1 ? reflection(h[i], a[i]) - integral : integral;
        }
        return sums;
    }

    /** T(h, a) + T(ah, 1/a), which brings a back into [0, 1]. It uses upper tail probabilities, for accuracy. */
    private static double reflection(double h, double a) {
        double tail = Normal.cdf(-Math.abs(h));
        double reflectedTail = h == 0 ? 0.5 : Normal.cdf(-a * Math.abs(h));
        return 0.5 * (tail + reflectedTail) - tail * reflectedTail;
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
