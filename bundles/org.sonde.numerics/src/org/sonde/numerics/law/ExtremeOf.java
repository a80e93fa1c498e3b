package org.sonde.numerics.law;

import org.sonde.numerics.special.Normal;

/** The greatest, or else the least, of some independent values of one law. For the greatest, F becomes Fⁿ. */
record ExtremeOf(Law one, double count, boolean greatest) implements Distribution {
    @Override
    public double lower() {
        return one.lower();
    }

    @Override
    public double upper() {
        return one.upper();
    }

    @Override
    public boolean isDiscrete() {
        return one.isDiscrete();
    }

    /** The logarithm of the probability that one value does not pass x. */
    private double logShort(double x) {
        double passes = greatest ? one.survival(x) : one.cdf(x);
        return passes < 0.5 ? Math.log1p(-passes) : Math.log(greatest ? one.cdf(x) : one.survival(x));
    }

    private double tail(double x, boolean passes) {
        return passes ? -Math.expm1(count * logShort(x)) : Math.exp(count * logShort(x));
    }

    private double value(double tail, boolean passes) {
        double logShort = (passes ? Math.log1p(-tail) : Math.log(tail)) / count;
        double score = logShort < -1 ? Normal.quantile(Math.exp(logShort)) : -Normal.quantile(-Math.expm1(logShort));
        return one.fromNormalScore(greatest ? score : -score);
    }

    @Override
    public double atom(double x) {
        return one.atom(x) > 0 ? cdf(x) - cdf(Math.nextDown(x)) : 0;
    }

    @Override
    public double density(double x) {
        return count * Math.pow(Math.exp(logShort(x)), count - 1) * one.density(x);
    }

    @Override
    public double cdf(double x) {
        return tail(x, !greatest);
    }

    @Override
    public double survival(double x) {
        return tail(x, greatest);
    }

    @Override
    public double quantile(double p) {
        return value(p, !greatest);
    }

    @Override
    public double upperQuantile(double q) {
        return value(q, greatest);
    }
}
