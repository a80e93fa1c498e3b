package org.sonde.numerics.law;

/**
 * The generalised extreme value distribution: F(x) = exp(−(1 + ξ (x − μ) / σ)^(−1/ξ)). A positive shape ξ gives
 * Fréchet's heavy upper tail, 0 gives Gumbel's law, and a negative one gives an upper bound.
 */
record ExtremeValue(double location, double scale, double shape) implements Distribution {
    @Override
    public double lower() {
        return shape > 0 ? location - scale / shape : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double upper() {
        return shape < 0 ? location - scale / shape : Double.POSITIVE_INFINITY;
    }

    /** −log(−log F(x)). */
    private double reduced(double x) {
        double standard = (x - location) / scale;
        return shape == 0 ? standard : Math.log1p(Math.max(-1, shape * standard)) / shape;
    }

    private double value(double reduced) {
        return location + scale * (shape == 0 ? reduced : Math.expm1(shape * reduced) / shape);
    }

    @Override
    public double density(double x) {
        double reduced = reduced(x);
        return Double.isFinite(reduced) ? Math.exp(-(1 + shape) * reduced - Math.exp(-reduced)) / scale : 0;
    }

    @Override
    public double cdf(double x) {
        return Math.exp(-Math.exp(-reduced(x)));
    }

    @Override
    public double survival(double x) {
        return -Math.expm1(-Math.exp(-reduced(x)));
    }

    @Override
    public double quantile(double p) {
        return value(-Math.log(-Math.log(p)));
    }

    @Override
    public double upperQuantile(double q) {
        return value(-Math.log(-Math.log1p(-q)));
    }
}
