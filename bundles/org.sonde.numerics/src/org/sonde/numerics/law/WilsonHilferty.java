package org.sonde.numerics.law;

import org.sonde.numerics.special.Normal;

/**
 * Pearson's distribution of type III with a small skew, whose cube root is nearly normal (Wilson and Hilferty, 1931).
 * The error is about 0.1 skew² standard deviations, at four of them.
 */
record WilsonHilferty(double mean, double sd, double skew) implements Distribution {
    @Override
    public double lower() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public double upper() {
        return Double.POSITIVE_INFINITY;
    }

    /** The logarithm of the gamma variable over its mean. */
    private double logRatio(double x) {
        return skew == 0 ? 0 : Math.log1p(Math.max(-1, 0.5 * skew * (x - mean) / sd));
    }

    private double score(double x) {
        return skew == 0 ? (x - mean) / sd : 6 / skew * Math.expm1(logRatio(x) / 3) + skew / 6;
    }

    private double value(double score) {
        double step = skew / 6 * (score - skew / 6);
        return mean + sd * (score - skew / 6) * (1 + step + step * step / 3);
    }

    @Override
    public double density(double x) {
        double normal = Normal.density(score(x));
        return normal > 0 ? normal * Math.exp(-2 * logRatio(x) / 3) / sd : 0;
    }

    @Override
    public double cdf(double x) {
        return Normal.cdf(score(x));
    }

    @Override
    public double survival(double x) {
        return Normal.cdf(-score(x));
    }

    @Override
    public double quantile(double p) {
        return p > 0 && p < 1 ? value(Normal.quantile(p)) : p > 0 ? upper() : lower();
    }

    @Override
    public double upperQuantile(double q) {
        return q > 0 && q < 1 ? value(-Normal.quantile(q)) : q > 0 ? lower() : upper();
    }
}
