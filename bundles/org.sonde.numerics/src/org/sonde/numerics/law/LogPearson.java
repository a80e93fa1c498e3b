package org.sonde.numerics.law;

import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * The distribution whose logarithm has Pearson's law of type III, which is a shifted gamma law (USGS Bulletin 17C).
 *
 * @param logarithm the distribution of the natural logarithm
 */
record LogPearson(Distribution logarithm) implements Distribution {
    /**
     * The gamma law's shape is 4 / skew². Below this skew it is so large that its series are slow, or do not converge.
     */
    private static final double LEAST_SKEW = 0.01;

    static LogPearson of(double mu, double sigma, double skew) {
        return new LogPearson(
                Math.abs(skew) < LEAST_SKEW
                        ? new WilsonHilferty(mu, sigma, skew)
                        : new Affine(
                                GammaDistribution.of(4 / (skew * skew), 1), mu - 2 * sigma / skew, sigma * skew / 2));
    }

    @Override
    public double lower() {
        return Math.exp(logarithm.lower());
    }

    @Override
    public double upper() {
        return Math.exp(logarithm.upper());
    }

    @Override
    public double density(double x) {
        return x > 0 ? logarithm.density(Math.log(x)) / x : 0;
    }

    @Override
    public double cdf(double x) {
        return logarithm.cdf(Math.log(Math.max(0, x)));
    }

    @Override
    public double survival(double x) {
        return logarithm.survival(Math.log(Math.max(0, x)));
    }

    @Override
    public double quantile(double p) {
        return Math.exp(logarithm.quantile(p));
    }

    @Override
    public double upperQuantile(double q) {
        return Math.exp(logarithm.upperQuantile(q));
    }
}
