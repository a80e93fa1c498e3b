package org.sonde.numerics.law;

/** The distribution whose logarithm is uniform. */
record LogUniform(double lower, double upper) implements Distribution {
    private double logWidth() {
        return Math.log(upper) - Math.log(lower);
    }

    @Override
    public double density(double x) {
        return x < lower || x > upper ? 0 : 1 / (x * logWidth());
    }

    @Override
    public double cdf(double x) {
        return Math.min(1, Math.log(Math.max(x, lower) / lower) / logWidth());
    }

    @Override
    public double survival(double x) {
        return Math.max(0, Math.log(upper / Math.max(x, lower)) / logWidth());
    }

    @Override
    public double quantile(double p) {
        return lower * Math.exp(p * logWidth());
    }

    @Override
    public double upperQuantile(double q) {
        return upper * Math.exp(-q * logWidth());
    }
}
