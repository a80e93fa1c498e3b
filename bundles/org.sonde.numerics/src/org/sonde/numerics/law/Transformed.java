package org.sonde.numerics.law;

import org.sonde.numerics.special.Normal;

/** The distribution of origin + factor × X, where X has a law whose normal score is given a mean and a deviation. */
record Transformed(Law one, double mean, double sd, double origin, double factor) implements Distribution {
    @Override
    public double lower() {
        return origin + factor * one.lower();
    }

    @Override
    public double upper() {
        return origin + factor * one.upper();
    }

    @Override
    public boolean isDiscrete() {
        return one.isDiscrete();
    }

    /** The z for which P(X ≤ x) = Φ(z). */
    private double score(double x) {
        double own = (x - origin) / factor;
        double below = one.cdf(own);
        return ((below < 0.5 ? Normal.quantile(below) : -Normal.quantile(one.survival(own))) - mean) / sd;
    }

    @Override
    public double atom(double x) {
        return one.atom((x - origin) / factor) > 0 ? cdf(x) - cdf(Math.nextDown(x)) : 0;
    }

    @Override
    public double density(double x) {
        double score = score(x);
        double ratio = Math.exp(0.5 * (Math.pow(mean + sd * score, 2) - score * score)) / sd;
        return Double.isFinite(score) ? ratio * one.density((x - origin) / factor) / factor : 0;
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
        return at(Normal.quantile(p));
    }

    @Override
    public double upperQuantile(double q) {
        return at(-Normal.quantile(q));
    }

    double at(double score) {
        return origin + factor * one.fromNormalScore(mean + sd * score);
    }
}
