package org.sonde.numerics.law;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.GumbelDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/**
 * A family of laws that can be fitted. Its parameters are a location and perhaps the logarithm of a scale, both of the
 * variable or of its logarithm, and perhaps a shape. The usual non-informative prior is flat in them.
 */
enum Family {
    NORMAL(false, true, 0, "mean", "sd"),
    LOGNORMAL(true, true, 0, "mu", "sigma"),
    GUMBEL(false, true, 0, "location", "scale"),
    GUMBEL_MIN(false, true, 0, "location", "scale"),
    WEIBULL(true, true, 0, "shape", "scale"),
    FRECHET(true, true, 0, "shape", "scale"),
    GAMMA(true, true, 0, "shape", "scale"),
    EXPONENTIAL(true, false, 0, "rate"),
    GEV(false, true, 0.5, "location", "scale", "shape"),
    /** Of the excesses over a threshold. */
    PARETO(true, false, 0.5, "scale", "shape"),
    LOG_PEARSON3(true, true, 1.4, "mu", "sigma", "skew");

    final boolean logarithmic;
    final boolean hasScale;

    /** Beyond this shape, a law has no variance, or no regular estimate. Few data would not rule that out. */
    final double largestShape;

    /** The parameters as a study file names them. */
    final List<String> keys;

    Family(boolean logarithmic, boolean hasScale, double largestShape, String... keys) {
        this.logarithmic = logarithmic;
        this.hasScale = hasScale;
        this.largestShape = largestShape;
        this.keys = List.of(keys);
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Nothing if the parameters are outside the prior, or too extreme to compute with. */
    Optional<Distribution> at(double location, double scale, double shape) {
        double level = logarithmic ? Math.exp(location) : 1;
        if (!(Math.abs(shape) <= largestShape && scale > 1e-150 && scale < 1e150 && level > 1e-150 && level < 1e150)) {
            return Optional.empty();
        }
        return Optional.of(
                switch (this) {
                    case NORMAL -> Distribution.of(NormalDistribution.of(location, scale));
                    case LOGNORMAL -> Distribution.of(LogNormalDistribution.of(location, scale));
                    case GUMBEL, GEV -> new ExtremeValue(location, scale, shape);
                    case GUMBEL_MIN -> new Affine(GumbelDistribution.of(0, 1), location, -scale);
                    case WEIBULL -> Distribution.of(WeibullDistribution.of(1 / scale, level));
                    case FRECHET -> new ExtremeValue(level, level * scale, scale);
                    case GAMMA -> new Affine(GammaDistribution.of(1 / (scale * scale), scale * scale), 0, level);
                    case EXPONENTIAL -> Distribution.of(ExponentialDistribution.of(level));
                    case PARETO -> new Pareto(0, level, shape);
                    case LOG_PEARSON3 -> LogPearson.of(location, scale, shape);
                });
    }

    /** The same law, by its {@link #keys}. */
    Map<String, Double> named(double location, double scale, double shape) {
        double level = Math.exp(location);
        double[] values = switch (this) {
            case WEIBULL, FRECHET -> new double[] {1 / scale, level};
            case GAMMA -> new double[] {1 / (scale * scale), level * scale * scale};
            case EXPONENTIAL -> new double[] {1 / level};
            case PARETO -> new double[] {level, shape};
            default -> new double[] {location, scale, shape};
        };
        Map<String, Double> named = new LinkedHashMap<>();
        keys.forEach(key -> named.put(key, values[named.size()]));
        return named;
    }

    /** Whether each quantile takes a root search. */
    boolean hasSlowQuantile() {
        return this == GAMMA || this == LOG_PEARSON3;
    }
}
