package org.sonde.numerics.law;

import java.util.Arrays;
import java.util.stream.IntStream;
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
        return new Law(Distribution.of(NormalDistribution.of(mean, sd)), score -> mean + sd * score);
    }

    public static Law lognormal(double mean, double sd) {
        requirePositive("mean", mean);
        requirePositive("sd", sd);
        double sigma = Math.sqrt(Math.log1p(square(sd / mean)));
        return lognormalByLogarithm(Math.log(mean) - 0.5 * sigma * sigma, sigma);
    }

    /** The law whose logarithm is normal, with mean mu and standard deviation sigma. */
    public static Law lognormalByLogarithm(double mu, double sigma) {
        requirePositive("sigma", sigma);
        return new Law(Distribution.of(LogNormalDistribution.of(mu, sigma)), score -> Math.exp(mu + sigma * score))
                .inFamily(Laws::lognormal);
    }

    /** Gumbel's law of maxima. */
    public static Law gumbel(double mean, double sd) {
        requirePositive("sd", sd);
        double scale = sd * Math.sqrt(6) / Math.PI;
        return new Law(Distribution.of(GumbelDistribution.of(mean - EULER_MASCHERONI * scale, scale)), false);
    }

    /** Gumbel's law of minima. */
    public static Law gumbelOfMinima(double mean, double sd) {
        requirePositive("sd", sd);
        double scale = sd * Math.sqrt(6) / Math.PI;
        return gumbelOfMinimaByMode(mean + EULER_MASCHERONI * scale, scale);
    }

    /** P(X > x) = exp(−exp((x − location) / scale)). */
    public static Law gumbelOfMinimaByMode(double location, double scale) {
        requirePositive("scale", scale);
        return new Law(new Affine(GumbelDistribution.of(0, 1), location, -scale), false);
    }

    /** P(X ≤ x) = exp(−(1 + shape (x − location) / scale)^(−1 / shape)), which is Gumbel's law for a shape of 0. */
    public static Law extremeValue(double location, double scale, double shape) {
        requirePositive("scale", scale);
        return new Law(new ExtremeValue(location, scale, shape), false);
    }

    /** P(X ≤ x) = exp(−((x − location) / scale)^−shape). */
    public static Law frechet(double shape, double scale, double location) {
        requirePositive("shape", shape);
        requirePositive("scale", scale);
        Law law = extremeValue(location + scale, scale / shape, 1 / shape);
        return location == 0 && shape > 2 ? law.inFamily(Laws::frechetByMoments) : law;
    }

    public static Law frechetByMoments(double mean, double sd) {
        requirePositive("mean", mean);
        require(sd >= 1e-4 * mean && sd <= 100 * mean, "sd must be between 0.0001 and 100 times the mean");
        double target = Math.log1p(square(sd / mean));
        double inverseShape = new BrentSolver(1e-15, 0, 0)
                .findRoot(x -> LogGamma.value(1 - 2 * x) - 2 * LogGamma.value(1 - x) - target, 1e-5, 0.5 - 1e-9);
        return frechet(1 / inverseShape, mean / Gamma.value(1 - inverseShape), 0);
    }

    /** The generalised Pareto law of a peak: P(X > x) = (1 + shape (x − threshold) / scale)^(−1 / shape). */
    public static Law pareto(double threshold, double scale, double shape) {
        requirePositive("scale", scale);
        return new Law(new Pareto(threshold, scale, shape), false);
    }

    /** The greatest of such peaks in one period, which has {@code rate} of them on average. */
    public static Law greatestPeak(double threshold, double scale, double shape, double rate) {
        requirePositive("scale", scale);
        requirePositive("rate", rate);
        return new Law(new Pareto(threshold, scale, shape).greatest(rate), false);
    }

    /** The law whose natural logarithm has Pearson's law of type III, with this mean, standard deviation and skew. */
    public static Law logPearson(double mu, double sigma, double skew) {
        requirePositive("sigma", sigma);
        require(Math.abs(skew) <= 3, "skew must be between -3 and 3");
        return new Law(LogPearson.of(mu, sigma, skew), true);
    }

    public static Law loguniform(double lower, double upper) {
        requireRange(lower, upper);
        require(lower > 0, "range must lie above 0");
        return new Law(new LogUniform(lower, upper), false);
    }

    /** Uniform between each edge and the next. The weights need not sum to 1. */
    public static Law histogram(double[] edges, double[] weights) {
        require(edges.length == weights.length + 1, "edges must be one more than the classes between them");
        require(IntStream.range(0, weights.length).allMatch(k -> edges[k] < edges[k + 1]), "edges must rise");
        return cells(edges, Arrays.copyOfRange(edges, 1, edges.length), weights);
    }

    /** The values are in rising order. The weights need not sum to 1. */
    public static Law discrete(double[] values, double[] weights) {
        require(
                values.length == weights.length
                        && IntStream.range(1, values.length).allMatch(k -> values[k - 1] < values[k]),
                "values must rise, and each must have a weight");
        return cells(values, values, weights);
    }

    private static Law cells(double[] from, double[] to, double[] weights) {
        require(
                Arrays.stream(weights).allMatch(weight -> weight >= 0)
                        && Arrays.stream(weights).sum() > 0,
                "no class may have a weight below 0, and one must have more");
        return new Law(new Cells(from, to, weights), false);
    }

    public static Law uniform(double lower, double upper) {
        requireRange(lower, upper);
        return new Law(Distribution.of(UniformContinuousDistribution.of(lower, upper)), false);
    }

    public static Law exponential(double rate) {
        requirePositive("rate", rate);
        return new Law(Distribution.of(ExponentialDistribution.of(1 / rate)), false);
    }

    /** P(X > x) = exp(−(x / scale)^shape). */
    public static Law weibull(double shape, double scale) {
        requirePositive("shape", shape);
        requirePositive("scale", scale);
        return new Law(Distribution.of(WeibullDistribution.of(shape, scale)), false).inFamily(Laws::weibullByMoments);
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
        return new Law(Distribution.of(TriangularDistribution.of(lower, mode, upper)), false);
    }

    /** The beta law, rescaled from [0, 1] to a range. */
    public static Law beta(double alpha, double beta, double lower, double upper) {
        requirePositive("alpha", alpha);
        requirePositive("beta", beta);
        requireRange(lower, upper);
        return new Law(new Affine(BetaDistribution.of(alpha, beta), lower, upper - lower), true)
                .inFamily((mean, sd) -> betaByMoments(mean, sd, lower, upper));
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
        return new Law(Distribution.of(GammaDistribution.of(shape, scale)), true).inFamily(Laws::gammaByMoments);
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
