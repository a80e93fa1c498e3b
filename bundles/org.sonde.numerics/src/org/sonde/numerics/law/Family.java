package org.sonde.numerics.law;

import java.util.Locale;
import java.util.Optional;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.GumbelDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/**
 * A family of laws that can be fitted. Its parameters are a location and the logarithm of a scale, both of the variable
 * or of its logarithm, and perhaps a shape. The usual non-informative prior is flat in them.
 */
enum Family {
    NORMAL(false, 2),
    LOGNORMAL(true, 2),
    GUMBEL(false, 2),
    GUMBEL_MIN(false, 2),
    WEIBULL(true, 2),
    FRECHET(true, 2),
    GAMMA(true, 2),
    EXPONENTIAL(true, 1),
    GEV(false, 3);

    /** Beyond this, an extreme value law has no variance, or no regular estimate. Few data would not rule that out. */
    private static final double LARGEST_SHAPE = 0.5;

    final boolean logarithmic;
    final int parameters;

    Family(boolean logarithmic, int parameters) {
        this.logarithmic = logarithmic;
        this.parameters = parameters;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Nothing if the parameters are outside the prior, or too extreme to compute with. */
    Optional<Distribution> at(double location, double scale, double shape) {
        double level = logarithmic ? Math.exp(location) : 1;
        if (!(Math.abs(shape) <= LARGEST_SHAPE && scale > 1e-150 && scale < 1e150 && level > 1e-150 && level < 1e150)) {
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
                });
    }
}
