package org.sonde.numerics.law;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.ContinuousDistribution;

/** A distribution on [0, 1], moved to [lower, upper]. */
record StretchedDistribution(ContinuousDistribution unit, double lower, double upper)
        implements ContinuousDistribution {
    @Override
    public double density(double x) {
        return unit.density(shrink(x)) / (upper - lower);
    }

    @Override
    public double cumulativeProbability(double x) {
        return unit.cumulativeProbability(shrink(x));
    }

    @Override
    public double survivalProbability(double x) {
        return unit.survivalProbability(shrink(x));
    }

    @Override
    public double inverseCumulativeProbability(double p) {
        return stretch(unit.inverseCumulativeProbability(p));
    }

    @Override
    public double inverseSurvivalProbability(double q) {
        return stretch(unit.inverseSurvivalProbability(q));
    }

    @Override
    public double getMean() {
        return stretch(unit.getMean());
    }

    @Override
    public double getVariance() {
        return unit.getVariance() * (upper - lower) * (upper - lower);
    }

    @Override
    public double getSupportLowerBound() {
        return lower;
    }

    @Override
    public double getSupportUpperBound() {
        return upper;
    }

    @Override
    public Sampler createSampler(UniformRandomProvider random) {
        Sampler sampler = unit.createSampler(random);
        return () -> stretch(sampler.sample());
    }

    private double shrink(double x) {
        return (x - lower) / (upper - lower);
    }

    private double stretch(double x) {
        return lower + x * (upper - lower);
    }
}
