package org.sonde.numerics.law;

import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.GumbelDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/**
 * The families of laws. A mean and a standard deviation are always those of the variable itself. Impossible parameters
 * raise an {@link IllegalArgumentException} whose message states the rule that they break.
 */
public final class Laws {
    private static final double EULER_MASCHERONI = 0.5772156649015329;

    private Laws() {}

    public static Law normal(double mean, double sd) {
        requirePositive("sd", sd);
        return new Law(NormalDistribution.of(mean, sd), score -> mean + sd * score);
    }

    public static Law lognormal(double mean, double sd) {
        requirePositive("mean", mean);
        requirePositive("sd", sd);
        double sigma = Math.sqrt(Math.log1p(square(sd / mean)));
        double mu = Math.log(mean) - 0.5 * sigma * sigma;
        return new Law(LogNormalDistribution.of(mu, sigma), score -> Math.exp(mu + sigma * score));
    }

    /** Gumbel's law of maxima. */
    public static Law gumbel(double mean, double sd) {
        requirePositive("sd", sd);
        double scale = sd * Math.sqrt(6) / Math.PI;
        return new Law(GumbelDistribution.of(mean - EULER_MASCHERONI * scale, scale), false);
    }

    public static Law uniform(double lower, double upper) {
        requireRange(lower, upper);
        return new Law(UniformContinuousDistribution.of(lower, upper), false);
    }

    public static Law exponential(double rate) {
        requirePositive("rate", rate);
        return new Law(ExponentialDistribution.of(1 / rate), false);
    }

    /** P(X > x) = exp(−(x / scale)^shape). */
    public static Law weibull(double shape, double scale) {
        requirePositive("shape", shape);
        requirePositive("scale", scale);
        return new Law(WeibullDistribution.of(shape, scale), false);
    }

    public static Law weibullByMoments(double mean, double sd) {
        requirePositive("mean", mean);
        require(sd >= 1e-4 * mean && sd <= 100 * mean, "sd must be between 0.0001 and 100 times the mean");
        double target = Math.log1p(square(sd / mean));
        double inverseShape = new BrentSolver(1e-15, 0, 0)
                .findRoot(x -> LogGamma.value(1 + 2 * x) - 2 * LogGamma.value(1 + x) - target, 1e-5, 20);
        return weibull(1 / inverseShape, mean / Gamma.value(1 + inverseShape));
    }

    public static Law triangular(double lower, double mode, double upper) {
        requireRange(lower, upper);
        require(mode >= lower && mode <= upper, "mode must lie within the range");
        return new Law(TriangularDistribution.of(lower, mode, upper), false);
    }

    /** The beta law, rescaled from [0, 1] to a range. */
    public static Law beta(double alpha, double beta, double lower, double upper) {
        requirePositive("alpha", alpha);
        requirePositive("beta", beta);
        requireRange(lower, upper);
        return new Law(new StretchedDistribution(BetaDistribution.of(alpha, beta), lower, upper), true);
    }

    public static Law betaByMoments(double mean, double sd, double lower, double upper) {
        requirePositive("sd", sd);
        require(mean > lower && mean < upper, "mean must lie inside the range");
        double concentration = (mean - lower) * (upper - mean) / square(sd) - 1;
        require(concentration > 0, "sd must be below the square root of (mean - lower end) * (upper end - mean)");
        double share = (mean - lower) / (upper - lower);
        return beta(share * concentration, (1 - share) * concentration, lower, upper);
    }

    /** The gamma law, of mean shape × scale. */
    public static Law gamma(double shape, double scale) {
        requirePositive("shape", shape);
        requirePositive("scale", scale);
        return new Law(GammaDistribution.of(shape, scale), true);
    }

    public static Law gammaByMoments(double mean, double sd) {
        requirePositive("mean", mean);
        requirePositive("sd", sd);
        return gamma(square(mean / sd), sd * sd / mean);
    }

    private static double square(double x) {
        return x * x;
    }

    private static void requireRange(double lower, double upper) {
        require(lower < upper && Double.isFinite(upper - lower), "range must go from a lower to a higher number");
    }

    private static void requirePositive(String name, double value) {
        require(value > 0 && Double.isFinite(value), name + " must be above 0");
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalArgumentException(rule);
        }
    }
}
