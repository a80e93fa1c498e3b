package org.sonde.numerics.law;

import org.apache.commons.statistics.distribution.ContinuousDistribution;

/** The distribution of origin + factor × X. A negative factor mirrors it. */
record Affine(ContinuousDistribution unit, double origin, double factor) implements Distribution {
    @Override
    public double lower() {
        return origin + factor * (factor > 0 ? unit.getSupportLowerBound() : unit.getSupportUpperBound());
    }

    @Override
    public double upper() {
        return origin + factor * (factor > 0 ? unit.getSupportUpperBound() : unit.getSupportLowerBound());
    }

    @Override
    public double density(double x) {
        return unit.density((x - origin) / factor) / Math.abs(factor);
    }

    @Override
    public double cdf(double x) {
        return tail(x, factor > 0);
    }

    @Override
    public double survival(double x) {
        return tail(x, factor < 0);
    }

    @Override
    public double quantile(double p) {
        return value(p, factor > 0);
    }

    @Override
    public double upperQuantile(double q) {
        return value(q, factor < 0);
    }

    private double tail(double x, boolean below) {
        return below
                ? unit.cumulativeProbability((x - origin) / factor)
                : unit.survivalProbability((x - origin) / factor);
    }

    private double value(double tail, boolean below) {
        return origin
                + factor * (below ? unit.inverseCumulativeProbability(tail) : unit.inverseSurvivalProbability(tail));
    }
}
