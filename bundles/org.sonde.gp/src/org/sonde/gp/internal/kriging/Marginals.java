package org.sonde.gp.internal.kriging;

/** A normal law at each of some points. Rounding may leave a variance below 0, which is read as 0. */
public record Marginals(double[] means, double[] variances) {
    public int size() {
        return means.length;
    }

    public double mean(int point) {
        return means[point];
    }

    public double variance(int point) {
        return Math.max(0, variances[point]);
    }

    public double sd(int point) {
        return Math.sqrt(variance(point));
    }

    public Quantiles quantiles() {
        return (point, z) -> mean(point) + z * sd(point);
    }

    /** The law at each of some points, which need not be normal. */
    public interface Quantiles {
        /** The quantile whose level is Φ(z). */
        double at(int point, double z);
    }
}
