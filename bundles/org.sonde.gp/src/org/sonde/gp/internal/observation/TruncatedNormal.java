package org.sonde.gp.internal.observation;

import org.sonde.numerics.special.Normal;

/**
 * A standard normal variable, given that it lies in an interval.
 *
 * @param logMass the logarithm of the interval's probability
 */
public record TruncatedNormal(double logMass, double mean, double variance) {
    private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    /** Beyond this many standard deviations the usual formulas cancel, and the law is almost exponential. */
    private static final double FAR = 40;

    /** The density is almost linear over an interval on which its logarithm changes by less than this. */
    private static final double NARROW = 0.02;

    /** At most one bound may be infinite. */
    public static TruncatedNormal between(double from, double to) {
        if (from + to > 0) {
            TruncatedNormal mirrored = between(-to, -from);
            return new TruncatedNormal(mirrored.logMass, -mirrored.mean, mirrored.variance);
        }
        double width = to - from;
        double middle = 0.5 * (from + to);
        if (width * (1 - middle) < NARROW) {
            double variance = width * width / 12;
            return new TruncatedNormal(Math.log(width) + logDensity(middle), middle * (1 - variance), variance);
        }
        double logTo = Normal.logCdf(to);
        boolean open = Double.isInfinite(from);
        double logMass = open ? logTo : logTo + Math.log(-Math.expm1(Normal.logCdf(from) - logTo));
        if (to < -FAR) {
            double cut = open ? 0 : width / Math.expm1(-to * width);
            return new TruncatedNormal(logMass, to + 1 / to + cut, 1 / (to * to) - (open ? 0 : cut * (cut + width)));
        }
        double atFrom = open ? 0 : Math.exp(logDensity(from) - logMass);
        double atTo = Math.exp(logDensity(to) - logMass);
        double mean = atFrom - atTo;
        double variance = 1 + (open ? 0 : from * atFrom) - to * atTo - mean * mean;
        return new TruncatedNormal(logMass, mean, Math.max(1e-9, Math.min(variance, width * width / 12)));
    }

    public static double logDensity(double x) {
        return -0.5 * x * x - LOG_ROOT_TWO_PI;
    }
}
