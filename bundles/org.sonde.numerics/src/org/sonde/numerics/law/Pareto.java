package org.sonde.numerics.law;

/** The generalised Pareto distribution of peaks over a threshold u: P(X > x) = (1 + ξ (x − u) / σ)^(−1/ξ). */
record Pareto(double lower, double scale, double shape) implements Distribution {
    /** The distribution of the greatest of a Poisson number of peaks, with this mean (Coles, 2001, section 7.3). */
    ExtremeValue greatest(double rate) {
        return new ExtremeValue(upperQuantile(1 / rate), scale * Math.pow(rate, shape), shape);
    }

    @Override
    public double upper() {
        return shape < 0 ? lower - scale / shape : Double.POSITIVE_INFINITY;
    }

    /** −log P(X > x). */
    private double reduced(double x) {
        double standard = Math.max(0, x - lower) / scale;
        return shape == 0 ? standard : Math.log1p(Math.max(-1, shape * standard)) / shape;
    }

    private double value(double reduced) {
        return lower + scale * (shape == 0 ? reduced : Math.expm1(shape * reduced) / shape);
    }

    @Override
    public double density(double x) {
        return x < lower || x >= upper() ? 0 : Math.exp(-(1 + shape) * reduced(x)) / scale;
    }

    @Override
    public double cdf(double x) {
        return -Math.expm1(-reduced(x));
    }

    @Override
    public double survival(double x) {
        return Math.exp(-reduced(x));
    }

    @Override
    public double quantile(double p) {
        return value(-Math.log1p(-p));
    }

    @Override
    public double upperQuantile(double q) {
        return value(-Math.log(q));
    }
}
