package org.sonde.numerics.law;

import org.apache.commons.statistics.distribution.TDistribution;
import org.sonde.numerics.special.Normal;

/** Student's law, which is the normal one for infinite degrees of freedom. */
public record Student(double freedom) {
    public static final Student NORMAL = new Student(Double.POSITIVE_INFINITY);

    /** A tail probability below this is too close to underflow to be used in a ratio. */
    private static final double LEAST_TAIL = 1e-280;

    public double quantile(double probability) {
        return equals(NORMAL)
                ? Normal.quantile(probability)
                : TDistribution.of(freedom).inverseCumulativeProbability(probability);
    }

    public double logCdf(double t) {
        if (equals(NORMAL)) {
            return Normal.logCdf(t);
        }
        TDistribution law = TDistribution.of(freedom);
        return t >= 0 ? Math.log(law.cumulativeProbability(t)) : law.logDensity(t) + Math.log(millsRatio(law, t));
    }

    /** log E(t + T)₊, for more than one degree of freedom (Benassi, Bect and Vazquez, 2011). */
    public double logExpectedExcess(double t) {
        if (equals(NORMAL)) {
            return Normal.logExpectedExcess(t);
        }
        TDistribution law = TDistribution.of(freedom);
        double factor = (freedom + t * t) / (freedom - 1);
        return t >= 0
                ? Math.log(factor * law.density(t) + t * law.cumulativeProbability(t))
                : law.logDensity(t) + Math.log(factor + t * millsRatio(law, t));
    }

    /**
     * The lower tail probability divided by the density, for t < 0. Far in the tail, two terms of its series are used.
     */
    private double millsRatio(TDistribution law, double t) {
        double tail = law.cumulativeProbability(t);
        return tail > LEAST_TAIL
                ? tail / law.density(t)
                : (freedom + t * t) / (-t * freedom) * (1 - freedom / ((freedom + 2) * t * t));
    }
}
