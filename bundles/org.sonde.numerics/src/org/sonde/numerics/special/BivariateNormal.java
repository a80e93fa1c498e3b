package org.sonde.numerics.special;

/** The law of two standard normal variables with a correlation. */
public final class BivariateNormal {
    private BivariateNormal() {}

    /** P(X ≤ h, Y ≤ k) for finite h and k, by Owen's (1956) formula. The error is absolute, about 1e-15. */
    public static double cdf(double h, double k, double correlation) {
        if (correlation >= 1) {
            return Normal.cdf(Math.min(h, k));
        }
        if (correlation <= -1) {
            return Math.max(0, Normal.cdf(h) - Normal.cdf(-k));
        }
        if (h == 0 && k == 0) {
            return 0.25 + Math.asin(correlation) / (2 * Math.PI);
        }
        double oppositeSides = (h < 0) != (k < 0) ? 0.5 : 0;
        double sum = 0.5 * (Normal.cdf(h) + Normal.cdf(k)) - wedge(h, k, correlation) - wedge(k, h, correlation);
        return Math.max(0, Math.min(1, sum - oppositeSides));
    }

    private static double wedge(double h, double k, double correlation) {
        // k − ρh, arranged to stay accurate as |ρ| nears 1.
        double offset = correlation > 0 ? k - h + (1 - correlation) * h : k + h - (1 + correlation) * h;
        double spread = Math.sqrt((1 - correlation) * (1 + correlation));
        return OwenT.value(h, h == 0 ? Math.copySign(Double.POSITIVE_INFINITY, k) : offset / (h * spread));
    }
}
